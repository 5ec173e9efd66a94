package org.trapeze.sweep;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;

/** Tells a listener, if there is one, how far a sweep has come. Any thread may call it. */
final class ProgressReporter {
  private final SweepState state;
  private final @Nullable Consumer<Progress> listener;
  private final ReportPace pace = new ReportPace(Duration.ZERO);

  private Stage stage = Stage.BRACKETING;
  private int done;
  private int total;

  ProgressReporter(SweepState state, @Nullable Consumer<Progress> listener) {
    this.state = state;
    this.listener = listener;
  }

  synchronized void begin(Stage next, int levels) {
    stage = next;
    done = 0;
    total = levels;
    if (next != Stage.BRACKETING) {
      report(/* urgent= */ true);
    }
  }

  /** Counts one more level of the stage as finished. */
  synchronized void advance() {
    done++;
    report(/* urgent= */ done == total);
  }

  /** Shows that a level's gap has narrowed. */
  synchronized void update() {
    report(/* urgent= */ false);
  }

  private void report(boolean urgent) {
    if (listener != null && (urgent || pace.isDue())) {
      Result result = pace.timed(() -> state.result(Result.Status.RUNNING));
      listener.accept(new Progress(stage, done, total, result));
    }
  }
}
