package org.trapeze.engine.network.search;

/**
 * Narrows potentials by the fact that a node must ship its least quantity on tight arcs.
 *
 * <p>If node k uses the arc to j, then p_j = c_kj − p_k, so every rival r on k's side has p_r ≤
 * c_rj − p_j. The arc is not known, so the rival's ceiling is the best that it can hope for: k
 * takes the arcs that cap r least, until their far ends can hold its quantity. A node that ships
 * nothing still has one tight arc, since the potentials can be taken at a vertex. The cost is O(mn)
 * a node at worst, and usually O(m + n).
 */
final class TightArcRule {
  private final CostRows network;

  /**
   * The arcs of the node that can be tight: their places in its row, and their far ends' floors.
   */
  private final int[] places;

  private final long[] floors;
  private final long[] capacities;
  private final long[] caps;

  TightArcRule(CostRows network) {
    this.network = network;
    places = new int[network.nodes];
    floors = new long[network.nodes];
    capacities = new long[network.nodes];
    caps = new long[network.nodes];
  }

  /**
   * Lowers the ceilings of the node's rivals, and returns whether the node can ship its quantity.
   */
  boolean apply(int node, Intervals intervals) {
    long[] costs = network.rows[node];
    int first = network.firstOpposite(node);
    long capacity = 0;
    int arcs = 0;
    for (int k = 0; k < costs.length; k++) {
      if (intervals.ceiling[node] + intervals.ceiling[first + k] >= costs[k]) {
        places[arcs] = k;
        floors[arcs] = Math.max(intervals.floor[first + k], costs[k] - intervals.ceiling[node]);
        capacities[arcs++] = intervals.greatest[first + k];
        capacity += intervals.greatest[first + k];
      }
    }
    if (arcs == 0 || capacity < intervals.least[node]) {
      return false;
    }
    int end = first == 0 ? network.nodes : network.sources;
    for (int rival = first == 0 ? network.sources : 0; rival < end; rival++) {
      long[] rivalCosts = network.rows[rival];
      for (int k = 0; k < arcs; k++) {
        caps[k] = rivalCosts[places[k]] - floors[k];
      }
      intervals.ceiling[rival] =
          Covering.threshold(
              caps, capacities, arcs, intervals.least[node], intervals.ceiling[rival]);
    }
    return true;
  }
}
