package org.trapeze.bench;

import org.trapeze.methods.Methods;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;

/** Monte Carlo and the compared methods. */
final class MethodBenchmarks {
  private MethodBenchmarks() {}

  static void run() {
    Problem example = Cases.problem("example-3");
    Runnable sampling = () -> MonteCarlo.run(example, BalanceRule.EITHER, 100_000, 1, () -> false);
    System.out.printf("100,000 samples of Example 3: %.0f ms%n", Stopwatch.warm(sampling));
    Problem planning = Problems.planning(10, 10);
    System.out.printf(
        "compare, 10×10: %.0f ms%n",
        Stopwatch.warm(() -> Methods.compare(planning, SweepOptions.defaults())));
  }
}
