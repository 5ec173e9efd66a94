package org.trapeze.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Consumer;

/** Text that can be read more than once, with any byte-order mark removed. */
@FunctionalInterface
public interface TextSource {
  /** Starts again at the first character. */
  Reader open() throws IOException;

  /** Decodes the bytes in this encoding. */
  static TextSource decoding(ByteSource bytes, Charset charset) {
    return () -> {
      var reader = new PushbackReader(new InputStreamReader(bytes.open(), charset));
      int first = reader.read();
      if (first >= 0 && first != '\uFEFF') {
        reader.unread(first);
      }
      return reader;
    };
  }

  /** Returns the first characters, or all if there are fewer. */
  default String head(int count) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] buffer = new char[1 << 12];
    try (Reader reader = open()) {
      for (int read = 0; read >= 0 && head.length() < count; read = reader.read(buffer)) {
        head.append(buffer, 0, read);
      }
    }
    return head.substring(0, Math.min(count, head.length()));
  }

  /** Passes on each line, without its end, and refuses one that is too long to hold. */
  default void forEachLine(Consumer<String> action) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[1 << 12];
    char before = 0;
    try (Reader reader = open()) {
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
        if (line.length() > Limits.LINE_LENGTH) {
          throw Limits.exceeded(Limits.LINE_LENGTH, "characters in one line");
        }
      }
    }
    action.accept(line.toString());
  }
}
