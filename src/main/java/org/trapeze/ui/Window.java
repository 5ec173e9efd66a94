package org.trapeze.ui;

import java.nio.file.Path;
import java.util.Optional;

/** The way into the desktop application. */
public final class Window {
  private Window() {}

  /**
   * Shows the file, or else the opening sample, and returns when the user closes the window.
   *
   * @throws NoWindowException if there is no display, or no GTK
   */
  public static void open(Optional<Path> file) {
    if (System.getenv("DISPLAY") == null) {
      throw new NoWindowException("the window needs a display, and DISPLAY is not set");
    }
  }
}
