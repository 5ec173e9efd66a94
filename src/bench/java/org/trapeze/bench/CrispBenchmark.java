package org.trapeze.bench;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.testing.Expectations;

/**
 * One crisp problem against OR-Tools' min-cost flow. Trapeze's time runs from real numbers to a
 * checked witness. OR-Tools is handed whole numbers, and only its solve is timed.
 */
final class CrispBenchmark {
  private static final int GRID = 32;

  private CrispBenchmark() {}

  static void run() {
    Loader.loadNativeLibraries();
    Box peaks = Box.cut(Problems.planning(100, 100), Curve.MEMBERSHIP, 1, BalanceRule.EITHER);
    compare(
        "100×100",
        peaks.supplies().stream().mapToDouble(Interval::low).toArray(),
        peaks.demands().stream().mapToDouble(Interval::low).toArray(),
        peaks.lowCosts()::get);
    // Moving one image of white noise onto another is a usual test of optimal transport.
    SplittableRandom random = new SplittableRandom(1);
    compare(
        "two images of 32×32 pixels",
        image(random),
        image(random),
        (i, j) -> Math.abs(i / GRID - j / GRID) + Math.abs(i % GRID - j % GRID));
  }

  private static double[] image(SplittableRandom random) {
    return random.ints(GRID * GRID, 1, 200_000).asDoubleStream().toArray();
  }

  private static void compare(
      String label, double[] supplies, double[] demands, RouteTable.Entries costs) {
    Scenario scenario =
        new Scenario(supplies, demands, RouteTable.of(supplies.length, demands.length, costs));
    double cost =
        BoxSolver.optimum(Objective.COST, scenario, Deadline.none()).orElseThrow().objective();
    double own = Stopwatch.warm(() -> BoxSolver.optimum(Objective.COST, scenario, Deadline.none()));
    List<Double> times = new ArrayList<>();
    Stopwatch.warm(
        () -> {
          MinCostFlow flow = network(scenario);
          times.add(Stopwatch.once(flow::solveMaxFlowWithMinCost));
          Expectations.assertClose(flow.getOptimalCost(), cost, label);
          flow.delete();
        });
    Collections.sort(times);
    System.out.printf(
        "%s: cost %.3f, Trapeze %.2f ms, OR-Tools %.2f ms%n",
        label, cost, own, times.get(times.size() / 2));
  }

  private static MinCostFlow network(Scenario scenario) {
    MinCostFlow flow = new MinCostFlow();
    RouteTable costs = scenario.costs();
    for (int i = 0; i < costs.sources(); i++) {
      long supply = Math.round(scenario.supply(i));
      flow.setNodeSupply(i, supply);
      for (int j = 0; j < costs.destinations(); j++) {
        flow.addArcWithCapacityAndUnitCost(
            i, costs.sources() + j, supply, Math.round(costs.get(i, j)));
      }
    }
    for (int j = 0; j < costs.destinations(); j++) {
      flow.setNodeSupply(costs.sources() + j, -Math.round(scenario.demand(j)));
    }
    return flow;
  }
}
