package org.trapeze.engine.network.simplex;

import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * Chooses the arc that enters the {@link NetworkSimplex}'s tree: the best of a block of arcs. That
 * scans far fewer arcs than the best of all, and pivots far less than the first that fits. It reads
 * the simplex's own arrays.
 */
final class BlockPricing {
  /** The chosen arc, the ends between which it would carry more, and what each unit would save. */
  int entering;

  int tail;
  int head;
  long violation;

  private final SignedBox box;

  /** The number of nodes, which is also the hub's number. */
  private final int nodes;

  /** How many rows of a table, or arcs of any other network, are priced before the best enters. */
  private final int block;

  private final long[] costs;
  private final boolean[] turned;
  private final long[] potential;
  private final long[] width;
  private final boolean[] atHigh;
  private int next;

  BlockPricing(
      SignedBox box,
      long[] costs,
      boolean[] turned,
      long[] potential,
      long[] width,
      boolean[] atHigh) {
    this.box = box;
    this.costs = costs;
    this.turned = turned;
    this.potential = potential;
    this.width = width;
    this.atHigh = atHigh;
    nodes = box.nodes;
    block =
        (int)
            Math.ceil(
                Math.sqrt(
                    box.isTable()
                        ? (double) box.sources / Math.max(1, box.destinations)
                        : box.arcs + nodes));
  }

  /** Returns whether some arc would save anything. */
  boolean findEntering() {
    violation = 0;
    return box.isTable() ? findInRows() : findInList();
  }

  private boolean findInRows() {
    int sources = box.sources;
    for (int scanned = 1; scanned <= sources; scanned++) {
      int row = next;
      next = row + 1 == sources ? 0 : row + 1;
      priceRow(row);
      priceHubArcs(row);
      for (int node = sources + row; node < nodes; node += sources) {
        priceHubArcs(node);
      }
      if (violation > 0 && scanned >= block) {
        return true;
      }
    }
    return violation > 0;
  }

  /** Goes round the listed arcs and then the nodes' arcs to the hub. */
  private boolean findInList() {
    int all = box.arcs + nodes;
    for (int scanned = 1; scanned <= all; scanned++) {
      int candidate = next;
      next = candidate + 1 == all ? 0 : candidate + 1;
      if (candidate >= box.arcs) {
        priceHubArcs(candidate - box.arcs);
      } else {
        int tail = box.tail(candidate);
        int head = box.head(candidate);
        long saving = potential[tail] - potential[head] - costs[candidate];
        if (turned[candidate]) {
          consider(candidate, /* tail= */ head, /* head= */ tail, -saving);
        } else {
          consider(candidate, tail, head, saving);
        }
      }
      if (violation > 0 && scanned >= block) {
        return true;
      }
    }
    return violation > 0;
  }

  private void priceRow(int row) {
    int sources = box.sources;
    int destinations = box.destinations;
    int first = row * destinations;
    long least = potential[row] - violation;
    int column = -1;
    for (int j = 0; j < destinations; j++) {
      long price = costs[first + j] + potential[sources + j];
      if (price < least) {
        least = price;
        column = j;
      }
    }
    if (column >= 0) {
      consider(first + column, row, sources + column, potential[row] - least);
    }
  }

  private void priceHubArcs(int node) {
    long price = potential[node];
    if (width[node] > 0) {
      if (atHigh[node]) {
        consider(NetworkSimplex.FREE, node, nodes, price);
      } else {
        consider(NetworkSimplex.FREE, nodes, node, -price);
      }
    }
    consider(NetworkSimplex.EXIT, node, nodes, price - WholeCosts.BIG_M);
    consider(NetworkSimplex.ENTRY, nodes, node, -WholeCosts.BIG_M - price);
  }

  private void consider(int candidate, int tail, int head, long saving) {
    if (saving > violation) {
      violation = saving;
      entering = candidate;
      this.tail = tail;
      this.head = head;
    }
  }
}
