package org.trapeze.engine.network.simplex;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.WholeCosts;

/** Finds the costliest plan on changing sets of arcs, each time from the last one. */
public final class CostliestPlan {
  private final CostNetwork network;
  private final long[] negated;
  private final NetworkSimplex simplex;

  public CostliestPlan(CostNetwork network, Deadline deadline) {
    this.network = network;
    negated = new long[network.costs.length];
    simplex = new NetworkSimplex(network.box, negated, deadline);
  }

  /**
   * Returns the costliest plan that keeps to these arcs and signed quantities, if there is one.
   *
   * @param full the listed arcs that must carry at least their least capacity
   */
  public Optional<WholePlan> on(IntPredicate allowed, IntPredicate full, long[] low, long[] high) {
    for (int arc = 0; arc < negated.length; arc++) {
      negated[arc] =
          network.isOpen(arc) && allowed.test(arc) ? -network.costs[arc] : WholeCosts.CLOSED;
    }
    simplex.fill(full);
    return simplex.optimalPlan(low, high);
  }
}
