package org.trapeze.ui.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.trapeze.io.FileFormat;

/**
 * A kind of file that a file chooser offers.
 *
 * @param description what people call it, such as "PNG image"
 * @param extensions its extensions without the dot, the usual one first
 */
public record FileType(String description, List<String> extensions) {
  /** Copies the extensions. */
  public FileType {
    extensions = List.copyOf(extensions);
  }

  /** Takes a type with one extension. */
  public FileType(String description, String extension) {
    this(description, List.of(extension));
  }

  /** Returns the type of a format's files. */
  public static FileType of(FileFormat format) {
    return new FileType(format.description(), format.extension());
  }

  /** Returns whether the file's name ends in one of the extensions, in any letter case. */
  public boolean matches(Path file) {
    return matches(String.valueOf(file.getFileName()));
  }

  /** Does the same for a name that may be no valid path. */
  public boolean matches(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
  }
}
