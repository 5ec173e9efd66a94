package org.trapeze.engine.network.search;

/** Finds how far down a ranking one must go before the items hold a given quantity. */
final class Covering {
  private Covering() {}

  /**
   * Returns the highest threshold, up to the ceiling, such that the items whose values reach it
   * hold the quantity and number at least one. All the items together must. It takes one pass over
   * them for each value that it goes down.
   */
  static long threshold(long[] values, long[] capacities, int items, long quantity, long ceiling) {
    long left = quantity;
    long above = Long.MAX_VALUE;
    for (long threshold = ceiling; ; ) {
      long next = Long.MIN_VALUE;
      for (int k = 0; k < items; k++) {
        if (values[k] < threshold) {
          next = Math.max(next, values[k]);
        } else if (values[k] < above) {
          left -= capacities[k];
          if (left <= 0) {
            return threshold;
          }
        }
      }
      above = threshold;
      threshold = next;
    }
  }
}
