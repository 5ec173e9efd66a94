package org.trapeze.engine.network.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.NetworkSimplex;

/** Completes a degenerate optimal plan to an optimal basis, from which a walk can start. */
public final class BasisCompletion {
  private BasisCompletion() {}

  /**
   * Writes the parents of an optimal basis for the scenario that the simplex has just solved.
   *
   * <p>It grows each tree as Prim's algorithm would, over the arcs of the plan first. When none is
   * left, it shifts the tree's potentials until an arc to the outside becomes tight.
   */
  public static void of(SignedBox box, long[] costs, NetworkSimplex solved, int[] parent) {
    long[] potentials = new long[box.nodes];
    Arrays.setAll(potentials, solved::potential);
    boolean[] joined = new boolean[box.nodes];
    BitSet planned = new BitSet();
    Arrays.stream(solved.plan().arcs).forEach(planned::set);
    for (int root = 0; root < box.nodes; root++) {
      if (!joined[root]) {
        parent[root] = root;
        join(box, root, planned, parent, joined);
        for (int arc = tightest(box, costs, potentials, joined);
            arc >= 0;
            arc = tightest(box, costs, potentials, joined)) {
          int tail = box.tail(arc);
          int head = box.head(arc);
          long slack = costs[arc] - potentials[tail] + potentials[head];
          for (int node = 0; node < box.nodes; node++) {
            potentials[node] += joined[node] ? (joined[tail] ? slack : -slack) : 0;
          }
          int outside = joined[tail] ? head : tail;
          parent[outside] = tail + head - outside;
          join(box, outside, planned, parent, joined);
        }
      }
    }
  }

  /** Joins the node and all that the plan's arcs connect to it. */
  private static void join(
      SignedBox box, int first, BitSet planned, int[] parent, boolean[] joined) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
    joined[first] = true;
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      int end = node < box.sources ? box.nodes : box.sources;
      for (int other = node < box.sources ? box.sources : 0; other < end; other++) {
        if (!joined[other] && planned.get(box.arc(node, other))) {
          joined[other] = true;
          parent[other] = node;
          waiting.add(other);
        }
      }
    }
  }

  /** Returns the open arc with the least reduced cost that has just one end joined, or −1. */
  private static int tightest(SignedBox box, long[] costs, long[] potentials, boolean[] joined) {
    int tightest = -1;
    long least = Long.MAX_VALUE;
    for (int tail = 0, arc = 0; tail < box.sources; tail++) {
      for (int head = box.sources; head < box.nodes; head++, arc++) {
        long slack = costs[arc] - potentials[tail] + potentials[head];
        if (joined[tail] != joined[head] && costs[arc] != WholeCosts.CLOSED && slack < least) {
          least = slack;
          tightest = arc;
        }
      }
    }
    return tightest;
  }
}
