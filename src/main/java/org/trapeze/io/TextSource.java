package org.trapeze.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Text that can be read more than once, with any byte-order mark removed. */
@FunctionalInterface
public interface TextSource {
  /** Starts again at the first character. */
  Reader open() throws IOException;

  /** Decodes UTF-8, UTF-16 or UTF-32, and takes any other text for Windows-1252. */
  static TextSource decoding(ByteSource bytes) throws IOException {
    Charset charset = charsetOf(bytes);
    return () -> {
      var reader = new PushbackReader(new InputStreamReader(bytes.open(), charset));
      int first = reader.read();
      if (first >= 0 && first != '\uFEFF') {
        reader.unread(first);
      }
      return reader;
    };
  }

  private static Charset charsetOf(ByteSource bytes) throws IOException {
    byte[] head = bytes.head(4096);
    String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // Digits and separators leave a zero in every other byte of UTF-16.
    int[] zeros = new int[2];
    for (int at = 0; at < head.length; at++) {
      zeros[at % 2] += head[at] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 8) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return mark.startsWith("efbbbf") || isMostlyUtf8(bytes)
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }

  /** One stray byte must not garble all other names, and a code page is hardly ever valid UTF-8. */
  private static boolean isMostlyUtf8(ByteSource bytes) throws IOException {
    long balance = 0;
    char[] buffer = new char[1 << 14];
    try (Reader reader = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8)) {
      for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
        for (int at = 0; at < length; at++) {
          if (buffer[at] > 0x7F) {
            balance += buffer[at] == '\uFFFD' ? -1 : 1;
          }
        }
      }
    }
    return balance > 0;
  }

  /** Returns the first characters, or all if there are fewer. */
  default String head(int count) throws IOException {
    try (Reader reader = open()) {
      char[] chars = new char[count];
      int length = 0;
      int read = 0;
      while (read >= 0 && length < count) {
        read = reader.read(chars, length, count - length);
        length += Math.max(read, 0);
      }
      return new String(chars, 0, length);
    }
  }
}
