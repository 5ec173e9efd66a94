package org.trapeze.figure.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What JavaFX needs of a Linux system, with the command that installs it there. */
public enum SystemLibraries {
  WINDOW("the window needs GTK 3", "libgtk-3-0", "gtk3", "gtk3"),
  TEXT(
      "figures need FreeType, Fontconfig, Pango and a font",
      "libpangoft2-1.0-0 fonts-dejavu-core",
      "pango dejavu-sans-fonts",
      "pango ttf-dejavu");

  private final String need;
  private final String debian;
  private final String fedora;
  private final String arch;

  SystemLibraries(String need, String debian, String fedora, String arch) {
    this.need = need;
    this.debian = debian;
    this.fedora = fedora;
    this.arch = arch;
  }

  /** Says what is needed, and how to install it if the distribution is a known one. */
  public String advice() {
    try {
      return advice(Files.readAllLines(Path.of("/etc/os-release")));
    } catch (IOException unknown) {
      return need;
    }
  }

  String advice(List<String> osRelease) {
    if (isLike("debian", osRelease)) {
      return need + " (apt install " + debian + ")";
    }
    if (isLike("fedora", osRelease)) {
      return need + " (dnf install " + fedora + ")";
    }
    return isLike("arch", osRelease) ? need + " (pacman -S " + arch + ")" : need;
  }

  private static boolean isLike(String distribution, List<String> osRelease) {
    return osRelease.stream()
        .anyMatch(Pattern.compile("^ID(_LIKE)?=.*\\b" + distribution + "\\b").asPredicate());
  }
}
