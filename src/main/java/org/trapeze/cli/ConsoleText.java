package org.trapeze.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * How text reaches one standard stream. It is UTF-8, except on a Windows console, which shows bytes
 * in its own code page. There, a character that the code page lacks is spelt out, as in "alpha".
 */
record ConsoleText(Charset charset) {
  static final ConsoleText UTF_8 = new ConsoleText(StandardCharsets.UTF_8);

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("α", "alpha"),
          Map.entry("µ", "mu"),
          Map.entry("ν", "nu"),
          Map.entry("θ", "theta"),
          Map.entry("β", "beta"),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="),
          Map.entry("−", "-"),
          Map.entry("–", "-"),
          Map.entry("—", "-"),
          Map.entry("×", "x"),
          Map.entry("≈", "~"),
          Map.entry("†", "+"),
          Map.entry("²", "^2"),
          Map.entry("…", "..."),
          Map.entry("′", "'"),
          Map.entry("’", "'"),
          Map.entry("ł", "l"),
          Map.entry("Ł", "L"),
          Map.entry("đ", "d"),
          Map.entry("Đ", "D"),
          Map.entry("\u200E", ""));

  /**
   * Finds the text of "stdout" or "stderr". Java 17 and 18 set {@code sun.stdout.encoding} only for
   * a console. Later versions always set {@code stdout.encoding}, which for a file or a pipe is the
   * system's own encoding.
   *
   * @param attached whether the stream is otherwise known to be a console
   */
  static ConsoleText of(String stream, Properties system, boolean attached) {
    Optional<String> always =
        Optional.ofNullable(system.getProperty(stream + ".encoding"))
            .filter(
                name -> attached || !name.equalsIgnoreCase(system.getProperty("native.encoding")));
    return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
        .or(() -> always)
        .filter(any -> system.getProperty("os.name", "").startsWith("Windows"))
        .map(name -> new ConsoleText(charset(name)))
        .orElse(UTF_8);
  }

  private static Charset charset(String name) {
    try {
      return name.endsWith("65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.US_ASCII;
    }
  }

  /** Returns the text in characters that the stream can show. */
  String spelt(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    if (encoder.canEncode(text)) {
      return text;
    }
    return text.codePoints()
        .mapToObj(Character::toString)
        .map(c -> encoder.canEncode(c) ? c : SPELLINGS.getOrDefault(c, withoutAccents(c)))
        .collect(Collectors.joining());
  }

  private static String withoutAccents(String character) {
    return Normalizer.normalize(character, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  /** Returns a writer onto the stream. What cannot even be spelt becomes a question mark. */
  Writer writer(OutputStream out) {
    return new OutputStreamWriter(out, charset) {
      @Override
      public void write(String text, int start, int length) throws IOException {
        String spelt = spelt(text.substring(start, start + length));
        super.write(spelt, 0, spelt.length());
      }
    };
  }
}
