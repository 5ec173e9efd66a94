package org.trapeze.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Certificate;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * One disjunct of a box as a {@link SignedBox}, whose quantities add up to 0 in every scenario. It
 * knows the way back from a plan in whole units to a witness.
 *
 * <p>A plain table stays a table: a dummy destination takes a surplus, or a dummy source makes up a
 * shortage. Any other box becomes the open arcs of its {@link Circulation}. Searches are much
 * faster on tables, and need no more than this class to tell the two apart.
 */
public abstract sealed class BalancedForm permits TableForm, NetworkForm {
  /**
   * A list of routes becomes a table only if that has at most so many cells for each route, or is
   * small anyway.
   */
  private static final int CELLS_PER_ROUTE = 4;

  private static final int FEW_CELLS = 40_000;

  final Box box;
  final Disjunct disjunct;
  final WholeQuantities quantities;

  BalancedForm(Box box, Disjunct disjunct, WholeQuantities quantities) {
    this.box = box;
    this.disjunct = disjunct;
    this.quantities = quantities;
  }

  /**
   * Returns forms that together hold exactly the scenarios whose totals count. Routes may still
   * leave a form without a plan.
   */
  public static List<BalancedForm> of(Box box, Deadline deadline) {
    return of(box, WholeQuantities.of(box), deadline);
  }

  static List<BalancedForm> of(Box box, WholeQuantities quantities, Deadline deadline) {
    List<BalancedForm> forms = new ArrayList<>();
    for (Disjunct disjunct : box.disjuncts()) {
      WholeQuantities mended = quantities.mendedFor(disjunct, deadline);
      // A disjunct with no gap holds only balanced scenarios, unless rounding hides the gap.
      long least = disjunct == Disjunct.BALANCED || !quantities.isExact() ? 0 : 1;
      if (disjunct == Disjunct.PRICED || mended.greatestGap(disjunct) >= least) {
        of(box, disjunct, mended).ifPresent(forms::add);
        // With crisp quantities, a further disjunct could only hold the same scenario again.
        if (!quantities.isExact() && box.hasCrispQuantities() && isOpenTable(box)) {
          break;
        }
      }
    }
    if (forms.isEmpty() && !box.isPriced() && quantities.greatestGap(Disjunct.BALANCED) >= 0) {
      of(box, Disjunct.BALANCED, quantities).ifPresent(forms::add);
    }
    return forms;
  }

  private static Optional<BalancedForm> of(Box box, Disjunct disjunct, WholeQuantities quantities) {
    return suitsTable(box)
        ? Optional.of(new TableForm(box, disjunct, quantities))
        : NetworkForm.of(box, disjunct, quantities);
  }

  /** Returns whether the box is a table with every route open and no negative high cost. */
  private static boolean isOpenTable(Box box) {
    return suitsTable(box)
        && box.network().routes() == box.sources() * box.destinations()
        && Arrays.stream(box.highCosts().toArray())
            .allMatch(c -> c >= 0 && c != RouteTable.FORBIDDEN);
  }

  /** Returns whether the forms of the box are tables. */
  public static boolean suitsTable(Box box) {
    long cells = (long) box.sources() * box.destinations();
    return box.isTable()
        && cells <= Math.max(FEW_CELLS, (long) CELLS_PER_ROUTE * box.network().routes());
  }

  /**
   * Returns forms among which the worst cost is found. In a table with every route open and no
   * negative cost, closing the gap between the totals never makes a scenario cheaper, so a box that
   * can balance needs no dummy.
   */
  public static List<BalancedForm> forWorstCost(Box box, Deadline deadline) {
    WholeQuantities quantities = WholeQuantities.of(box);
    if (isOpenTable(box)) {
      WholeQuantities mended = quantities.mendedFor(Disjunct.BALANCED, deadline);
      if (mended.greatestGap(Disjunct.BALANCED) >= 0) {
        return List.of(new TableForm(box, Disjunct.BALANCED, mended));
      }
    }
    return of(box, quantities, deadline);
  }

  /** Returns the box that this is a form of. */
  public Box box() {
    return box;
  }

  /** Returns the unit of the quantities. */
  public Scale scale() {
    return quantities.scale();
  }

  /** Returns whether the quantities became whole without rounding. */
  public boolean isExact() {
    return quantities.isExact();
  }

  /**
   * Returns how much of a plan's cost may be due to the last digits of the quantities. That is what
   * their rounding costs at the plan's highest price, and the cost of the amounts that are no
   * larger than their slack.
   */
  public double roundingError(int[] arcs, long[] amounts, double[] prices) {
    long allowance = quantities.allowance();
    double highest = 0;
    double onResidues = 0;
    for (int k = 0; k < arcs.length && allowance > 0; k++) {
      double price = amounts[k] > 0 ? Math.abs(prices[arcs[k]]) : 0;
      highest = Math.max(highest, price);
      onResidues += amounts[k] <= allowance ? price * scale().real((double) amounts[k]) : 0;
    }
    return highest * quantities.rounding() + onResidues;
  }

  /** Returns the nodes and arcs. */
  public abstract SignedBox network();

  /**
   * Returns each arc's cost under a scenario's costs and penalties, or {@link
   * RouteTable#FORBIDDEN}.
   */
  public abstract double[] arcCosts(Scenario prices);

  /** Returns the arc of a route, or −1 if the route is forbidden and has none. */
  public abstract int arcOf(int route);

  /** Returns the whole units that every plan puts on a route, besides what its arc carries. */
  public long minimum(int route) {
    return quantities.get(Parameter.MINIMUM, route, Side.MIN);
  }

  /** Returns what those minimums cost, which no arc's cost includes. */
  public double costOfMinimums(Scenario prices) {
    double cost = 0;
    for (int route = 0; prices.has(Parameter.MINIMUM) && route < box.network().routes(); route++) {
      cost +=
          minimum(route) == 0
              ? 0
              : scale().real((double) minimum(route)) * prices.get(Parameter.COST, route);
    }
    return cost;
  }

  /**
   * Returns the node that stands for one of the {@link Circulation}, or −1 for a hub that has none.
   */
  abstract int nodeOf(int circulationNode);

  /**
   * Translates a plan of this form back to the box. Each supply, demand and capacity is the least
   * that holds the plan.
   *
   * @param arcs distinct arcs, among them all that carry anything
   * @param amounts the whole units on each of these arcs
   * @param prices gives the costs and penalties
   */
  public abstract Witness witness(int[] arcs, long[] amounts, Scenario prices);

  /** Returns the signed quantities that a plan ships. */
  long[] shipped(int[] arcs, long[] amounts) {
    SignedBox network = network();
    long[] net = new long[network.nodes];
    for (int k = 0; k < arcs.length; k++) {
      net[network.tail(arcs[k])] += amounts[k];
      net[network.head(arcs[k])] -= amounts[k];
    }
    return net;
  }

  /**
   * Returns potentials that show a plan to be the cheapest of the form, if it is. They are
   * distances in its residual network, so none is larger than the costs that the plan pays make it.
   *
   * @param units the low cost of each arc
   */
  public Certificate certificate(int[] arcs, long[] amounts, WholeCosts units, Deadline deadline) {
    SignedBox network = network();
    long[] costs = units.whole();
    int root = network.nodes;
    int hub = nodeOf(new Circulation(box.network(), disjunct).hub());
    BellmanFord.Whole paths = new BellmanFord.Whole(root + 1);
    BitSet full = new BitSet();
    for (int k = 0; k < arcs.length; k++) {
      full.set(
          arcs[k], network.hasCapacity(arcs[k]) && amounts[k] == network.greatestCapacity[arcs[k]]);
      if (amounts[k] > 0) {
        paths.addArc(
            /* tail= */ network.head(arcs[k]), /* head= */ network.tail(arcs[k]), -costs[arcs[k]]);
      }
    }
    for (int arc = 0; arc < costs.length; arc++) {
      if (costs[arc] != WholeCosts.CLOSED
          && !full.get(arc)
          && (network.isTable() || network.greatestCapacity[arc] > 0)) {
        paths.addArc(network.tail(arc), network.head(arc), costs[arc]);
      }
    }
    long[] net = shipped(arcs, amounts);
    for (int node = 0; node < root; node++) {
      if (node == hub || net[node] < network.high[node]) {
        paths.addArc(root, node, 0);
      }
      if (node == hub || net[node] > network.low[node]) {
        paths.addArc(node, root, 0);
      }
    }
    paths.solve(deadline);
    return new Certificate.Potentials(
        node ->
            nodeOf(node) < 0 ? 0 : units.real(paths.distance(root) - paths.distance(nodeOf(node))));
  }
}
