package org.trapeze.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Writes a file whole or not at all: into a neighbour first, which then takes the file's place.
 * Where a new file could not have the old one's owner, group or other names, the finished bytes are
 * copied into the old one instead.
 */
public final class AtomicFile {
  /** Writes the bytes of a file. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Refuses a path that cannot be written, so that long work need not be done in vain. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new FileException("cannot write " + file + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new FileException("cannot write " + file + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new FileException("cannot write " + file + ": permission is denied");
    }
  }

  /** Replaces the file, keeping its owner, group, permissions and links. */
  public static void write(Path file, Content content) {
    write(file, content, written -> {});
  }

  /**
   * Does the same, unless the check throws when it is shown the finished bytes. A failure leaves
   * the file as it was.
   */
  public static void write(Path file, Content content, Consumer<Path> check) {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, and never replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          writeLeavingOpen(content, out);
        }
      } else {
        replace(behindLinks(file), content, check);
      }
    } catch (IOException e) {
      throw FileException.of("write", file, e);
    } catch (UncheckedIOException e) {
      throw FileException.of("write", file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** A link may point at a file that does not exist yet. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path file, Content content, Consumer<Path> check) throws IOException {
    String name = ".trapeze-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    boolean exists = Files.exists(file);
    boolean beside = !exists || Files.isWritable(Objects.requireNonNull(file.getParent()));
    Path temporary =
        beside ? file.resolveSibling(name) : Path.of(System.getProperty("java.io.tmpdir"), name);
    try {
      try (FileChannel channel = AtomicFileCleanup.create(temporary, file)) {
        writeLeavingOpen(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      check.accept(temporary);
      if (!exists || (beside && canStandFor(temporary, file))) {
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } else {
        AtomicFileCleanup.copyInto(temporary, file);
      }
    } finally {
      AtomicFileCleanup.delete(temporary);
    }
  }

  private static boolean canStandFor(Path temporary, Path file) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
      return acl == null
          || (acl.getOwner().equals(Files.getOwner(temporary))
              && acl.getAcl().equals(Files.getAttribute(temporary, "acl:acl")));
    }
    String attributes = "unix:uid,gid,mode,nlink";
    return Files.readAttributes(file, attributes)
        .equals(Files.readAttributes(temporary, attributes));
  }

  private static void writeLeavingOpen(Content content, OutputStream target) throws IOException {
    OutputStream buffered =
        new BufferedOutputStream(target) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(buffered);
    buffered.flush();
  }
}
