package org.trapeze.sweep;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.problem.Box;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/**
 * The crisp ratio N/D = (c·x + θ)/(d·x + β), minimised by Dinkelbach's iteration (1967): a plan's
 * ratio is below λ exactly when N − λD is negative, and that is a cost with the unit costs c − λd.
 * Each step is one cost problem, and λ converges superlinearly, in a handful of steps.
 */
@Internal
public record CrispRatio(RouteTable costs, RatioTerms<RouteTable, Double> terms) {
  /** Returns the scenario with a plan of the least ratio, or nothing if it has no plan. */
  static Optional<Witness> solve(Scenario scenario, Deadline deadline) {
    return new CrispRatio(scenario.costs(), scenario.ratio().orElseThrow())
        // Only the plan is wanted, so any denominator will do for the bound.
        .least(Box.of(scenario), new NetworkEngine(), () -> 1, deadline)
        .map(end -> new Witness(scenario, end.witness().plan()));
  }

  /** Returns the box's quantities under the unit costs c − λd. */
  Box linearised(Box box, double lambda) {
    RouteTable table =
        RouteTable.of(
            costs.sources(),
            costs.destinations(),
            (i, j) -> {
              double cost = costs.get(i, j);
              if (cost == RouteTable.FORBIDDEN) {
                return cost;
              }
              double net = cost - lambda * terms.denominators().get(i, j);
              return Math.abs(net) <= Tolerance.FRACTION * cost ? 0 : net;
            });
    return box.withCosts(table, table);
  }

  /** Returns N − λD, given the plan's cost under c − λd. */
  double excess(double linearCost, double lambda) {
    return linearCost + terms.fixedCost() - lambda * terms.fixedDenominator();
  }

  /** Returns the witness's quantities and plan with this ratio's data. */
  Witness priced(Witness witness) {
    return new Witness(witness.scenario().withCosts(costs).withRatio(terms), witness.plan());
  }

  /**
   * Returns the least ratio over the box's quantities, or nothing if no scenario counts.
   *
   * @param leastDenominator turns an unproven bound on the cost into one on the ratio
   */
  Optional<End> least(Box box, Engine engine, DoubleSupplier leastDenominator, Deadline deadline) {
    Optional<End> first = new CostSubproblem(linearised(box, 0)).best(engine, deadline);
    if (first.isEmpty()) {
      return first;
    }
    Witness best = priced(first.get().witness());
    while (true) {
      double lambda = best.objective();
      End linear = new CostSubproblem(linearised(box, lambda)).best(engine, deadline).orElseThrow();
      Witness next = priced(linear.witness());
      if (!(next.objective() < lambda * (1 - Tolerance.RATIO_GAIN))) {
        double open = linear.proven() ? 0 : linear.gap() / leastDenominator.getAsDouble();
        return Optional.of(new End(lambda, Math.max(0, lambda - open), best));
      }
      best = next;
    }
  }
}
