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

/**
 * Chooses the scenario of a listed network that gains most, among those with a plan that some
 * differences of potentials admit.
 *
 * <p>A <em>variable</em> is a signed quantity or a capacity that has a width. It rises from its low
 * end in equal segments, each of which has a gain and is an arc of one flow problem.
 */
final class ScenarioChoice {
  /** The variables' nodes, and after those their arcs. */
  final int[] owners;

  final long[] widths;

  /** How far each variable is above its low end in the scenario that was chosen last. */
  final long[] rises;

  private final CostNetwork network;
  private final SignedBox box;
  private final int quantityVariables;
  private final int segments;

  /** Gains are rounded up to multiples of this power of 2. */
  private final double grain;

  private final long[] costs;
  private final long[] supplies;
  private final NetworkSimplex simplex;

  /** No gain may be larger than four times the {@linkplain BoundedFlow#spread spread}. */
  ScenarioChoice(CostNetwork network, int segments, Deadline deadline) {
    this.network = network;
    this.segments = segments;
    box = network.box;
    int[] nodes = IntStream.range(0, box.nodes).filter(k -> box.low[k] < box.high[k]).toArray();
    quantityVariables = nodes.length;
    owners =
        IntStream.concat(
                Arrays.stream(nodes),
                IntStream.range(0, box.arcs)
                    .filter(arc -> box.leastCapacity[arc] < box.greatestCapacity[arc]))
            .toArray();
    widths = new long[owners.length];
    rises = new long[owners.length];
    grain =
        Math.scalb(
            8.0,
            Math.getExponent(
                (double) BoundedFlow.spread(network) / (double) WholeCosts.limit(box.nodes + 1)));
    costs = new long[box.arcs + segments * owners.length];
    int[] tails = new int[costs.length];
    int[] heads = new int[costs.length];
    long[] capacities = new long[costs.length];
    for (int arc = 0; arc < box.arcs; arc++) {
      tails[arc] = box.tail(arc);
      heads[arc] = box.head(arc);
      capacities[arc] = Math.min(box.leastCapacity[arc], box.greatestCapacity[arc]);
    }
    for (int k = 0, arc = box.arcs; k < owners.length; k++) {
      int owner = owners[k];
      widths[k] =
          isQuantity(k)
              ? box.high[owner] - box.low[owner]
              : box.greatestCapacity[owner] - box.leastCapacity[owner];
      for (int segment = 0; segment < segments; segment++, arc++) {
        tails[arc] = isQuantity(k) ? box.nodes : box.tail(owner);
        heads[arc] = isQuantity(k) ? owner : box.head(owner);
        capacities[arc] = (widths[k] + segment) / segments;
      }
    }
    supplies = Arrays.copyOf(box.low, box.nodes + 1);
    supplies[box.nodes] = -SignedBox.sum(box.low);
    simplex =
        new NetworkSimplex(
            new SignedBox(supplies, supplies, tails, heads, capacities, capacities),
            costs,
            deadline);
  }

  boolean isQuantity(int variable) {
    return variable < quantityVariables;
  }

  /** Sets what each unit of a segment gains in the next choice. A capacity gains at most 0. */
  void setGain(int variable, int segment, double gain) {
    costs[box.arcs + variable * segments + segment] = -(long) Math.ceil(gain / grain);
  }

  /** Returns the gain of a variable's first segment, as it was rounded. */
  double gain(int variable) {
    long cost = costs[box.arcs + variable * segments];
    return cost == WholeCosts.CLOSED ? 0 : (double) -cost * grain;
  }

  /** Chooses a scenario, and returns whether there is one. */
  boolean choose(Differences differences) {
    for (int arc = 0; arc < box.arcs; arc++) {
      costs[arc] = differences.admits(box, arc, network.costs[arc]) ? 0 : WholeCosts.CLOSED;
      if (box.hasCapacity(arc)) {
        long least = box.leastCapacity[arc];
        simplex.limit(arc, differences.fills(box, arc, network.costs[arc]) ? least : 0, least);
      }
    }
    for (int k = quantityVariables; k < owners.length; k++) {
      if (costs[owners[k]] == WholeCosts.CLOSED) {
        int first = box.arcs + k * segments;
        Arrays.fill(costs, first, first + segments, WholeCosts.CLOSED);
      }
    }
    if (!simplex.solve(supplies, supplies)) {
      return false;
    }
    WholePlan plan = simplex.plan();
    Arrays.fill(rises, 0);
    for (int k = 0; k < plan.arcs.length; k++) {
      if (plan.arcs[k] >= box.arcs) {
        rises[(plan.arcs[k] - box.arcs) / segments] += plan.amounts[k];
      }
    }
    return true;
  }

  /** Returns the scenario that was chosen last. */
  WholeScenario scenario() {
    long[] quantities = box.low.clone();
    long[] capacities = new long[box.arcs];
    Arrays.setAll(capacities, arc -> Math.min(box.leastCapacity[arc], box.greatestCapacity[arc]));
    for (int k = 0; k < owners.length; k++) {
      (isQuantity(k) ? quantities : capacities)[owners[k]] += rises[k];
    }
    return new WholeScenario(quantities, capacities);
  }
}
