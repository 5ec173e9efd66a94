package org.trapeze.sweep;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;

/**
 * A {@link Sweep} that can be run in stretches. Each goes on where the last one ended or was
 * cancelled, and keeps the searches' trees. It serves one caller at a time.
 */
@Internal
public final class ResumableSweep {
  private final SweepState state;

  /** Prepares the sweep, and does no work yet. */
  public ResumableSweep(Problem problem, SweepOptions options) {
    state = new SweepState(problem, problem.curves(), options);
  }

  /** Adds to the time limit that the warnings name. */
  public void extendTimeLimit(Duration more) {
    state.extendTimeLimit(more);
  }

  /** Works on all levels for at most so long, through the stages up to the given one. */
  public Result advance(
      Stage last, Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
    return new SweepRun(state, state.coarseToFine(), limit, Optional.of(progress), cancelled)
        .upTo(last);
  }

  /**
   * Has ojAlgo check what is known, for at most so long, with no progress to show and a core to
   * spare.
   */
  public Result confirmQuietly(Duration limit, BooleanSupplier cancelled) {
    return new SweepRun(state, state.coarseToFine(), limit, Optional.empty(), cancelled)
        .confirmQuietly();
  }

  /** Works on one level alone, with every core, for at most so long. */
  public Result advance(
      Curve curve,
      double alpha,
      Duration limit,
      Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    return new SweepRun(
            state,
            state.level(curve, alpha).stream().toList(),
            limit,
            Optional.of(progress),
            cancelled)
        .upTo(Stage.EXACT_FLOWS);
  }

  /** Returns what is known now. The status decides why flows are missing, and what is warned of. */
  public Result result(Result.Status status) {
    return state.result(status);
  }

  /** Returns whether more time would add something. */
  public boolean isImprovable() {
    return state.isImprovable();
  }
}
