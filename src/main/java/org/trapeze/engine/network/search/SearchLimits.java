package org.trapeze.engine.network.search;

import org.trapeze.engine.network.simplex.CostNetwork;

/**
 * How a search divides its work and its memory.
 *
 * @param branches how many open branches may wait by their bounds
 * @param taskNodes the most nodes that one task bounds
 * @param preferred the relaxation to use wherever it suits
 */
record SearchLimits(int branches, int taskNodes, Subnetwork.Method preferred) {
  /** The branches take about 16 MB with their paths, and a task some ten milliseconds. */
  static final SearchLimits USUAL = new SearchLimits(100_000, 400, Subnetwork.Method.INTERVALS);

  /** This gives the usual limits 32 MB for saved relaxations. */
  private static final int SAVED_BYTES_PER_BRANCH = 320;

  /** The work of a task, as arcs summed over its nodes. */
  private static final int TASK_ARCS = 600_000;

  /** A task bounds at least this many nodes, since the first costs as much as several. */
  private static final int FEWEST_NODES = 4;

  /**
   * Returns the memory for the relaxations of waiting branches. A sweep keeps a search for each
   * level, so a small heap allows less.
   */
  long savedBytes() {
    return Math.min(
        (long) branches * SAVED_BYTES_PER_BRANCH, Runtime.getRuntime().maxMemory() / 100);
  }

  /** Returns how many nodes a task bounds in this network. */
  int taskNodes(CostNetwork network) {
    return Math.min(taskNodes, Math.max(FEWEST_NODES, TASK_ARCS / network.costs.length));
  }
}
