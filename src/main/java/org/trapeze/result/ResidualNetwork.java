package org.trapeze.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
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

  /** A node's changes along arcs that the plan uses come first, and end here. */
  private final int[] usedEnd;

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
    BitSet used = new BitSet(tails.length);
    for (int arc = 0; arc < tails.length; arc++) {
      tails[arc] = circulation.tail(arc);
      first[tails[arc] + 2]++;
      if (amounts.canFall(arc)) {
        used.set(arc);
        first[circulation.head(arc) + 2]++;
      }
    }
    for (int k = 1; k < first.length; k++) {
      first[k] += first[k - 1];
    }
    heads = new int[first[first.length - 1]];
    costs = new double[heads.length];
    Scenario scenario = witness.scenario();
    for (int arc = used.nextSetBit(0); arc >= 0; arc = used.nextSetBit(arc + 1)) {
      double cost = circulation.cost(arc, scenario);
      int head = circulation.head(arc);
      add(tails[arc], head, amounts.canRise(arc) ? cost : RouteTable.FORBIDDEN);
      add(head, tails[arc], -cost);
    }
    usedEnd = Arrays.copyOfRange(first, 1, labels.length + 1);
    Network network = circulation.network();
    IntToDoubleFunction routeCosts = scenario.values(Parameter.COST).numbers();
    int unlimited = scenario.has(Parameter.CAPACITY) ? 0 : network.routes();
    for (int arc = 0; arc < unlimited; arc++) {
      if (!used.get(arc)) {
        add(tails[arc], network.to(arc), routeCosts.applyAsDouble(arc));
      }
    }
    for (int arc = unlimited; arc < tails.length; arc++) {
      if (!used.get(arc)) {
        add(
            tails[arc],
            circulation.head(arc),
            amounts.canRise(arc) ? circulation.cost(arc, scenario) : RouteTable.FORBIDDEN);
      }
    }
  }

  /**
   * Adds a change to its tail's list. Until all are added, {@code first[tail + 1]} is the next free
   * position in that list.
   */
  private void add(int tail, int head, double cost) {
    int change = first[tail + 1]++;
    heads[change] = head;
    costs[change] = cost + Tolerance.CHECK * Math.abs(cost);
  }

  /** The few arcs in use settle most labels, so that all arcs need only a pass or two. */
  boolean hasNegativeCycle() {
    return hasNegativeCycle(usedEnd)
        || hasNegativeCycle(Arrays.copyOfRange(first, 1, labels.length + 1));
  }

  private boolean hasNegativeCycle(int[] ends) {
    boolean[] lowered = new boolean[labels.length];
    Arrays.fill(lowered, true);
    for (int round = 1; relax(lowered, ends); round++) {
      // A cycle among the nodes' predecessors is negative, and shows long before the last round.
      if (round > labels.length || (Integer.bitCount(round) == 1 && predecessorsFormACycle())) {
        return true;
      }
    }
    return false;
  }

  /** Passes over the nodes whose labels have fallen, and returns whether any fell again. */
  private boolean relax(boolean[] lowered, int[] ends) {
    boolean changed = false;
    for (int node = 0; node < labels.length; node++) {
      for (int k = first[node], end = lowered[node] ? ends[node] : k; k < end; k++) {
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
