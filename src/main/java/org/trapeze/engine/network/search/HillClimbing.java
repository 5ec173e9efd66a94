package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.engine.network.simplex.WholeScenario;

/**
 * Climbs to a locally worst scenario by two steps, neither of which lowers the cost: take the best
 * scenario for the potentials, and then solve it for new potentials (Konno's mountain climbing for
 * bilinear programs, 1976). The first step is a knapsack, or with forbidden routes or capacities a
 * flow problem. A climb takes a few solves.
 */
final class HillClimbing {
  private final Incumbent incumbent;
  private final CostNetwork network;
  private final SignedBox box;
  private final ContinuousKnapsack knapsack;

  HillClimbing(Incumbent incumbent) {
    this.incumbent = incumbent;
    network = incumbent.network;
    box = network.box;
    knapsack = new ContinuousKnapsack(box);
  }

  /**
   * Climbs from a scenario that has a plan, and returns the potentials at the top. The first step
   * is made whatever the deadline.
   */
  long[] fromScenario(WholeScenario scenario) {
    long[] potentials = new long[box.nodes];
    incumbent.solve(scenario);
    Arrays.setAll(potentials, node -> incumbent.potential(node) - incumbent.potential(0));
    from(potentials);
    return potentials;
  }

  /**
   * Climbs from these potentials, replaces them by those at the top, and returns the cost there.
   */
  double from(long[] potentials) {
    double height = Double.NEGATIVE_INFINITY;
    do {
      double reached = incumbent.solve(bestScenarioFor(potentials));
      Arrays.setAll(potentials, node -> incumbent.potential(node) - incumbent.potential(0));
      if (reached <= height) {
        break;
      }
      height = reached;
    } while (!incumbent.deadline.hasPassed());
    return height;
  }

  /** Maximises Σ q·π − Σ u·max(0, π(tail) − π(head) − c) over the scenarios that have a plan. */
  private WholeScenario bestScenarioFor(long[] potentials) {
    if (network.isComplete()) {
      return WholeScenario.ofTable(knapsack.fill(potentials));
    }
    // What an arc carries beyond its least capacity raises that capacity, so it runs on a second
    // arc with its own price.
    int[] raisable =
        IntStream.range(0, box.leastCapacity.length)
            .filter(arc -> box.leastCapacity[arc] < box.greatestCapacity[arc])
            .toArray();
    long limit = WholeCosts.limit(box.nodes);
    long[] losses = new long[box.arcs + raisable.length];
    for (int k = 0; k < losses.length; k++) {
      int arc = k < box.arcs ? k : raisable[k - box.arcs];
      long loss = potentials[box.head(arc)] - potentials[box.tail(arc)];
      loss = k < box.arcs ? loss : Math.max(loss, -network.costs[arc]);
      losses[k] = network.isOpen(arc) ? Math.max(-limit, Math.min(limit, loss)) : WholeCosts.CLOSED;
    }
    WholePlan plan =
        new NetworkSimplex(box.withSecondArcs(raisable), losses, incumbent.deadline)
            .optimalPlan(box.low, box.high)
            .orElseThrow();
    return network.scenarioOf(plan.merged(box.arcs, raisable));
  }
}
