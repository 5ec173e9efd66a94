package org.trapeze.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.Samples;
import org.trapeze.io.table.TableOptions;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.document.DocumentOpener;
import org.trapeze.ui.document.Settings;

/** The way into the desktop application. */
public final class Window {
  private Window() {}

  /**
   * Shows the file, or else the simple sample, and returns when the user closes the window. A file
   * that cannot be read is reported in the window.
   *
   * @param options what has been said already about how to read a table
   * @throws NoWindowException if there is no display, or no GTK
   */
  public static void open(Optional<Path> file, TableOptions options) {
    CompletableFuture<Draft> first =
        CompletableFuture.supplyAsync(
            () ->
                file.map(named -> DocumentOpener.preview(named, options))
                    .orElseGet(() -> Draft.of(Samples.simple().problem())));
    DesktopToolkit.connect();
    try {
      first.thenComposeAsync(draft -> show(draft, file, options), Platform::runLater).join();
    } finally {
      Platform.exit();
    }
  }

  /** Returns what completes when the window has closed. */
  private static CompletableFuture<Boolean> show(
      Draft first, Optional<Path> file, TableOptions options) {
    Optional<UserFolders> own = UserFolders.ofThisUser();
    UserFolders folders = own.orElseGet(UserFolders::temporary);
    Settings settings = new Settings(folders.settings());
    // Before the first control is made, which would otherwise load JavaFX's default theme too.
    Theme.remembered(settings).apply();
    Stage stage = new Stage();
    Dialogs dialogs = new WindowDialogs(stage, settings);
    Workbench workbench = new Workbench(first, settings, folders.state(), dialogs);
    if (own.isEmpty()) {
      workbench.notices.warn(
          "The home folder’s name cannot be used, so save often. " + CrashReporter.LOCALE_ADVICE);
    }
    MainWindow window = new MainWindow(stage, workbench);
    if (file.isEmpty()) {
      window.welcome.offer();
    }
    Thread.setDefaultUncaughtExceptionHandler(new CrashReporter(folders.state(), dialogs));
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
    window.show(opener -> file.ifPresent(named -> opener.openAtStart(named, options)));
    return closed;
  }
}
