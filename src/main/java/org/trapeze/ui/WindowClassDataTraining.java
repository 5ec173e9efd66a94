package org.trapeze.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.files.Samples;
import org.trapeze.result.Result;
import org.trapeze.ui.document.Settings;
import org.trapeze.ui.solve.ResultState;

/** Opens the window once on the running toolkit, so that all classes of a start get loaded. */
public final class WindowClassDataTraining {
  private static final long TIMEOUT_SECONDS = 60;

  private WindowClassDataTraining() {}

  /** Returns when the opening sample is solved. Settings go to the folder, and not the user's. */
  public static void run(Path folder) {
    CompletableFuture<Boolean> solved = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          Settings settings = new Settings(folder);
          Stage stage = new Stage();
          Workbench workbench =
              new Workbench(
                  Draft.of(Samples.simple().problem()),
                  settings,
                  folder,
                  new WindowDialogs(stage, settings));

          workbench
              .results
              .solver
              .stateProperty()
              .subscribe(
                  state -> {
                    if (state instanceof ResultState.Current current
                        && current.result().status() == Result.Status.FINISHED) {
                      solved.complete(true);
                    }
                  });
          MainWindow window = new MainWindow(stage, workbench);
          window.welcome.offer();
          window.show(opener -> {});
        });
    solved.completeOnTimeout(false, TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
  }
}
