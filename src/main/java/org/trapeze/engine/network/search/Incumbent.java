package org.trapeze.engine.network.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.engine.network.simplex.WholeScenario;
import org.trapeze.problem.Tolerance;

/** The costliest scenario that one task has found in a network, and the cost that it must beat. */
final class Incumbent {
  final CostNetwork network;
  final Deadline deadline;
  private final NetworkSimplex simplex;
  private @Nullable WholePlan plan;
  private double cost = Double.NEGATIVE_INFINITY;
  private double toBeat;

  /** Starts with no scenario. One matters only if it costs more than {@code toBeat}. */
  Incumbent(CostNetwork network, double toBeat, Deadline deadline) {
    this.network = network;
    this.toBeat = toBeat;
    this.deadline = deadline;
    simplex = network.simplex(deadline);
  }

  /**
   * Returns the cost that a scenario must exceed to beat one of this cost by more than rounding.
   */
  static double justAbove(double cost) {
    return cost + Tolerance.COST_GAIN * Math.abs(cost);
  }

  /** Returns the optimal plan of the costliest scenario that was solved, if any was. */
  Optional<WholePlan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the cost that a scenario must exceed to matter. */
  double toBeat() {
    return toBeat;
  }

  /** Solves a scenario that has a plan, keeps it if it is the costliest, and returns its cost. */
  double solve(WholeScenario scenario) {
    for (int arc = 0; arc < scenario.capacities.length; arc++) {
      simplex.limit(arc, 0, scenario.capacities[arc]);
    }
    WholePlan solved = simplex.optimalPlan(scenario.quantities, scenario.quantities).orElseThrow();
    double reached = network.cost(solved);
    if (reached > cost) {
      plan = solved;
      cost = reached;
      toBeat = Math.max(toBeat, justAbove(cost));
    }
    return reached;
  }

  /** Returns the node's potential in the scenario that was solved last. */
  long potential(int node) {
    return simplex.potential(node);
  }
}
