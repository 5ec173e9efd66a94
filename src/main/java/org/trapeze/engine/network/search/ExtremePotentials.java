package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.WholeCosts;

/**
 * Caps the potentials of one side, and floors those of the other, by solving one extreme scenario.
 *
 * <p>Feasible potentials form a lattice, so optimal ones move with the quantities (Topkis 1978):
 * more supply, or less demand, raises the potential of every source and lowers that of every
 * destination. The scenario with the <em>favoured</em> side at its greatest quantities and the
 * other at its least thus bounds all scenarios at once. It need not balance: what is left over
 * stays at nodes whose potentials are at their ceilings. Each solve starts from the last, and only
 * ever narrows.
 */
final class ExtremePotentials {
  private final int sources;
  private final int nodes;
  private final boolean favoursSources;
  final Pseudoflow flow;

  ExtremePotentials(CostRows network, boolean favoursSources) {
    sources = network.sources;
    nodes = network.nodes;
    this.favoursSources = favoursSources;
    long[] unbounded = new long[network.nodes];
    Arrays.setAll(unbounded, node -> isFavoured(node) ? WholeCosts.BIG_M : -WholeCosts.BIG_M);
    flow = new Pseudoflow(unbounded);
  }

  ExtremePotentials(ExtremePotentials other) {
    sources = other.sources;
    nodes = other.nodes;
    favoursSources = other.favoursSources;
    flow = new Pseudoflow(other.flow);
  }

  private boolean isFavoured(int node) {
    return (node < sources) == favoursSources;
  }

  /** Returns whether the intervals have not changed since it narrowed them. */
  boolean isCurrent(Intervals intervals) {
    for (int node = 0; node < nodes; node++) {
      boolean favoured = isFavoured(node);
      if (flow.potential[node] != (favoured ? intervals.ceiling : intervals.floor)[node]
          || flow.quantity[node] != (favoured ? intervals.greatest : intervals.least)[node]) {
        return false;
      }
    }
    return true;
  }

  /** Narrows the intervals of the potentials, and returns whether none is empty. */
  boolean narrow(Intervals intervals, ShortestAugmentingPaths paths) {
    for (int node = 0; node < nodes; node++) {
      flow.setQuantity(node, (isFavoured(node) ? intervals.greatest : intervals.least)[node]);
      if (isFavoured(node)) {
        cap(node, intervals.ceiling[node]);
      } else if (flow.potential[node] < intervals.floor[node]) {
        raise(node, intervals.floor[node], paths.network);
      }
    }
    for (int node = 0; node < nodes; node++) {
      if (flow.potential[node] < intervals.floor[node]
          || flow.potential[node] > intervals.ceiling[node]) {
        return false;
      }
    }
    for (int node = 0; node < nodes; node++) {
      boolean mustMove = isFavoured(node) ? flow.unshipped[node] < 0 : flow.unshipped[node] > 0;
      if (mustMove
          && !paths.balance(
              flow,
              node,
              intervals.floor,
              intervals.ceiling,
              ShortestAugmentingPaths.AtBound.FAIL)) {
        return false;
      }
    }
    for (int node = 0; node < nodes; node++) {
      (isFavoured(node) ? intervals.ceiling : intervals.floor)[node] = flow.potential[node];
    }
    return true;
  }

  /** Takes an amount from π everywhere, which keeps the solution, and writes the limits anew. */
  void shift(long amount, Intervals intervals) {
    for (int node = 0; node < nodes; node++) {
      flow.potential[node] += node < sources ? -amount : amount;
      (isFavoured(node) ? intervals.ceiling : intervals.floor)[node] = flow.potential[node];
    }
  }

  private void cap(int node, long ceiling) {
    if (flow.potential[node] > ceiling) {
      flow.setPotential(node, ceiling);
    }
  }

  private void raise(int node, long floor, CostRows network) {
    flow.setPotential(node, floor);
    long[] costs = network.rows[node];
    int first = network.firstOpposite(node);
    for (int k = 0; k < costs.length; k++) {
      cap(first + k, costs[k] - floor);
    }
  }

  /**
   * Returns whether the node is favoured, and this scenario lets it keep part of its least
   * quantity. No real scenario does, and only such a node can narrow the intervals by {@link
   * TightArcRule}.
   */
  boolean shipsTooLittle(int node, Intervals intervals) {
    return isFavoured(node)
        && flow.quantity[node] - flow.unshipped[node] < Math.max(1, intervals.least[node]);
  }
}
