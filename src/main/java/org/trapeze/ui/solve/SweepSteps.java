package org.trapeze.ui.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.TracedSweep;

/** The work on one request, which can be given more time. It is used by one thread at a time. */
public interface SweepSteps {
  /** One spell of work. It reports from any thread, and returns soon after it is cancelled. */
  @FunctionalInterface
  interface Step {
    Result run(Consumer<Progress> progress, BooleanSupplier cancelled);
  }

  /** Returns the first step, which solves the levels and then traces the curves between them. */
  Step start();

  /** Returns a step that goes on with all that is still open. */
  Step resume(Duration limit);

  /** Returns a step that goes on with one level. */
  Step resume(Curve curve, double alpha, Duration limit);

  /** Returns whether the last step left something open that more time would help. */
  boolean isImprovable();

  /**
   * Returns the step in which ojAlgo checks the result, if it should. That step reports no
   * progress.
   */
  default Optional<Step> confirm() {
    return Optional.empty();
  }

  /** Returns the steps of a real sweep. */
  static SweepSteps of(Problem problem, SweepOptions options) {
    boolean confirming = options.engine() == EngineChoice.AUTO && SweepOptions.canConfirm(problem);
    TracedSweep sweep = TracedSweep.confirmingLater(problem, options.withConfirmation(confirming));
    return new SweepSteps() {
      @Override
      public Step start() {
        return sweep::run;
      }

      @Override
      public Step resume(Duration limit) {
        return (progress, cancelled) -> sweep.resume(limit, progress, cancelled);
      }

      @Override
      public Step resume(Curve curve, double alpha, Duration limit) {
        return (progress, cancelled) -> sweep.resume(curve, alpha, limit, progress, cancelled);
      }

      @Override
      public boolean isImprovable() {
        return sweep.isImprovable();
      }

      @Override
      public Optional<Step> confirm() {
        return confirming
            ? Optional.of((progress, cancelled) -> sweep.confirm(cancelled))
            : Optional.empty();
      }
    };
  }
}
