package org.trapeze.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Moves as much of the nodes' excess as it can to the nodes with a deficit, on arcs with a least
 * and a greatest amount.
 *
 * <p><b>Method.</b> Dinic's (1970): each phase labels the nodes by their distance from an excess,
 * and then saturates all paths along which the labels rise. Limits may be widened between runs, and
 * the next run goes on from the last flow.
 *
 * <p><b>Cost.</b> O(nodes² × arcs) at worst, and usually a few passes over the arcs.
 */
final class MaximumFlow {
  private static final int UNREACHED = -1;

  private final long[] excess;

  /** Arc k is a forward step 2k and a backward step 2k + 1. Each has a head and some room. */
  private final int[] heads;

  private final long[] room;
  private final long[] amounts;

  /** The steps that leave each node. */
  private final int[] first;

  private final int[] steps;
  private final int[] distance;

  /** Starts with the least amount on each arc, and no room on any. */
  MaximumFlow(int nodes, int[] tails, int[] arcHeads, long[] least) {
    excess = new long[nodes];
    distance = new int[nodes];
    amounts = least.clone();
    heads = new int[2 * tails.length];
    room = new long[heads.length];
    first = new int[nodes + 1];
    for (int arc = 0; arc < tails.length; arc++) {
      heads[2 * arc] = arcHeads[arc];
      heads[2 * arc + 1] = tails[arc];
      first[tails[arc] + 1]++;
      first[arcHeads[arc] + 1]++;
      excess[tails[arc]] -= least[arc];
      excess[arcHeads[arc]] += least[arc];
    }
    for (int node = 0; node < nodes; node++) {
      first[node + 1] += first[node];
    }
    steps = new int[heads.length];
    int[] next = first.clone();
    for (int step = 0; step < heads.length; step++) {
      steps[next[heads[step ^ 1]]++] = step;
    }
  }

  /** Lets the arc's amount move within these limits, or toward them if it lies outside. */
  void allow(int arc, long least, long greatest) {
    room[2 * arc] = Math.max(0, greatest - amounts[arc]);
    room[2 * arc + 1] = Math.max(0, amounts[arc] - least);
  }

  long amount(int arc) {
    return amounts[arc];
  }

  /** Returns whether all the excess could be moved. */
  boolean run(Deadline deadline) {
    int[] path = new int[excess.length];
    while (label(1)) {
      deadline.throwIfCancelled();
      int[] current = first.clone();
      for (int node = 0; node < excess.length; node++) {
        drain(node, current, path);
      }
    }
    return Arrays.stream(excess).allMatch(rest -> rest == 0);
  }

  /** Returns the nodes that the excess which is left can reach. They overflow. */
  BitSet stranded() {
    return reached(1);
  }

  /**
   * Returns the nodes from which the deficits that are left can be reached. The others overflow.
   */
  BitSet starved() {
    return reached(-1);
  }

  private BitSet reached(int sign) {
    label(sign);
    BitSet nodes = new BitSet();
    IntStream.range(0, distance.length)
        .filter(node -> distance[node] != UNREACHED)
        .forEach(nodes::set);
    return nodes;
  }

  /**
   * Searches breadth first from the excesses, or back from the deficits, and returns whether the
   * two meet.
   */
  private boolean label(int sign) {
    int[] queue = new int[excess.length];
    int size = 0;
    for (int node = 0; node < excess.length; node++) {
      distance[node] = Long.signum(excess[node]) == sign ? 0 : UNREACHED;
      if (distance[node] == 0) {
        queue[size++] = node;
      }
    }
    boolean met = false;
    for (int done = 0; done < size; done++) {
      int node = queue[done];
      met |= Long.signum(excess[node]) == -sign;
      for (int k = first[node]; k < first[node + 1]; k++) {
        int step = steps[k];
        if (room[sign > 0 ? step : step ^ 1] > 0 && distance[heads[step]] == UNREACHED) {
          distance[heads[step]] = distance[node] + 1;
          queue[size++] = heads[step];
        }
      }
    }
    return met;
  }

  /** Sends a node's excess along paths of rising labels, until none is left of either. */
  private void drain(int start, int[] current, int[] path) {
    int length = 0;
    for (int node = start; excess[start] > 0; ) {
      if (excess[node] < 0) {
        augment(start, node, path, length);
        length = 0;
        node = start;
      } else if (current[node] == first[node + 1]) {
        if (length == 0) {
          return;
        }
        node = heads[path[--length] ^ 1];
        current[node]++;
      } else if (room[steps[current[node]]] > 0
          && distance[heads[steps[current[node]]]] == distance[node] + 1) {
        path[length++] = steps[current[node]];
        node = heads[path[length - 1]];
      } else {
        current[node]++;
      }
    }
  }

  private void augment(int start, int end, int[] path, int length) {
    long amount = Math.min(excess[start], -excess[end]);
    for (int k = 0; k < length; k++) {
      amount = Math.min(amount, room[path[k]]);
    }
    for (int k = 0; k < length; k++) {
      room[path[k]] -= amount;
      room[path[k] ^ 1] += amount;
      amounts[path[k] >> 1] += (path[k] & 1) == 0 ? amount : -amount;
    }
    excess[start] -= amount;
    excess[end] += amount;
  }
}
