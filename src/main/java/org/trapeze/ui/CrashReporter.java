package org.trapeze.ui;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileException;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.wording.Excerpt;

/** Tells the user of a fault in the program, once for each kind, and keeps its trace in a file. */
final class CrashReporter implements Thread.UncaughtExceptionHandler {
  static final String LOCALE_ADVICE = "If it has accents, start Trapeze with LC_ALL=C.UTF-8.";

  private final Path folder;
  private final Dialogs dialogs;
  private final Set<Class<?>> told = ConcurrentHashMap.newKeySet();

  CrashReporter(Path folder, Dialogs dialogs) {
    this.folder = folder;
    this.dialogs = dialogs;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    if (failure instanceof InvalidPathException badName) {
      // Wherever a name comes from, Java cannot use it if the locale lacks one of its characters.
      String detail =
          Excerpt.quoted(badName.getInput()) + " cannot be a file’s name here. " + LOCALE_ADVICE;
      Platform.runLater(() -> dialogs.showError("The file cannot be used", detail));
    } else if (told.add(failure.getClass())) {
      String headline =
          failure instanceof OutOfMemoryError
              ? "Trapeze ran out of memory"
              : "Something went wrong in Trapeze";
      String detail = "Your table is still there. It is best to save it now.\n" + report(failure);
      Platform.runLater(() -> dialogs.showError(headline, detail));
    }
  }

  private String report(Throwable failure) {
    Path file = folder.resolve("last-error.txt");
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          file, out -> failure.printStackTrace(new PrintStream(out, true, StandardCharsets.UTF_8)));
      return "The details, for a bug report, are in " + file + ".";
    } catch (IOException | FileException e) {
      return "The cause was " + failure + ".";
    }
  }
}
