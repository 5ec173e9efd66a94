package org.trapeze.ui.solve;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.SweepOptions;

/** What solves a problem: {@link Sweep#run}, or a stand-in that a test controls. */
@FunctionalInterface
public interface Solver {
  /** Reports progress from any thread, and returns soon after it is cancelled. */
  Result run(
      Problem problem,
      SweepOptions options,
      Consumer<Progress> progress,
      BooleanSupplier cancelled);
}
