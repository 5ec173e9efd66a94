package org.trapeze.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.ByteSource;
import org.trapeze.io.FileException;
import org.trapeze.wording.Excerpt;

/** A file that holds a part of the problem in another file. */
public final class OtherFile {
  private OtherFile() {}

  /** Looks for the file from the working folder, and then from the table's own. */
  public static Optional<Path> find(String name, Optional<Path> table) {
    try {
      return Stream.concat(
              Stream.of(Path.of(name)), table.map(file -> file.resolveSibling(name)).stream())
          .filter(path -> Files.exists(path) && !Files.isDirectory(path))
          .findFirst();
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }

  static TableSource open(String option, String name, Optional<Path> table) {
    Path file =
        find(name, table)
            .orElseThrow(
                () ->
                    new FileException(
                        option
                            + " "
                            + Excerpt.quoted(name)
                            + " is neither a range such as E2:E4 nor a file that exists"));
    try {
      return TableSource.ofFile(file, ByteSource.of(file));
    } catch (IOException e) {
      throw FileException.of("read", file, e);
    } catch (FileException e) {
      throw e.within(option + " " + name);
    }
  }
}
