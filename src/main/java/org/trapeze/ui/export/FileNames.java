package org.trapeze.ui.export;

import java.util.Locale;

/** Suggests names for exported files. */
final class FileNames {
  private static final int LONGEST = 60;

  private FileNames() {}

  /** Keeps the letters and digits of any script, so that every file system takes the name. */
  static String suggest(String title, String extension) {
    String words = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
    int kept = Math.min(LONGEST, words.codePointCount(0, words.length()));
    String stem = words.substring(0, words.offsetByCodePoints(0, kept)).replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "figure" : stem) + "." + extension;
  }
}
