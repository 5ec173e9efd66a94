package org.trapeze.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read more than once, so that a large file need not be held in memory. */
@FunctionalInterface
public interface ByteSource {
  /** Starts again at the first byte. */
  InputStream open() throws IOException;

  /** Returns the bytes of a file or a pipe, unless there are too many. */
  static ByteSource of(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      requireWithinLimit(Files.size(file));
      return () -> Files.newInputStream(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      requireWithinLimit(bytes.length);
      return of(bytes);
    }
  }

  /** Wraps bytes that never change. */
  static ByteSource of(byte[] bytes) {
    return () -> new ByteArrayInputStream(bytes);
  }

  private static void requireWithinLimit(long size) {
    if (size > Limits.FILE_BYTES) {
      throw Limits.exceeded(Limits.FILE_BYTES, "bytes");
    }
  }

  /** Returns the first bytes, or all if there are fewer. */
  default byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }
}
