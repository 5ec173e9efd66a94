package org.trapeze.engine.network.search;

import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.CostliestPlan;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.result.Side;

/**
 * What forbidden routes add to the relaxation. An arc is <em>admissible</em> if the intervals allow
 * it to be tight. Such arcs must connect the network, since the potentials are at a vertex, and
 * must carry some plan. The costliest of those plans is a bound.
 */
final class AdmissibleArcs {
  private final CostNetwork network;
  private final CostRows rows;
  private final CostliestPlan costliest;

  AdmissibleArcs(CostNetwork network, CostRows rows, Deadline deadline) {
    this.network = network;
    this.rows = rows;
    costliest = new CostliestPlan(network, deadline);
  }

  /**
   * Returns the costliest plan on the admissible arcs, if they connect the network and carry one.
   */
  Optional<WholePlan> costliestPlan(Intervals intervals) {
    SignedBox box = network.box;
    return connect(intervals)
        ? costliest.on(
            arc ->
                intervals.ceiling[box.tail(arc)] + intervals.ceiling[box.head(arc)]
                    >= network.costs[arc],
            arc -> false,
            intervals.signed(Side.MIN),
            intervals.signed(Side.MAX))
        : Optional.empty();
  }

  private boolean connect(Intervals intervals) {
    int[] reached = new int[rows.nodes];
    boolean[] seen = new boolean[rows.nodes];
    seen[0] = true;
    int size = 1;
    for (int done = 0; done < size && size < rows.nodes; done++) {
      int node = reached[done];
      long[] costs = rows.rows[node];
      for (int k = 0, other = rows.firstOpposite(node); k < costs.length; k++, other++) {
        if (!seen[other] && intervals.ceiling[node] + intervals.ceiling[other] >= costs[k]) {
          seen[other] = true;
          reached[size++] = other;
        }
      }
    }
    return size == rows.nodes;
  }
}
