package org.trapeze.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A kind of file, known by its extension. */
public interface FileFormat {
  /** Returns the extension, without the dot. */
  String extension();

  /** Returns what a file chooser calls it. */
  String description();

  /** Returns the format that a file's name ends in, in any letter case. */
  static <F extends FileFormat> Optional<F> of(Path file, F[] formats) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(formats).filter(f -> name.endsWith("." + f.extension())).findFirst();
  }
}
