package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.engine.network.simplex.WholeScenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Side;

/**
 * Solves scenarios of a listed network while each potential keeps within an interval about that of
 * a <em>reference</em> node.
 *
 * <p><b>Model.</b> A scenario costs the greatest Σ q·π − Σ u·max(0, π(tail) − π(head) − c). The
 * ends of the intervals are the costs of an arc to, and an arc from, one further node. So any
 * quantities that add up to 0 have a plan.
 *
 * <p><b>Limits.</b> Some potentials within the intervals must suit the arcs that have no capacity.
 */
final class BoundedFlow {
  /** The most that all quantities and capacities may add up to, so that no flow overflows. */
  private static final double MAX_TOTAL = 0x1p60;

  private final SignedBox box;

  /**
   * Costs are rounded up to multiples of this, which is 1 unless the simplex could not hold them.
   */
  private final long grain;

  private final long[] costs;
  private final NetworkSimplex simplex;

  /** Takes a network that {@link #suits}. */
  BoundedFlow(CostNetwork network, Deadline deadline) {
    box = network.box;
    grain = 1 + spread(network) / WholeCosts.limit(box.nodes + 1);
    costs = new long[box.arcs + 2 * box.nodes];
    int[] tails = new int[costs.length];
    int[] heads = new int[costs.length];
    for (int arc = 0; arc < box.arcs; arc++) {
      tails[arc] = box.tail(arc);
      heads[arc] = box.head(arc);
      costs[arc] = grains(network.costs[arc]);
    }
    for (int node = 0, arc = box.arcs; node < box.nodes; node++, arc += 2) {
      tails[arc] = node;
      heads[arc] = box.nodes;
      tails[arc + 1] = box.nodes;
      heads[arc + 1] = node;
    }
    long[] none = new long[box.nodes + 1];
    long[] unlimited = new long[costs.length];
    Arrays.fill(unlimited, SignedBox.UNLIMITED);
    simplex =
        new NetworkSimplex(
            new SignedBox(none, none, tails, heads, unlimited, unlimited), costs, deadline);
  }

  /**
   * Returns whether it is a listed network whose costs share one unit, whose amounts are small
   * enough, and in which rounding cannot have made a cycle gain.
   */
  static boolean suits(CostNetwork network) {
    SignedBox box = network.box;
    return !box.isTable()
        && network.units.isUniform()
        && (network.units.roundingUpTo(0) == 0
            || Arrays.stream(network.costs).allMatch(cost -> cost >= 0))
        && IntStream.range(0, box.arcs)
                    .filter(box::hasCapacity)
                    .mapToDouble(arc -> (double) box.greatestCapacity[arc])
                    .sum()
                + IntStream.range(0, box.nodes)
                    .mapToDouble(node -> (double) Math.max(box.high[node], -box.low[node]))
                    .sum()
            < MAX_TOTAL;
  }

  /**
   * Returns a distance within which all optimal potentials of a scenario can be chosen, since the
   * lengths of shortest paths are such a choice.
   */
  static long spread(CostNetwork network) {
    return network.box.nodes * network.units.largest();
  }

  private long grains(long cost) {
    return -Math.floorDiv(-cost, grain);
  }

  /** Returns a whole cost that the scenario does not exceed under potentials in the intervals. */
  double cost(WholeScenario scenario, Differences differences, int reference) {
    solve(scenario.quantities, scenario.capacities, differences, reference);
    WholePlan plan = simplex.plan();
    double[] terms = new double[plan.arcs.length];
    Arrays.setAll(terms, k -> (double) plan.amounts[k] * (double) (costs[plan.arcs[k]] * grain));
    return Arrays.stream(terms).sum()
        + Tolerance.ROUNDING * Arrays.stream(terms).map(Math::abs).sum();
  }

  /**
   * Returns, for each node, the most by which its potential can lie above or below the reference's
   * in any scenario.
   *
   * <p>Optimal potentials rise with the signed quantities (Topkis 1978). So one extreme scenario
   * bounds them all: every node is one unit beyond its end, which settles ties, and the reference
   * makes up the balance. What an arc carries beyond its least capacity counts as quantities at its
   * ends.
   */
  long[] limits(Differences differences, int reference, Side side) {
    int sign = side == Side.MAX ? 1 : -1;
    long[] quantities = new long[box.nodes];
    Arrays.setAll(quantities, node -> (side == Side.MAX ? box.high : box.low)[node] + sign);
    for (int arc = 0; arc < box.arcs; arc++) {
      quantities[side == Side.MAX ? box.head(arc) : box.tail(arc)] +=
          sign * Math.max(0, box.greatestCapacity[arc] - box.leastCapacity[arc]);
    }
    quantities[reference] -= SignedBox.sum(quantities);
    solve(quantities, box.leastCapacity, differences, reference);
    // Rounding moves a potential by less than a grain for each node (Cook and others 1986).
    long margin = 2L * (box.nodes + 1) * (grain - 1);
    long[] limits = new long[box.nodes];
    Arrays.setAll(
        limits, node -> node == reference ? 0 : sign * difference(node, reference) + margin);
    return limits;
  }

  private void solve(long[] quantities, long[] capacities, Differences differences, int reference) {
    for (int arc = 0; arc < box.arcs; arc++) {
      simplex.limit(arc, 0, box.hasCapacity(arc) ? capacities[arc] : SignedBox.UNLIMITED);
    }
    for (int node = 0, arc = box.arcs; node < box.nodes; node++, arc += 2) {
      costs[arc] = grains(differences.most(node, reference));
      costs[arc + 1] = grains(differences.most(reference, node));
    }
    long[] all = Arrays.copyOf(quantities, box.nodes + 1);
    if (!simplex.solve(all, all)) {
      throw new IllegalStateException("a network that joins all its nodes has no plan");
    }
  }

  /** Returns π(first) − π(second) in the scenario that was solved last. */
  long difference(int first, int second) {
    return grain * (simplex.potential(first) - simplex.potential(second));
  }
}
