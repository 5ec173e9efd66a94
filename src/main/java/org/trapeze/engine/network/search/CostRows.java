package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;

/**
 * A network's costs as one row for each node, over the nodes of the other side. It is immutable.
 */
final class CostRows {
  final SignedBox box;
  final int sources;
  final int nodes;
  final long[][] rows;

  /** Each node's cheapest arc. */
  final long[] cheapest;

  /** The size of the largest cost. */
  final long largest;

  /** The number of open arcs. */
  final int open;

  CostRows(CostNetwork network) {
    largest = network.units.largest();
    int count = 0;
    box = network.box;
    sources = box.sources;
    nodes = box.nodes;
    rows = new long[nodes][];
    cheapest = new long[nodes];
    Arrays.fill(cheapest, WholeCosts.CLOSED);
    for (int j = sources; j < nodes; j++) {
      rows[j] = new long[sources];
    }
    for (int i = 0; i < sources; i++) {
      rows[i] = Arrays.copyOfRange(network.costs, i * box.destinations, (i + 1) * box.destinations);
      for (int j = sources; j < nodes; j++) {
        long cost = rows[i][j - sources];
        rows[j][i] = cost;
        count += cost == WholeCosts.CLOSED ? 0 : 1;
        cheapest[i] = Math.min(cheapest[i], cost);
        cheapest[j] = Math.min(cheapest[j], cost);
      }
    }
    open = count;
  }

  boolean isSource(int node) {
    return node < sources;
  }

  /** Returns the node that stands first in this node's row. */
  int firstOpposite(int node) {
    return node < sources ? sources : 0;
  }
}
