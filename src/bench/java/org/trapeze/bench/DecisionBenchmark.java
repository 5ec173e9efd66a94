package org.trapeze.bench;

import java.nio.file.Path;
import org.trapeze.decision.drivers.Driver;
import org.trapeze.decision.drivers.DriverRanking;
import org.trapeze.decision.drivers.Drivers;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;

/** The recommended plans with their prices and degrees, and the drivers. */
final class DecisionBenchmark {
  private DecisionBenchmark() {}

  static void run() {
    Problem large = Problems.planning(100, 100);
    Runnable plans =
        () ->
            PlanComparison.of(
                large, BalanceRule.EITHER, PlanComparison.DEFAULT_CAUTION, Deadline.none());
    System.out.printf("all plans, 100×100: %.0f ms%n", Stopwatch.warm(plans));
    drivers("flour-mills", Cases.problem(Path.of("samples/flour-mills.json")));
    drivers("30×30", Problems.planning(30, 30));
  }

  private static void drivers(String name, Problem problem) {
    DriverRanking ranking = Drivers.rank(problem, SweepOptions.defaults(), 0);
    System.out.printf(
        "drivers, %s: %.0f ms; %d of %d proven%n",
        name,
        Stopwatch.warm(() -> Drivers.rank(problem, SweepOptions.defaults(), 0)),
        ranking.drivers().stream().filter(Driver::proven).count(),
        ranking.drivers().size() + ranking.unexamined());
  }
}
