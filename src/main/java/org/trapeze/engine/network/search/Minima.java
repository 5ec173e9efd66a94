package org.trapeze.engine.network.search;

/** The inner loop of the searches for shortest paths. */
final class Minima {
  private Minima() {}

  /**
   * Lowers each distance to the base plus its cost, if that is less. It has no branch, so that the
   * compiler can use vector instructions.
   */
  static void lower(long[] distances, long[] costs, long base) {
    for (int k = 0; k < costs.length; k++) {
      long gain = costs[k] + base - distances[k];
      distances[k] += gain & -(gain >>> 63);
    }
  }
}
