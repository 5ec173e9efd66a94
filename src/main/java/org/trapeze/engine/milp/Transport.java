package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Certificate;
import org.trapeze.result.Witness;

/**
 * The plans of a {@link SignedBox} whose sums lie within whole limits, with a price on each arc. A
 * node's <em>sum</em> is its net outflow, or at a table's destination its inflow. It is immutable.
 */
final class Transport {
  private final SignedBox network;
  private final long[] low;
  private final long[] high;
  private final IntToLongFunction leastAmount;
  private final IntToLongFunction greatestAmount;
  private final double[] costs;

  private Transport(
      SignedBox network,
      long[] low,
      long[] high,
      IntToLongFunction leastAmount,
      IntToLongFunction greatestAmount,
      double[] costs) {
    this.network = network;
    this.low = low;
    this.high = high;
    this.leastAmount = leastAmount;
    this.greatestAmount = greatestAmount;
    this.costs = costs;
  }

  /** Returns all plans of the form, under a scenario's costs and penalties. */
  static Transport of(BalancedForm form, Scenario prices) {
    SignedBox network = form.network();
    long[] low = network.low;
    long[] high = network.high;
    if (network.isTable()) {
      low = IntStream.range(0, network.nodes).mapToLong(network::least).toArray();
      high = IntStream.range(0, network.nodes).mapToLong(network::greatest).toArray();
    }
    return new Transport(
        network,
        low,
        high,
        arc -> 0,
        arc -> network.isTable() ? SignedBox.UNLIMITED : network.greatestCapacity[arc],
        form.arcCosts(prices));
  }

  /** Translates a plan of the form back to its box. */
  static Witness witness(BalancedForm form, long[] plan, Scenario prices) {
    int[] arcs = arcsInUse(plan);
    return form.witness(arcs, amountsOn(arcs, plan), prices);
  }

  /** Returns what shows a cheapest plan of the form to be the cheapest. */
  static Certificate certificate(BalancedForm form, long[] plan, Deadline deadline) {
    int[] arcs = arcsInUse(plan);
    return form.certificate(
        arcs,
        amountsOn(arcs, plan),
        new WholeCosts(form.arcCosts(form.box().low()), form.network().nodes),
        deadline);
  }

  private static int[] arcsInUse(long[] plan) {
    return IntStream.range(0, plan.length).filter(arc -> plan[arc] > 0).toArray();
  }

  private static long[] amountsOn(int[] arcs, long[] plan) {
    return Arrays.stream(arcs).mapToLong(arc -> plan[arc]).toArray();
  }

  /** Returns the part whose sums lie within these limits. */
  Transport within(long[] least, long[] most) {
    return new Transport(network, least.clone(), most.clone(), leastAmount, greatestAmount, costs);
  }

  /**
   * Returns the plans of one scenario: that with this plan's sums, and the least capacities that
   * hold it.
   */
  Transport scenarioOf(long[] plan) {
    long[] sums = sums(plan);
    return new Transport(
        network,
        sums,
        sums,
        leastAmount,
        arc ->
            network.hasCapacity(arc)
                ? Math.max(plan[arc], network.leastCapacity[arc])
                : greatestAmount(arc),
        costs);
  }

  /** Returns the part in which these arcs carry at least their least capacity. */
  Transport filling(IntPredicate full) {
    return new Transport(
        network,
        low,
        high,
        arc -> network.hasCapacity(arc) && full.test(arc) ? network.leastCapacity[arc] : 0,
        greatestAmount,
        costs);
  }

  /** Prices the open arcs anew. The price {@link RouteTable#FORBIDDEN} closes an arc. */
  Transport priced(IntToDoubleFunction price) {
    double[] prices = costs.clone();
    openArcs().forEach(arc -> prices[arc] = price.applyAsDouble(arc));
    return new Transport(network, low, high, leastAmount, greatestAmount, prices);
  }

  SignedBox network() {
    return network;
  }

  int nodes() {
    return low.length;
  }

  int arcs() {
    return costs.length;
  }

  IntStream openArcs() {
    return IntStream.range(0, costs.length).filter(arc -> costs[arc] != RouteTable.FORBIDDEN);
  }

  /** Returns whether it is a table with every arc open. */
  boolean isComplete() {
    return network.isTable() && openArcs().count() == costs.length;
  }

  int tail(int arc) {
    return network.tail(arc);
  }

  int head(int arc) {
    return network.head(arc);
  }

  /**
   * Returns the factor that turns the node's net outflow into its sum, and its potential π into the
   * dual variable p of that sum.
   */
  int sign(int node) {
    return network.isTable() && node >= network.sources ? -1 : 1;
  }

  double cost(int arc) {
    return costs[arc];
  }

  long leastAmount(int arc) {
    return leastAmount.applyAsLong(arc);
  }

  /** Returns the most that the arc may carry, which is {@link SignedBox#UNLIMITED} in a table. */
  long greatestAmount(int arc) {
    return greatestAmount.applyAsLong(arc);
  }

  long low(int node) {
    return low[node];
  }

  long high(int node) {
    return high[node];
  }

  /** Returns the most that any one node can send or take, or any one arc can carry. */
  long largestQuantity() {
    return Stream.of(low, high, network.greatestCapacity)
        .flatMapToLong(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** Returns each node's sum. */
  long[] sums(long[] plan) {
    long[] sums = new long[nodes()];
    for (int arc = 0; arc < plan.length; arc++) {
      sums[tail(arc)] += sign(tail(arc)) * plan[arc];
      sums[head(arc)] -= sign(head(arc)) * plan[arc];
    }
    return sums;
  }

  /** Returns the plan's cost, per unit of the quantities. */
  double price(long[] plan) {
    return openArcs().mapToDouble(arc -> costs[arc] * (double) plan[arc]).sum();
  }
}
