package org.trapeze.io;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** Text that can be read more than once, with any byte-order mark removed. */
@FunctionalInterface
public interface TextSource {
  /** Starts again at the first character. */
  Reader open() throws IOException;

  /** Decodes the bytes in the encoding that they seem to have. */
  public static TextSource decoding(ByteSource bytes) throws IOException {
    return decoding(bytes, Encoding.of(bytes).charset());
  }

  /** Decodes the bytes in this encoding. */
  public static TextSource decoding(ByteSource bytes, Charset charset) {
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
