package org.trapeze.engine.network.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.problem.Box;
import org.trapeze.result.End;

/**
 * Brute force over the whole scenarios of every form, and what else the tests of searches share.
 */
final class WholeScenarios {
  private static final Deadline NONE = Deadline.none();

  private final CostNetwork network;
  private final SignedBox box;
  private final NetworkSimplex simplex;
  private final long[] quantities;

  private WholeScenarios(CostNetwork network) {
    this.network = network;
    box = network.box;
    simplex = network.simplex(NONE);
    quantities = new long[box.nodes];
  }

  /** Returns an end with a poor witness and a useless bound, if some scenario counts. */
  static Optional<End> start(Box box) {
    return new NetworkEngine()
        .bestCost(box.withCosts(box.highCosts(), box.highCosts()), NONE)
        .end()
        .map(best -> new End(best.value(), Double.POSITIVE_INFINITY, best.witness()));
  }

  /** Returns a deadline that passes when it has been asked so often. */
  static Deadline afterPolls(int polls) {
    AtomicInteger left = new AtomicInteger(polls);
    return Deadline.onCancelling(() -> left.decrementAndGet() < 0);
  }

  static double worstCost(Box box) {
    return BalancedForm.of(box, NONE).stream()
        .mapToDouble(
            form -> new WholeScenarios(new PricedForm(form, box.high()).network).fromArc(0))
        .max()
        .orElseThrow();
  }

  private double fromArc(int arc) {
    if (arc == box.leastCapacity.length) {
      return fromNode(0);
    }
    double worst = Double.NEGATIVE_INFINITY;
    long greatest = box.greatestCapacity[arc];
    for (long capacity = Math.min(box.leastCapacity[arc], greatest);
        capacity <= greatest;
        capacity++) {
      simplex.limit(arc, 0, capacity);
      worst = Math.max(worst, fromArc(arc + 1));
    }
    return worst;
  }

  private double fromNode(int node) {
    double worst = Double.NEGATIVE_INFINITY;
    if (node == box.nodes - 1) {
      quantities[node] -= SignedBox.sum(quantities);
      boolean fits = box.low[node] <= quantities[node] && quantities[node] <= box.high[node];
      return fits
          ? simplex.optimalPlan(quantities, quantities).map(network::cost).orElse(worst)
          : worst;
    }
    for (quantities[node] = box.low[node]; quantities[node] <= box.high[node]; quantities[node]++) {
      worst = Math.max(worst, fromNode(node + 1));
    }
    return worst;
  }
}
