package org.trapeze.decision.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WholeCosts;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;

/**
 * The residual network of a plan on its {@link Circulation}, under cost intervals: more on an arc
 * costs its high end, and less saves its low end.
 *
 * <p><b>Model.</b> The plan is optimal under some costs of the intervals exactly when there are
 * potentials whose difference is at most cU along every arc that can carry more, and at least cL
 * along every arc that can carry less. These are difference constraints. If they have no solution,
 * their negative cycle is a change that saves money under all such costs (Ahuja, Magnanti and Orlin
 * 1993, chapter 9).
 *
 * <p><b>Cost.</b> One run of {@link BellmanFord}, in whole numbers.
 */
final class PlanResidualNetwork {
  /** More or less on one arc of the circulation. A change to less runs against the arc. */
  record Change(int arc, boolean more, int tail, int head) {}

  private final Circulation circulation;
  private final List<Change> changes = new ArrayList<>();
  private final WholeCosts costs;
  private final BellmanFord.Whole paths;
  private final List<Change> cycle;

  /** Takes a plan that fits a box whose costs are minimised, and solves the constraints. */
  PlanResidualNetwork(PlanFit fit, Deadline deadline) {
    this(fit, 0, deadline);
  }

  /** Likewise, but each cost's interval first grows by this share at both ends. */
  PlanResidualNetwork(PlanFit fit, double margin, Deadline deadline) {

    circulation = fit.circulation();
    Network network = circulation.network();
    double[] low = costs(fit.box().low(), -margin);
    double[] high = costs(fit.box().high(), margin);
    costs = WholeCosts.ofBoth(low, high, circulation.nodes());
    boolean limited = fit.box().low().has(Parameter.CAPACITY);
    BitSet left = new BitSet();
    BitSet reached = new BitSet();
    for (int route = 0; route < network.routes(); route++) {
      left.set(network.from(route));
      reached.set(network.to(route));
      if (high[route] != RouteTable.FORBIDDEN
          && (!limited || fit.roomAbove(circulation, route) > 0)) {
        add(route, true);
      }
    }
    fit.amounts()
        .usedRoutes()
        .filter(route -> fit.roomBelow(circulation, route) > 0)
        .forEach(route -> add(route, false));
    for (int arc = network.routes(); arc < circulation.arcs(); arc++) {
      if (high[arc] != RouteTable.FORBIDDEN && !circulation.isFixed(arc)) {
        if (fit.roomBelow(circulation, arc) > 0 || needsNoFloor(arc, left, reached)) {
          add(arc, false);
        }
        if (fit.roomAbove(circulation, arc) > 0) {
          add(arc, true);
        }
      }
    }
    paths = new BellmanFord.Whole(circulation.nodes());
    long[] whole = costs.whole();
    for (Change change : changes) {
      long cost = change.more ? whole[low.length + change.arc] : -whole[change.arc];
      paths.addArc(change.tail, change.head, cost);
    }
    cycle = Arrays.stream(paths.solve(deadline)).mapToObj(changes::get).toList();
  }

  private double[] costs(Scenario scenario, double shift) {
    double[] all = new double[circulation.arcs()];
    for (int arc = 0; arc < all.length; arc++) {
      double cost = circulation.cost(arc, scenario);
      all[arc] = cost * (1 + shift * Math.signum(cost));
    }

    return all;
  }

  /**
   * Returns whether the routes alone keep the arc from falling below 0. Leaving out its own floor
   * then allows no other plan, and gives an idle place the price that textbooks give it.
   */
  private boolean needsNoFloor(int arc, BitSet left, BitSet reached) {
    int index = circulation.index(arc);
    return switch (circulation.kind(arc)) {
      case DEPOT -> true;
      case SUPPLY -> !reached.get(index);
      case DEMAND, DELIVERY -> !left.get(circulation.network().placeOfDestination(index));
      case ROUTE, UNMET -> false;
    };
  }

  private void add(int arc, boolean more) {
    int tail = circulation.tail(arc);
    int head = circulation.head(arc);
    changes.add(more ? new Change(arc, true, tail, head) : new Change(arc, false, head, tail));
  }

  Circulation circulation() {
    return circulation;
  }

  List<Change> changes() {
    return changes;
  }

  /** Returns a cycle that saves money, or no changes if the plan can be optimal. */
  List<Change> savingCycle() {
    return cycle;
  }

  /** Returns by how much one node's potential exceeds another's. No cycle may save money. */
  double potential(int node, int reference) {
    return costs.real(paths.distance(node) - paths.distance(reference));
  }
}
