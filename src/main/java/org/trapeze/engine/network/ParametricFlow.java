package org.trapeze.engine.network;

import java.util.Arrays;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Side;

/**
 * How far one route's amount can move from a disjunct's cheapest plan before a budget is spent.
 *
 * <p>The least cost with the amount forced to t is convex and piecewise linear in t. Each piece is
 * one cheapest cycle through the route, so pushing flow round such cycles traces it.
 *
 * <p><b>Cost.</b> One run of Dijkstra's algorithm for each piece, as in successive shortest paths
 * (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, 1993, section 9.7). Most routes need none,
 * because their least amount is 0 already and a {@link GreedyShift} fills them.
 */
final class ParametricFlow {

  private final DisjunctBounds disjunct;
  private final SignedBox box;
  private final WholeCosts costs;
  private final ResidualGraph residual;
  private final Optional<GreedyShift> greedy;
  private final double budget;
  private final double noise;

  private ParametricFlow(
      DisjunctBounds disjunct,
      WholeCosts costs,
      ResidualGraph residual,
      double budget,
      double noise) {
    this.disjunct = disjunct;
    box = disjunct.box;
    greedy =
        disjunct.isOneSided() && costs.isUniform()
            ? Optional.of(new GreedyShift(disjunct, costs.whole(), residual))
            : Optional.empty();
    this.costs = costs;
    this.residual = residual;
    this.budget = budget;
    this.noise = noise;
  }

  /**
   * Starts from the disjunct's cheapest plan, unless no plan of the disjunct keeps to the limit.
   */
  static Optional<ParametricFlow> within(
      DisjunctBounds disjunct, RouteTable table, double limit, Deadline deadline) {
    SignedBox box = disjunct.box;
    double[] prices = table.toArray();
    WholeCosts costs = new WholeCosts(prices, box.nodes);
    NetworkSimplex simplex = new NetworkSimplex(box, costs.whole(), deadline);
    if (!simplex.solve(box.low, box.high)) {
      return Optional.empty();
    }
    WholePlan plan = simplex.plan();
    double size = plan.priceAt(Arrays.stream(prices).map(Math::abs).toArray());
    double budget = limit / disjunct.scale.real(1) - plan.priceAt(prices);
    // The budget is a difference of totals of this size, and carries their rounding.
    return budget < -Tolerance.SUMS * size
        ? Optional.empty()
        : Optional.of(
            new ParametricFlow(
                disjunct,
                costs,
                new ResidualGraph(disjunct, costs.whole(), simplex),
                Math.max(0, budget),
                Tolerance.FRACTION * size));
  }

  /**
   * Returns whether the budget is known so roughly that its rounding alone would buy more than so
   * many units at this price.
   */
  boolean isImprecise(double cheapest, double units) {
    return noise > cheapest * units && budget * Tolerance.CHECK < noise;
  }

  /** Returns the same with the budget at the low or the high end of its rounding. */
  ParametricFlow withBudgetAt(Side side) {
    return new ParametricFlow(
        disjunct,
        costs,
        residual,
        Math.max(0, side == Side.MIN ? budget - noise : budget + noise),
        0);
  }

  /** Returns the least amount on the arc, in whole units. */
  double least(int arc) {
    double amount = residual.amountOn(arc);
    return amount == 0 ? 0 : amount - shift(arc, box.tail(arc), box.head(arc), amount);
  }

  /** Returns the greatest amount on the arc, in whole units, or the cap if that is less. */
  double greatest(int arc, double cap) {
    double amount = residual.amountOn(arc);
    if (costs.whole()[arc] == WholeCosts.CLOSED || amount >= cap) {
      return Math.min(amount, cap);
    }
    if (greedy.isPresent() && greedy.get().price(arc, cap - amount) * costs.real(1) < budget) {
      return cap;
    }
    return amount + shift(arc, box.head(arc), box.tail(arc), cap - amount);
  }

  /** Sends what the budget allows from one end of the arc to the other, round the arc. */
  private double shift(int arc, int from, int to, double most) {
    long own = from < to ? -costs.whole()[arc] : costs.whole()[arc];
    double left = budget;
    double shifted = 0;
    while (shifted < most && residual.findPath(from, to, arc)) {
      double price = costs.real(residual.pathCost() + own);
      double amount = Math.min(most - shifted, residual.pathCapacity());
      if (price > 0 && amount * price > left + noise) {
        shifted += left > noise ? left / price : 0;
        break;
      }
      left -= amount * price;
      shifted += amount;
      if (shifted < most) {
        residual.push(amount);
      }
    }
    residual.restore();
    return shifted;
  }
}
