package org.trapeze.result;

import java.util.Arrays;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;

/**
 * The ways in which a plan can be changed. The plan is optimal exactly when no cycle of changes
 * lowers its cost, which Bellman and Ford's relaxation decides.
 *
 * <p>Each cost is loosened in proportion to its own size, so that rounding makes no false cycle and
 * a huge cost hides no real one elsewhere.
 */
final class ResidualNetwork {
  private static final int NONE = -1;

  /** The changes that leave each node lie from its first up to the next node's. */
  private final int[] first;

  private final int[] heads;
  private final double[] costs;

  private final double[] labels;
  private final int[] previous;

  ResidualNetwork(Witness witness, ArcAmounts amounts) {
    Circulation circulation = amounts.circulation();
    labels = new double[circulation.nodes()];
    previous = new int[labels.length];
    Arrays.fill(previous, NONE);
    first = new int[labels.length + 2];
    int[] tails = new int[circulation.arcs()];
    for (int arc = 0; arc < tails.length; arc++) {
      tails[arc] = circulation.tail(arc);
      first[tails[arc] + 2]++;
      if (amounts.canFall(arc)) {
        first[circulation.head(arc) + 2]++;
      }
    }
    for (int k = 1; k < first.length; k++) {
      first[k] += first[k - 1];
    }
    heads = new int[first[first.length - 1]];
    costs = new double[heads.length];
    for (int arc = 0; arc < tails.length; arc++) {
      double cost = circulation.cost(arc, witness.scenario());
      int head = circulation.head(arc);
      add(tails[arc], head, amounts.canRise(arc) ? cost : RouteTable.FORBIDDEN);
      if (amounts.canFall(arc)) {
        add(head, tails[arc], -cost);
      }
    }
  }

  /** Each node's start is one place late until all its changes have been added. */
  private void add(int tail, int head, double cost) {
    int change = first[tail + 1]++;
    heads[change] = head;
    costs[change] = cost + Tolerance.CHECK * Math.abs(cost);
  }

  boolean hasNegativeCycle() {
    boolean[] lowered = new boolean[labels.length];
    Arrays.fill(lowered, true);
    for (int round = 1; relax(lowered); round++) {
      // A cycle among the nodes' predecessors is negative, and shows long before the last round.
      if (round > labels.length || (Integer.bitCount(round) == 1 && predecessorsFormACycle())) {
        return true;
      }
    }
    return false;
  }

  /** Passes over the nodes whose labels have fallen, and returns whether any fell again. */
  private boolean relax(boolean[] lowered) {
    boolean changed = false;
    for (int node = 0; node < labels.length; node++) {
      for (int k = first[node], end = lowered[node] ? first[node + 1] : k; k < end; k++) {
        double label = labels[node] + costs[k];
        int head = heads[k];
        if (label < labels[head]
            && label < labels[head] - Tolerance.ROUNDING * Math.abs(labels[head])) {
          labels[head] = label;
          previous[head] = node;
          lowered[head] = true;
          changed = true;
        }
      }
      lowered[node] = false;
    }
    return changed;
  }

  private boolean predecessorsFormACycle() {
    int[] walk = new int[labels.length];
    for (int start = 0; start < walk.length; start++) {
      int node = start;
      for (; node != NONE && walk[node] == 0; node = previous[node]) {
        walk[node] = start + 1;
      }
      if (node != NONE && walk[node] == start + 1) {
        return true;
      }
    }
    return false;
  }
}
