package org.trapeze.engine.network.simplex;

import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * Chooses the arc that enters the {@link NetworkSimplex}'s tree: the best of a block of about
 * √arcs. That scans far fewer arcs than the best of all, and pivots far less than the first that
 * fits. It reads the simplex's own arrays.
 *
 * <p>A table's block is a few rows. Listed arcs usually come grouped by their places, so there a
 * block is made of short runs from all over the list, which halves the pivots. Keeping the
 * runners-up for the next pivot gains nothing, since a pivot moves most potentials that they depend
 * on.
 */
final class BlockPricing {
  /**
   * A block has about so many runs, and a run at least so many arcs, which uses whole lines of the
   * cache.
   */
  private static final int RUNS = 16;

  /** Strides of this share of the list spread the runs of a block most evenly. */
  private static final double GOLDEN_SECTION = 0.618;

  /** The chosen arc, the ends between which it would carry more, and what each unit would save. */
  int entering;

  int tail;
  int head;
  long violation;

  private final SignedBox box;

  /** The number of nodes, which is also the hub's number. */
  private final int nodes;

  /** How many rows or runs there are, how many make a block, and how far apart they are taken. */
  private final int runs;

  private final int runLength;
  private final int block;
  private final int stride;
  private final long[] costs;
  private final boolean[] turned;
  private final RootedTree tree;
  private final long[] width;
  private final boolean[] atHigh;
  private int next;

  BlockPricing(
      SignedBox box,
      long[] costs,
      boolean[] turned,
      RootedTree tree,
      long[] width,
      boolean[] atHigh) {
    this.box = box;
    this.costs = costs;
    this.turned = turned;
    this.tree = tree;
    this.width = width;
    this.atHigh = atHigh;
    nodes = box.nodes;
    runLength = Math.max(RUNS, (int) Math.sqrt(box.arcs) / RUNS);
    runs = box.isTable() ? box.sources : (box.arcs + nodes + runLength - 1) / runLength;
    block =
        (int)
            Math.ceil(
                Math.sqrt(
                    (double) runs / (box.isTable() ? Math.max(1, box.destinations) : runLength)));
    int step = box.isTable() ? 1 : Math.max(1, (int) (GOLDEN_SECTION * runs));
    while (!areCoprime(step, runs)) {
      step--;
    }
    stride = step;
  }

  private static boolean areCoprime(int one, int other) {
    return other == 0 ? one == 1 : areCoprime(other, one % other);
  }

  /** Returns whether some arc would save anything. */
  boolean findEntering() {
    violation = 0;
    for (int scanned = 1; scanned <= runs; scanned++) {
      int run = next;
      next += next + stride < runs ? stride : stride - runs;
      if (box.isTable()) {
        priceRow(run);
      } else {
        priceRun(run * runLength);
      }
      if (violation > 0 && scanned >= block) {
        return true;
      }
    }
    return violation > 0;
  }

  /** Prices a row, and the arcs to the hub of its source and of its share of the destinations. */
  private void priceRow(int row) {
    long[] potential = tree.potential;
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
    for (int node = row; node < nodes; node += sources) {
      priceHubArcs(node, potential[node]);
    }
  }

  /** Prices a run of the listed arcs, after which come the nodes' arcs to the hub. */
  private void priceRun(int first) {
    long most = violation;
    int best = -1;
    for (int arc = first, end = Math.min(box.arcs, first + runLength); arc < end; arc++) {
      long saving = tree.potentialOf(box.tail(arc)) - tree.potentialOf(box.head(arc)) - costs[arc];
      saving = turned[arc] ? -saving : saving;
      if (saving > most) {
        most = saving;
        best = arc;
      }
    }
    if (best >= 0) {
      consider(
          best,
          turned[best] ? box.head(best) : box.tail(best),
          turned[best] ? box.tail(best) : box.head(best),
          most);
    }
    for (int node = Math.max(0, first - box.arcs);
        node < Math.min(nodes, first + runLength - box.arcs);
        node++) {
      priceHubArcs(node, tree.potentialOf(node));
    }
  }

  private void priceHubArcs(int node, long price) {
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

  private void consider(int candidate, int from, int to, long saving) {
    if (saving > violation) {
      violation = saving;
      entering = candidate;
      tail = from;
      head = to;
    }
  }
}
