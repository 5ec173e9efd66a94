package org.trapeze.io.table.format;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;

/** Streams the lines of a text, and refuses one that is too long to hold. */
public final class Lines {
  /** Room for the most destinations, each with a fuzzy number. */
  private static final int LONGEST = 8_000_000;

  private Lines() {}

  /** Passes on each line, without its end. */
  public static void forEach(TextSource text, Consumer<String> action) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[1 << 14];
    char before = 0;
    try (Reader reader = text.open()) {
      for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
        for (int at = 0; at < length; at++) {
          char c = buffer[at];
          if (c != '\n' && c != '\r') {
            line.append(c);
          } else if (c == '\r' || before != '\r') {
            action.accept(line.toString());
            line.setLength(0);
          }
          before = c;
        }
        if (line.length() > LONGEST) {
          throw Limits.exceeded(LONGEST, "characters in one line");
        }
      }
    }
    action.accept(line.toString());
  }
}
