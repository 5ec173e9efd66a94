package org.trapeze.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/**
 * A box with Σa = Σb, its quantities in whole units. Each balance rule is one or two such forms: a
 * dummy destination takes a surplus, and a dummy source makes up a shortage, both at no cost.
 *
 * <p>Nodes are the sources and then the destinations, each with the dummy last. Arc {@code i * n +
 * j} runs from source i to destination j of the form.
 */
public final class BalancedForm {
  private final Box box;
  private final WholeQuantities quantities;
  private final int sources;
  private final int destinations;
  private final long[] low;
  private final long[] high;

  private BalancedForm(
      Box box, WholeQuantities quantities, int extraSources, int extraDestinations) {
    this.box = box;
    this.quantities = quantities;
    sources = box.sources() + extraSources;
    destinations = box.destinations() + extraDestinations;
    low = new long[sources + destinations];
    high = new long[sources + destinations];
    for (int k = 0; k < box.sources() + box.destinations(); k++) {
      int node = k < box.sources() ? k : k + extraSources;
      low[node] = quantities.low(k);
      high[node] = quantities.high(k);
    }
    if (extraSources > 0) {
      high[sources - 1] = quantities.greatestShortage();
    }
    if (extraDestinations > 0) {
      high[nodes() - 1] = quantities.greatestSurplus();
    }
  }

  /**
   * Returns forms that together hold exactly the scenarios whose totals the box's rule admits.
   * Forbidden routes may still leave a form without a plan.
   */
  public static List<BalancedForm> of(Box box) {
    WholeQuantities quantities = WholeQuantities.capped(box);
    List<BalancedForm> forms = new ArrayList<>();
    if (box.rule() != BalanceRule.BALANCED && quantities.greatestSurplus() > 0) {
      forms.add(new BalancedForm(box, quantities, 0, 1));
    }
    if (box.rule() == BalanceRule.EITHER && quantities.greatestShortage() > 0) {
      forms.add(new BalancedForm(box, quantities, 1, 0));
    }
    if (forms.isEmpty() && quantities.canBalance()) {
      forms.add(new BalancedForm(box, quantities, 0, 0));
    }
    return forms;
  }

  /**
   * Returns forms among which the worst cost is found. With every route open and no negative cost,
   * closing the gap between the totals never makes a scenario cheaper, so a box that can balance
   * needs no dummy.
   */
  public static List<BalancedForm> forWorstCost(Box box) {
    WholeQuantities quantities = WholeQuantities.capped(box);
    boolean monotone =
        Arrays.stream(box.highCosts().toArray()).allMatch(c -> c >= 0 && c != RouteTable.FORBIDDEN);
    return monotone && quantities.canBalance()
        ? List.of(new BalancedForm(box, quantities, 0, 0))
        : of(box);
  }

  /** Returns the box that this is a form of. */
  public Box box() {
    return box;
  }

  /** Returns the number of sources, a dummy included. */
  public int sources() {
    return sources;
  }

  /** Returns the number of destinations, a dummy included. */
  public int destinations() {
    return destinations;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return sources + destinations;
  }

  /** Returns a copy of each node's least quantity. */
  public long[] low() {
    return low.clone();
  }

  /** Returns a copy of each node's greatest quantity. */
  public long[] high() {
    return high.clone();
  }

  /** Returns the unit of the quantities. */
  public Scale scale() {
    return quantities.scale();
  }

  /** Returns whether the quantities became whole without rounding. */
  public boolean isExact() {
    return quantities.isExact();
  }

  /** Returns each arc's cost: the table's entry, or 0 at a dummy. */
  public double[] arcCosts(RouteTable costs) {
    double[] arcs = new double[sources * destinations];
    for (int i = 0; i < box.sources(); i++) {
      for (int j = 0; j < box.destinations(); j++) {
        arcs[i * destinations + j] = costs.get(i, j);
      }
    }
    return arcs;
  }

  /**
   * Translates a plan of this form back to the box. The scenario's quantities are the plan's row
   * and column sums, dummy arcs included.
   *
   * @param arcs distinct arcs, among them all that carry anything
   * @param amounts the whole units on each of these arcs
   * @param costs the scenario's costs
   */
  public Witness witness(int[] arcs, long[] amounts, RouteTable costs) {
    long[] sums = new long[nodes()];
    List<Shipment> shipments = new ArrayList<>();
    for (int k = 0; k < arcs.length; k++) {
      int source = arcs[k] / destinations;
      int destination = arcs[k] % destinations;
      sums[source] += amounts[k];
      sums[sources + destination] += amounts[k];
      if (source < box.sources() && destination < box.destinations()) {
        shipments.add(new Shipment(source, destination, scale().real((double) amounts[k])));
      }
    }
    Scenario scenario =
        new Scenario(real(sums, 0, box.supplies()), real(sums, sources, box.demands()), costs);
    return new Witness(scenario, new Plan(shipments));
  }

  private double[] real(long[] sums, int offset, List<Interval> intervals) {
    double[] values = new double[intervals.size()];
    for (int k = 0; k < values.length; k++) {
      Interval interval = intervals.get(k);
      double value = scale().real((double) sums[offset + k]);
      values[k] = Math.max(interval.low(), Math.min(interval.high(), value));
    }
    return values;
  }
}
