package org.trapeze.engine.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * The residual network of a disjunct's cheapest plan, with Dijkstra's search on reduced costs. Node
 * {@code nodes} is a hub through which row and column sums change. Pushes last until {@link
 * #restore}.
 */
final class ResidualGraph {
  private static final long FAR = WholeCosts.CLOSED / 2;

  private final DisjunctBounds disjunct;
  private final SignedBox box;
  private final int hub;
  private final long[] costs;

  /** Amounts by destination and then source, as the search reads them. */
  private final double[] amounts;

  private final double[] sums;
  private final long[] potentials;
  private final double[] firstSums;
  private final long[] firstPotentials;
  private final Map<Integer, Double> firstAmounts = new HashMap<>();

  private final long[] distance;
  private final int[] previous;

  /** The nodes that have been reached but not settled. */
  private final int[] frontier;

  private int frontierSize;
  private int start;
  private int goal;
  private long pathCost;

  ResidualGraph(DisjunctBounds disjunct, long[] costs, NetworkSimplex solved) {
    this.disjunct = disjunct;
    this.costs = costs;
    box = disjunct.box;
    hub = box.nodes;
    amounts = new double[costs.length];
    sums = new double[hub];
    WholePlan plan = solved.plan();
    for (int k = 0; k < plan.arcs.length; k++) {
      int tail = box.tail(plan.arcs[k]);
      int head = box.head(plan.arcs[k]);
      amounts[cell(tail, head)] = (double) plan.amounts[k];
      sums[tail] += (double) plan.amounts[k];
      sums[head] += (double) plan.amounts[k];
    }
    potentials = new long[hub + 1];
    Arrays.setAll(potentials, solved::potential);
    firstSums = sums.clone();
    firstPotentials = potentials.clone();
    distance = new long[hub + 1];
    previous = new int[hub + 1];
    frontier = new int[hub + 1];
  }

  private int cell(int source, int destination) {
    return (destination - box.sources) * box.sources + source;
  }

  double amountOn(int arc) {
    return amountBetween(box.tail(arc), box.head(arc));
  }

  double amountBetween(int one, int other) {
    return amounts[cell(Math.min(one, other), Math.max(one, other))];
  }

  double sumAt(int node) {
    return sums[node];
  }

  /** Finds a cheapest path that does not use the arc in either direction, if there is one. */
  boolean findPath(int from, int to, int avoided) {
    start = from;
    goal = to;
    Arrays.fill(distance, FAR);
    distance[from] = 0;
    frontierSize = 0;
    for (int node = from; node != to; node = settleNearest()) {
      if (node == hub) {
        leaveHub();
      } else {
        leave(node, node == from ? box.tail(avoided) + box.head(avoided) - from : -1);
      }
      if (frontierSize == 0) {
        return false;
      }
    }
    pathCost = distance[to] + potentials[from] - potentials[to];
    return true;
  }

  private int settleNearest() {
    int nearest = 0;
    long least = FAR;
    for (int k = 0; k < frontierSize; k++) {
      if (distance[frontier[k]] < least) {
        least = distance[frontier[k]];
        nearest = k;
      }
    }
    if (distance[goal] == least) {
      return goal;
    }
    int node = frontier[nearest];
    frontier[nearest] = frontier[--frontierSize];
    return node;
  }

  private void leave(int node, int skipped) {
    long base = distance[node] - potentials[node];
    if (node < box.sources) {
      int row = node * box.destinations - box.sources;
      for (int head = box.sources; head < hub; head++) {
        long reached = base + costs[row + head] + potentials[head];
        if (reached < distance[head] && head != skipped) {
          reach(head, node, reached);
        }
      }
    } else {
      int column = cell(0, node);
      for (int tail = 0; tail < box.sources; tail++) {
        if (amounts[column + tail] > 0 && tail != skipped) {
          reach(tail, node, base - costs[box.arc(tail, node)] + potentials[tail]);
        }
      }
    }
    if (capacity(node, hub) > 0) {
      reach(hub, node, base);
    }
  }

  private void leaveHub() {
    for (int node = 0; node < hub; node++) {
      if (capacity(hub, node) > 0) {
        reach(node, hub, distance[hub] + potentials[node]);
      }
    }
  }

  private void reach(int node, int from, long reached) {
    if (reached < distance[node] && reached < distance[goal]) {
      if (distance[node] == FAR) {
        frontier[frontierSize++] = node;
      }
      distance[node] = reached;
      previous[node] = from;
    }
  }

  private double capacity(int from, int to) {
    if (from != hub && to != hub) {
      return from < to ? Double.POSITIVE_INFINITY : amounts[cell(to, from)];
    }
    int node = Math.min(from, to);
    return raisesSum(from, to)
        ? disjunct.greatest[node] - sums[node]
        : sums[node] - disjunct.least[node];
  }

  private boolean raisesSum(int from, int to) {
    return from == hub ? to < box.sources : from >= box.sources;
  }

  /** Returns the whole cost of the last path. */
  long pathCost() {
    return pathCost;
  }

  /** Returns how much the last path can take. */
  double pathCapacity() {
    double capacity = Double.POSITIVE_INFINITY;
    for (int node = goal; node != start; node = previous[node]) {
      capacity = Math.min(capacity, capacity(previous[node], node));
    }
    return capacity;
  }

  /** Sends the amount along the last path, and keeps the reduced costs from going negative. */
  void push(double amount) {
    for (int to = goal; to != start; to = previous[to]) {
      int from = previous[to];
      if (from == hub || to == hub) {
        sums[Math.min(from, to)] += raisesSum(from, to) ? amount : -amount;
      } else {
        int cell = cell(Math.min(from, to), Math.max(from, to));
        firstAmounts.putIfAbsent(cell, amounts[cell]);
        amounts[cell] += from < to ? amount : -amount;
      }
    }
    long atHub = Math.min(distance[hub], distance[goal]);
    for (int node = 0; node < hub; node++) {
      potentials[node] -= Math.min(distance[node], distance[goal]) - atHub;
    }
  }

  /** Returns to the cheapest plan. */
  void restore() {
    firstAmounts.forEach((cell, amount) -> amounts[cell] = amount);
    firstAmounts.clear();
    System.arraycopy(firstSums, 0, sums, 0, hub);
    System.arraycopy(firstPotentials, 0, potentials, 0, hub);
  }
}
