package org.trapeze.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Expectations;

/** Whole sweeps, at 11 levels of each curve. */
final class SweepBenchmarks {
  static final SweepOptions COST_ONLY = SweepOptions.defaults().withFlows(Flows.NONE);

  private SweepBenchmarks() {}

  static void costSweeps() {
    for (int[] size : new int[][] {{10, 10}, {15, 15}, {5, 50}, {20, 20}, {30, 30}}) {
      Problem problem = Problems.planning(size[0], size[1]);
      Result result = Sweep.run(problem, COST_ONLY);
      Optional<Path> expected = Problems.expected(size[0], size[1]);
      expected.ifPresent(file -> Expectations.assertMatches(result, Cases.json(file).get(0)));
      System.out.printf(
          "%d×%d: %.1f ms, %s%s%n",
          size[0],
          size[1],
          Stopwatch.warm(() -> Sweep.run(problem, COST_ONLY)),
          proven(result),
          expected.isPresent() ? ", as expected" : "");
    }
  }

  static void large() {
    Problem problem = Problems.planning(100, 100);
    Result result = Stopwatch.report("100×100", () -> Sweep.run(problem, COST_ONLY));
    System.out.println("  " + proven(result));
  }

  static void exactFlows() {
    SweepOptions exact = SweepOptions.defaults().withFlows(Flows.EXACT);
    Problem example = Cases.problem("example-3");
    double network =
        Stopwatch.warm(() -> Sweep.run(example, exact.withEngine(EngineChoice.NETWORK)));
    double milp = Stopwatch.warm(() -> Sweep.run(example, exact.withEngine(EngineChoice.MILP)));
    System.out.printf(
        "Example 3: network %.1f ms, MILP %.0f ms, ratio %.0f%n", network, milp, milp / network);
    for (int size : new int[] {6, 10, 20}) {
      Problem problem = Problems.planning(size, size);
      Result result = Stopwatch.report(size + "×" + size, () -> Sweep.run(problem, exact));
      List<End> ends =
          levels(result)
              .flatMap(level -> level.exactFlows().stream())
              .flatMap(ExactFlows::ends)
              .toList();
      System.out.printf(
          "  %d of %d ends proven%n", ends.stream().filter(End::proven).count(), ends.size());
    }
  }

  /** Cancels sweeps in every stage, on both engines, and reports the slowest to return. */
  static void stop() {
    SweepOptions all =
        SweepOptions.defaults().withFlows(Flows.BOTH).withTimeLimit(Duration.ofSeconds(3));
    stop("network, 100×100", Problems.planning(100, 100), all);
    stop("network, 30×30", Problems.planning(30, 30), all);
    stop("network, lanes", Problems.of(Family.LANES, 40, 40), all);
    stop("network, random costs", Problems.of(Family.RANDOM, 100, 100), all);
    stop("MILP, 10×10", Problems.planning(10, 10), all.withEngine(EngineChoice.MILP));
  }

  private static void stop(String label, Problem problem, SweepOptions options) {
    double slowest = 0;
    for (long millis = 20; millis < 2800; millis += 300) {
      long at = System.nanoTime() + millis * 1_000_000;
      Sweep.run(problem, options, progress -> {}, () -> System.nanoTime() - at >= 0);
      slowest = Math.max(slowest, (System.nanoTime() - at) / 1e6);
    }
    System.out.printf("%s: at most %.0f ms%n", label, slowest);
  }

  private static Stream<Level.Feasible> levels(Result result) {
    return result.allFeasibleLevels().stream();
  }

  private static String proven(Result result) {
    return levels(result).filter(level -> level.objective().proven()).count()
        + " of "
        + levels(result).count()
        + " levels proven";
  }
}
