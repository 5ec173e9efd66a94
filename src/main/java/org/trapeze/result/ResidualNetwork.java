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

  /** The changes that leave each node, as linked lists. */
  private final int[] first;

  private final int[] next;
  private final int[] heads;
  private final double[] costs;
  private int changes;
  private final double[] labels;
  private final int[] previous;

  ResidualNetwork(Witness witness, ArcAmounts amounts) {
    Circulation circulation = amounts.circulation();
    first = new int[circulation.nodes()];
    labels = new double[first.length];
    previous = new int[first.length];
    Arrays.fill(first, NONE);
    Arrays.fill(previous, NONE);
    int most =
        2 * circulation.arcs() - circulation.network().routes() + witness.plan().shipments().size();
    next = new int[most];
    heads = new int[most];
    costs = new double[most];
    for (int arc = 0; arc < circulation.arcs(); arc++) {
      double cost = circulation.cost(arc, witness.scenario());
      if (cost != RouteTable.FORBIDDEN && amounts.canRise(arc)) {
        add(circulation.tail(arc), circulation.head(arc), cost);
      }
      if (amounts.canFall(arc)) {
        add(circulation.head(arc), circulation.tail(arc), -cost);
      }
    }
  }

  private void add(int tail, int head, double cost) {
    heads[changes] = head;
    costs[changes] = cost + Tolerance.CHECK * Math.abs(cost);
    next[changes] = first[tail];
    first[tail] = changes++;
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
      for (int k = lowered[node] ? first[node] : NONE; k != NONE; k = next[k]) {
        double label = labels[node] + costs[k];
        int head = heads[k];
        if (label < labels[head] - Tolerance.ROUNDING * Math.abs(labels[head])) {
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
