package org.trapeze.figure.view;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.trapeze.figure.surface.Typography;
import org.trapeze.wording.Excerpt;

/** Starts JavaFX for figures, and runs work on its thread. */
public final class JavaFxRuntime {
  /** Held here, since a logger that nobody holds forgets its filter. */
  private static final Logger JAVAFX = Logger.getLogger("javafx");

  private static final String NEEDS_DISPLAY =
      "this Java runtime's own JavaFX cannot draw without a display; ";

  private JavaFxRuntime() {}

  /** Drops JavaFX's warning that it runs from the class path, and no other. Call it first. */
  public static void silenceClasspathWarning() {
    JAVAFX.setFilter(
        entry -> !String.valueOf(entry.getMessage()).contains("Unsupported JavaFX configuration"));
  }

  /**
   * Starts JavaFX with no display and no graphics card, unless it already runs. Monocle, which
   * stands in for the display, needs JavaFX's internals. Where those are closed, a real display
   * serves if there is one.
   *
   * @return what this machine lacks, if it cannot draw
   */
  public static Optional<String> startWithoutDisplay() {
    silenceClasspathWarning();
    boolean open =
        Platform.class.getModule().isExported("com.sun.glass.ui", JavaFxRuntime.class.getModule());
    if (open) {
      System.setProperty("glass.platform", "Monocle");
      System.setProperty("monocle.platform", "Headless");
    }
    System.setProperty("prism.order", "sw");
    System.setProperty("java.awt.headless", "true");
    try {
      start();
      call(() -> Typography.TICK.widthOf("µ"));
      return Optional.empty();
    } catch (RuntimeException | LinkageError failure) {
      return Optional.of(open ? need(failure) : NEEDS_DISPLAY + "start Trapeze with java -jar");
    }
  }

  private static String need(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return NEEDS_DISPLAY + "use a runtime that has no JavaFX";
    }
    return System.getProperty("os.name").startsWith("Linux")
        ? SystemLibraries.TEXT.advice()
        : "JavaFX cannot draw figures here ("
            + Excerpt.of(String.valueOf(cause.getMessage()))
            + ")";
  }

  private static void start() {
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException running) {
      // Fails in turn if JavaFX has ended, which is the exception's other meaning.
      Platform.runLater(() -> {});
    }
  }

  /** Runs the work on the JavaFX thread, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    if (Platform.isFxApplicationThread()) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
