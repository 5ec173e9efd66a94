package org.trapeze.ui;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javafx.application.Platform;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.figure.view.SystemLibraries;
import org.trapeze.ui.controls.OperatingSystem;
import org.trapeze.wording.Excerpt;

/** Starts JavaFX on the user's display, or says what is missing. */
final class DesktopToolkit {
  /** The same as StartupWMClass in the desktop entry. */
  static final String NAME = "Trapeze";

  private DesktopToolkit() {}

  /**
   * Starts the toolkit.
   *
   * @throws NoWindowException if it cannot start
   */
  static void connect() {
    boolean linux = OperatingSystem.current() == OperatingSystem.LINUX;
    String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
    if (linux && display.isEmpty() && System.getProperty("glass.platform") == null) {
      throw new NoWindowException("the window needs a display, and DISPLAY is not set");
    }
    JavaFxRuntime.silenceClasspathWarning();
    // JavaFX prints a trace for each native library that it tries in vain, even the optional
    // OpenGL.
    PrintStream errors = System.err;
    if (!Boolean.getBoolean("prism.verbose")) {
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
    try {
      Platform.startup(DesktopToolkit::nameApplication);
    } catch (RuntimeException | LinkageError e) {
      throw new NoWindowException(need(linux, display, String.valueOf(e.getMessage())));
    } finally {
      System.setErr(errors);
    }
  }

  /**
   * Sets the name from which GTK takes the window class, by which a desktop matches the window to
   * its menu entry and icon. JavaFX has no public way to set it.
   */
  static void nameApplication() {
    try {
      com.sun.glass.ui.Application.GetApplication().setName(NAME);
    } catch (LinkageError | RuntimeException otherJavaFx) {
      // This internal is closed or has changed. The window then has the desktop's default icon.
    }
  }

  private static String need(boolean linux, String display, String failure) {
    if (!linux) {
      return "the window needs a desktop on which JavaFX can start (" + Excerpt.of(failure) + ")";
    }
    return failure.contains("DISPLAY")
        ? "the window needs a display, and " + Excerpt.quoted(display) + " cannot be opened"
        : SystemLibraries.WINDOW.advice();
  }
}
