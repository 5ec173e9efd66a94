package org.trapeze.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;

/**
 * Solves one more level of a result's curve, at any α, and leaves the result as it is. The level
 * starts from what its neighbours know, so it is nested between them even if it stays unproven.
 */
@Internal
public final class LevelSolver {
  private LevelSolver() {}

  /** Returns the level with the options' flows, engine and time limit, or nothing if cancelled. */
  public static Optional<Level> solve(
      Result result, Curve curve, double alpha, SweepOptions options, BooleanSupplier cancelled) {
    return solve(result, curve, alpha, options, level -> {}, cancelled);
  }

  /** Likewise, and shows the level as it grows: its objective first, and then its flows. */
  public static Optional<Level> solve(
      Result result,
      Curve curve,
      double alpha,
      SweepOptions options,
      Consumer<Level> progress,
      BooleanSupplier cancelled) {
    SweepState state =
        new SweepState(
            result.problem(),
            List.of(curve),
            options.withAlphas(List.of(alpha)).withBalance(result.balance()));
    state.solveLevelsOnly();
    Consumer<Progress> listener = report -> report.result().levels(curve).forEach(progress);
    Result solved =
        new SweepRun(state, state.coarseToFine(), options.timeLimit(), Optional.empty(), cancelled)
            .upTo(Stage.BRACKETING);
    if (solved.status() == Result.Status.FINISHED) {
      state.coarseToFine().forEach(level -> level.learnFrom(result.feasibleLevels(curve), alpha));
      solved =
          new SweepRun(
                  state,
                  state.coarseToFine(),
                  options.timeLimit(),
                  Optional.of(listener),
                  cancelled)
              .upTo(Stage.EXACT_FLOWS);
    }
    return solved.status() == Result.Status.FINISHED
        ? solved.levels(curve).stream().findFirst()
        : Optional.empty();
  }
}
