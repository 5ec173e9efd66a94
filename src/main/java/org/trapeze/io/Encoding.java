package org.trapeze.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.trapeze.wording.Excerpt;

/**
 * How the bytes of a text file stand for characters.
 *
 * @param charset the encoding
 * @param guessed whether it is only the likeliest, or leaves some bytes unread
 */
public record Encoding(Charset charset, boolean guessed) {
  /** Recognises UTF-8, UTF-16 and UTF-32, and guesses the code page of any other text. */
  static Encoding of(ByteSource bytes) throws IOException {
    Optional<Charset> wide = wideUnicodeOf(bytes);
    return wide.isPresent() ? new Encoding(wide.get(), false) : narrow(bytes);
  }

  /** Does the same, unless the user has named the encoding. */
  public static Encoding of(ByteSource bytes, Optional<Charset> named) throws IOException {
    return named.isPresent() ? new Encoding(named.get(), false) : of(bytes);
  }

  /**
   * Says that the encoding was guessed, if it was.
   *
   * @param subject what the line calls the file
   * @param sample a name from it that shows the guess, or empty text
   */
  public Optional<String> doubt(String subject, String sample) {
    String shown = sample.isEmpty() ? "" : ", which gives " + Excerpt.quoted(sample);
    String what =
        charset.equals(StandardCharsets.UTF_8)
            ? " has bytes that are not UTF-8, which are read as \uFFFD"
            : " is not UTF-8, and was read in the encoding " + charset.name() + shown;
    return guessed
        ? Optional.of(
            subject + what + "; if that is wrong, name the right encoding with --encoding")
        : Optional.empty();
  }

  private static Optional<Charset> wideUnicodeOf(ByteSource bytes) throws IOException {
    byte[] head = bytes.head(4096);
    String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Digits and separators leave a zero in every other byte of UTF-16.
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 8) {
      return Optional.of(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  /**
   * One stray byte must not garble all other names. Two bytes of an East Asian code page may be
   * valid UTF-8 by chance, but most pairs are not.
   */
  private static Encoding narrow(ByteSource bytes) throws IOException {
    long valid = 0;
    long invalid = 0;
    char[] buffer = new char[1 << 14];
    try (Reader reader = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8)) {
      for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
        for (int at = 0; at < length; at++) {
          invalid += buffer[at] == '\uFFFD' ? 1 : 0;
          valid += buffer[at] > 0x7F && buffer[at] != '\uFFFD' ? 1 : 0;
        }
      }
    }
    boolean marked = HexFormat.of().formatHex(bytes.head(3)).equals("efbbbf");
    return marked || invalid == 0 || valid > (invalid == 1 ? 1 : 4 * invalid)
        ? new Encoding(StandardCharsets.UTF_8, invalid > 0)
        : EncodingGuess.of(bytes);
  }
}
