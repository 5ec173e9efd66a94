package org.trapeze.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of file, known by its extension. */
public interface FileFormat {
  /** Returns the extension, without the dot. */
  String extension();

  /** Returns what a file chooser calls it. */
  String description();

  /** Says which endings a file's name may have, as in "must end in .json, .csv or .tsv". */
  static String mustEndIn(FileFormat[] formats) {
    List<String> endings = Arrays.stream(formats).map(format -> "." + format.extension()).toList();
    int last = endings.size() - 1;
    return "must end in "
        + String.join(", ", endings.subList(0, last))
        + " or "
        + endings.get(last);
  }

  /** Returns the format that a file's name ends in, in any letter case. */
  static <F extends FileFormat> Optional<F> of(Path file, F[] formats) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(formats).filter(f -> name.endsWith("." + f.extension())).findFirst();
  }
}
