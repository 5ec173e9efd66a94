package org.trapeze.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * The temporary files of writes in progress. When Java exits it stops background threads without
 * running their finally blocks, so a shutdown hook removes what they were writing.
 */
final class AtomicFileCleanup {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(AtomicFileCleanup::deleteAll, "temporary-files"));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
  }

  private AtomicFileCleanup() {}

  /**
   * Creates the file for writing, unless Java has begun to exit. It gets those of the original's
   * attributes that the system allows, if there is an original.
   */
  static synchronized FileChannel create(Path file, Path original) throws IOException {
    requireRunning();
    if (!Files.isReadable(original)) {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      UNFINISHED.add(file);
      return channel;
    }
    // Only a copy carries over the access lists, which Java cannot read on Unix.
    Files.copy(original, file, StandardCopyOption.COPY_ATTRIBUTES);
    UNFINISHED.add(file);
    if (!Files.isWritable(file)) {
      file.toFile().setWritable(true);
    }
    return FileChannel.open(file, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
  }

  /**
   * Copies the finished bytes into the file, and keeps Java from exiting meanwhile. The file first
   * grows to its new size, so that a full disk stops the copy before it has changed any old byte.
   */
  static synchronized void copyInto(Path finished, Path file) throws IOException {
    requireRunning();
    try (FileChannel from = FileChannel.open(finished);
        FileChannel to = FileChannel.open(file, StandardOpenOption.WRITE)) {
      long old = to.size();
      try {
        copy(from, to, old, from.size());
        to.force(false);
      } catch (IOException full) {
        to.truncate(old);
        throw full;
      }
      copy(from, to, 0, Math.min(old, from.size()));
      to.truncate(from.size());
      to.force(false);
    }
  }

  private static void copy(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    for (long at = start; at < end; ) {
      at += from.transferTo(at, end - at, to.position(at));
    }
  }

  private static void requireRunning() throws IOException {
    if (exiting) {
      throw new IOException("the program is ending");
    }
  }

  /** Deletes the file, unless it has been moved into place. */
  static synchronized void delete(Path file) throws IOException {
    if (UNFINISHED.remove(file)) {
      Files.deleteIfExists(file);
    }
  }

  private static synchronized void deleteAll() {
    exiting = true;
    UNFINISHED.forEach(file -> file.toFile().delete());
  }
}
