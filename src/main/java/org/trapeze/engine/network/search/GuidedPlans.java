package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.result.Side;

/**
 * Finds plans that are nearly optimal, so that a search branches only where it must.
 *
 * <p>It keeps potentials, and prices each arc by its reduced cost: how far π_i − π_j is below the
 * arc's low cost. An arc whose high cost is below that difference should be full, and earns the
 * distance. A plan that fits all this is optimal. The potentials in turn move toward each plan, so
 * the two soon agree if they can. Each plan takes one warm-started flow problem.
 */
final class GuidedPlans {
  /** Reduced costs only choose among plans, so this precision is enough. */
  private static final long UNITS = 1 << 20;

  private final IntervalForm form;
  private final SignedBox box;
  private final long[] lowCosts;
  private final long unit;
  private final long[] prices;
  private final NetworkSimplex simplex;
  private final boolean hasPlan;
  private final long[] firstPotentials;
  private long[] potentials;

  /** Starts from the potentials of the cheapest plan under the high costs. */
  GuidedPlans(IntervalForm form, Deadline deadline) {
    this.form = form;
    box = form.box;
    lowCosts = form.lowCosts;
    unit =
        1
            + Arrays.stream(form.highCosts)
                    .filter(cost -> cost != WholeCosts.CLOSED)
                    .map(Math::abs)
                    .max()
                    .orElse(0)
                / UNITS;
    prices = form.highCosts.clone();
    simplex = new NetworkSimplex(box, prices, deadline);
    hasPlan = simplex.solve(box.low, box.high);
    firstPotentials = IntStream.range(0, box.nodes).mapToLong(simplex::potential).toArray();
    potentials = firstPotentials;
  }

  /** Returns whether the form has no choice of quantities, capacities or costs. */
  static boolean isOneScenario(IntervalForm form) {
    return form.box.isPoint() && Arrays.equals(form.lowCosts, form.highCosts);
  }

  /** Returns whether some scenario of the form has a plan. */
  boolean hasPlan() {
    return hasPlan;
  }

  /** Returns to the first potentials. */
  void reset() {
    potentials = firstPotentials;
  }

  /** Moves the potentials toward the plan that has these conflicts. */
  void follow(Conflicts conflicts) {
    potentials = conflicts.potentialsNear(potentials);
  }

  /** Returns whether the potentials let the arc be used. */
  boolean allows(int arc) {
    return reducedCost(box.tail(arc), box.head(arc), arc) == 0;
  }

  /** Returns whether the potentials leave a choice of the route's amount. */
  boolean leavesFree(int route) {
    return allows(form.arc(route)) && !fills(form.arc(route));
  }

  /** Returns whether the potentials make an arc with a capacity full. */
  private boolean fills(int arc) {
    return box.hasCapacity(arc) && gain(arc) > 0;
  }

  private long gain(int arc) {
    return potentials[box.tail(arc)] - potentials[box.head(arc)] - form.highCosts[arc];
  }

  /**
   * Returns the plan with the least reduced cost on the admitted arcs, for these signed quantities.
   */
  Optional<WholePlan> nearest(DifferenceConstraints node, long[] low, long[] high) {
    price(node);
    return simplex.optimalPlan(low, high);
  }

  /** Likewise for the form's own quantities, with at least so much on a listed arc. */
  Optional<WholePlan> nearestWith(DifferenceConstraints node, int target, long amount) {
    price(node);
    simplex.limit(
        target,
        Math.max(amount, node.fills(target) ? box.leastCapacity[target] : 0),
        box.greatestCapacity[target]);
    return simplex.optimalPlan(box.low, box.high);
  }

  /** Returns a plan on the admitted arcs that takes one arc's amount furthest. */
  Optional<WholePlan> furthest(DifferenceConstraints node, int target, Side side) {
    price(node);
    return furthest(target, side);
  }

  /**
   * Offers an optimal plan that takes the route's amount furthest. Some plan must fit the
   * potentials.
   */
  void offerFurthestOptimal(int route, Side side, FlowEnvelope envelope) {
    Arrays.setAll(prices, arc -> allows(arc) ? 0 : WholeCosts.CLOSED);
    simplex.fill(this::fills);
    form.offer(furthest(form.arc(route), side).orElseThrow(), envelope);
  }

  /** Offers the plan that it has started from, before any other has been asked for. */
  void offerOptimal(FlowEnvelope envelope) {
    form.offer(simplex.plan(), envelope);
  }

  private Optional<WholePlan> furthest(int target, Side side) {
    if (prices[target] != WholeCosts.CLOSED) {
      // This outweighs any cycle of the other prices.
      prices[target] = (side == Side.MIN ? 2L : -2L) * UNITS * box.nodes;
    }
    return simplex.optimalPlan(box.low, box.high);
  }

  private long reducedCost(int tail, int head, int arc) {
    return lowCosts[arc] == WholeCosts.CLOSED
        ? WholeCosts.CLOSED
        : Math.max(0, lowCosts[arc] - potentials[tail] + potentials[head]);
  }

  private void price(DifferenceConstraints node) {
    potentials = node.nearest(potentials);
    int[][] arcsFrom = box.arcsFrom();
    for (int tail = 0; tail < box.nodes; tail++) {
      for (int arc : arcsFrom[tail]) {
        int head = box.head(tail, arc);
        prices[arc] =
            node.admits(tail, head, arc)
                ? inUnits(reducedCost(tail, head, arc))
                : WholeCosts.CLOSED;
        if (prices[arc] == 0 && fills(arc)) {
          prices[arc] = -inUnits(gain(arc));
        }
      }
    }
    simplex.fill(node::fills);
  }

  private long inUnits(long cost) {
    return Math.min(UNITS, unit == 1 ? cost : (cost + unit - 1) / unit);
  }
}
