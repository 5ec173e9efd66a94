package org.trapeze.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Expectations;

/**
 * The outer flows of 30×30 boxes against four linear programs a route, on a sample of the routes.
 */
final class OuterFlowBenchmark {
  private static final int SIZE = 30;
  private static final int SAMPLE = 15;

  private OuterFlowBenchmark() {}

  static void run() {
    Problem problem = Problems.planning(SIZE, SIZE);
    Result costs = Sweep.run(problem, SweepBenchmarks.COST_ONLY.withLevels(3));
    for (Level.Feasible level : costs.feasibleLevels(Curve.MEMBERSHIP)) {
      Box box = Box.cut(problem, Curve.MEMBERSHIP, level.alpha(), BalanceRule.EITHER);
      Supplier<OuterFlows> network =
          () ->
              new NetworkEngine()
                  .findOuterFlows(box, level.objective(), Deadline.none())
                  .found()
                  .orElseThrow();
      OuterFlows flows = network.get();
      double own = Stopwatch.warm(network::get);
      double budget = level.objective().max().value();
      double lps = Stopwatch.warm(() -> sample(box, budget, flows)) * SIZE * SIZE / SAMPLE;
      System.out.printf(
          "α = %.1f: network %.1f ms, ojAlgo %.0f ms for all routes, ratio %.0f%n",
          level.alpha(), own, lps, lps / own);
    }
  }

  private static void sample(Box box, double budget, OuterFlows flows) {
    new SplittableRandom(1)
        .ints(SAMPLE, 0, SIZE * SIZE)
        .forEach(
            route -> {
              double least =
                  Math.min(
                      extreme(box, budget, route, 1, true), extreme(box, budget, route, 1, false));
              double most =
                  -Math.min(
                      extreme(box, budget, route, -1, true),
                      extreme(box, budget, route, -1, false));
              Expectations.assertClose(flows.min().get(route / SIZE, route % SIZE), least, "min");
              Expectations.assertClose(flows.max().get(route / SIZE, route % SIZE), most, "max");
            });
  }

  private static double extreme(Box box, double budget, int route, int weight, boolean surplus) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression cost = model.addExpression().upper(budget);
    List<Expression> rows =
        box.supplies().stream().map(supply -> sum(model, supply, surplus)).toList();
    List<Expression> columns =
        box.demands().stream().map(demand -> sum(model, demand, !surplus)).toList();
    for (int k = 0; k < SIZE * SIZE; k++) {
      Variable amount = model.addVariable().lower(0).weight(k == route ? weight : 0);
      cost.set(amount, box.lowCosts().get(k / SIZE, k % SIZE));
      rows.get(k / SIZE).set(amount, 1);
      columns.get(k % SIZE).set(amount, 1);
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isOptimal() ? result.getValue() : Double.POSITIVE_INFINITY;
  }

  private static Expression sum(ExpressionsBasedModel model, Interval range, boolean capped) {
    return capped
        ? model.addExpression().upper(range.high())
        : model.addExpression().lower(range.low());
  }
}
