package org.trapeze.ui.solve;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;

/** One step of a sweep, as a JavaFX task on its own thread. Stopping keeps what is known so far. */
final class SweepTask extends Task<Result> {
  private final SweepSteps.Step step;
  private final Consumer<Progress> progress;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean stopping;

  SweepTask(SweepSteps.Step step, Consumer<Progress> progress) {
    this.step = step;
    this.progress = progress;
  }

  @Override
  protected Result call() {
    return step.run(progress, () -> stopping);
  }

  /**
   * Starts once the earlier task, if there is one, has ended. A sweep serves one thread at a time.
   */
  void startAfter(@Nullable SweepTask earlier) {
    CompletableFuture<Void> before =
        earlier == null ? CompletableFuture.completedFuture(null) : earlier.ended;
    Thread thread =
        new Thread(
            () -> {
              before.join();
              run();
              ended.complete(null);
            },
            "sweep");
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    stopping = true;
  }
}
