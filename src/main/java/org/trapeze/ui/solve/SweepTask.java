package org.trapeze.ui.solve;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.SweepOptions;

/** One sweep on its own thread. Stopping keeps what is known so far; cancelling drops it. */
final class SweepTask extends Task<Result> {
  private final Solver solver;
  private final Problem problem;
  private final SweepOptions options;
  private final Runnable onProgress;
  private final AtomicReference<@Nullable Progress> unseen = new AtomicReference<>();
  private volatile boolean stopping;

  /** Takes what to solve, and what to run on the JavaFX thread when there is progress to take. */
  SweepTask(Solver solver, Problem problem, SweepOptions options, Runnable onProgress) {
    this.solver = solver;
    this.problem = problem;
    this.options = options;
    this.onProgress = onProgress;
  }

  @Override
  protected Result call() {
    return solver.run(problem, options, this::report, () -> stopping || isCancelled());
  }

  private void report(Progress progress) {
    if (unseen.getAndSet(progress) == null) {
      Platform.runLater(onProgress);
    }
  }

  /** Returns the latest progress, unless it has been taken already. */
  Optional<Progress> takeProgress() {
    return Optional.ofNullable(unseen.getAndSet(null));
  }

  SweepOptions options() {
    return options;
  }

  void start() {
    Thread thread = new Thread(this, "sweep");
    thread.setDaemon(true);
    thread.start();
  }

  void stop() {
    stopping = true;
  }
}
