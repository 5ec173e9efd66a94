package org.trapeze.engine.network.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Scale;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/** A network with intervals of quantities and one cost on each arc. Nobody changes the arrays. */
public final class CostNetwork {
  public final SignedBox box;

  /** Each arc's whole cost, or {@link WholeCosts#CLOSED}. */
  public final long[] costs;

  public final WholeCosts units;
  private final double[] prices;
  private final Scale scale;
  private final boolean complete;

  /** What every plan pays besides its arcs, for the minimums. */
  private final double fixedCost;

  CostNetwork(
      SignedBox box,
      long[] costs,
      WholeCosts units,
      double[] prices,
      Scale scale,
      double fixedCost) {
    this.fixedCost = fixedCost;
    this.box = box;
    this.costs = costs;
    this.units = units;
    this.prices = prices;
    this.scale = scale;
    int arc = 0;
    while (arc < costs.length && isOpen(arc)) {
      arc++;
    }
    complete = box.isTable() && arc == costs.length;
  }

  /** Returns the table of these nodes alone, in the same order and the same units. */
  public CostNetwork restrictedTo(BitSet nodes) {
    if (nodes.cardinality() == box.nodes) {
      return this;
    }
    int[] arcs = box.arcsAmong(nodes);
    return new CostNetwork(
        box.restrictedTo(nodes),
        Arrays.stream(arcs).mapToLong(arc -> costs[arc]).toArray(),
        units,
        Arrays.stream(arcs).mapToDouble(arc -> prices[arc]).toArray(),
        scale,
        0);
  }

  public boolean isOpen(int arc) {
    return costs[arc] != WholeCosts.CLOSED;
  }

  /**
   * Returns whether it is a table with every arc open, so that every balanced scenario has a plan.
   */
  public boolean isComplete() {
    return complete;
  }

  public NetworkSimplex simplex(Deadline deadline) {
    return new NetworkSimplex(box, costs, deadline);
  }

  /** Returns the cheapest of all plans of all scenarios, if there are any. */
  public Optional<WholePlan> cheapestPlan(Deadline deadline) {
    return simplex(deadline).optimalPlan(box.low, box.high);
  }

  /** Returns the costliest of all plans of all scenarios, optimal or not, if there are any. */
  public Optional<WholePlan> costliestPlan(Deadline deadline) {
    return new CostliestPlan(this, deadline).on(arc -> true, arc -> false, box.low, box.high);
  }

  /** Returns the plan's real cost. */
  public double cost(WholePlan plan) {
    return fixedCost + scale.real(plan.priceAt(prices));
  }

  /**
   * Returns the real cost of one unit of quantity at one unit of cost, if the units are uniform.
   */
  public double unit() {
    return scale.real(units.real(1));
  }

  /** Returns the real cost of a plan from its whole cost, if the units are uniform. */
  public double real(double whole) {
    return fixedCost + whole * unit();
  }

  /**
   * Returns the scenario with the plan's quantities, and the least capacities that hold the plan.
   */
  public WholeScenario scenarioOf(WholePlan plan) {
    long[] quantities = new long[box.nodes];
    long[] capacities = new long[box.leastCapacity.length];
    Arrays.setAll(capacities, arc -> Math.min(box.leastCapacity[arc], box.greatestCapacity[arc]));
    for (int k = 0; k < plan.arcs.length; k++) {
      int arc = plan.arcs[k];
      quantities[box.tail(arc)] += plan.amounts[k];
      quantities[box.head(arc)] -= plan.amounts[k];
      if (box.hasCapacity(arc)) {
        capacities[arc] = Math.max(capacities[arc], plan.amounts[k]);
      }
    }
    return new WholeScenario(quantities, capacities);
  }
}
