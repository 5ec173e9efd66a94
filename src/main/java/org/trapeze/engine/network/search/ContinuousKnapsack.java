package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.Comparator;
import org.trapeze.engine.SignedBox;

/**
 * Maximises Σ y·π over the balanced scenarios of a box: the highest potentials are filled first
 * (Dantzig 1957). It takes one sort.
 */
final class ContinuousKnapsack {
  /** Up to this many nodes an insertion sort is quicker, since the last order is nearly right. */
  private static final int FEW_NODES = 500;

  private final SignedBox box;
  private final long spare;
  private int[] order;

  ContinuousKnapsack(SignedBox box) {
    this.box = box;
    spare = -SignedBox.sum(box.low);
    order = new int[box.nodes];
    Arrays.setAll(order, node -> node);
  }

  /** Returns the best signed quantities for these potentials. */
  long[] fill(long[] potentials) {
    sort(potentials);
    long[] quantities = box.low.clone();
    long left = spare;
    for (int k = 0; k < order.length && left > 0; k++) {
      int node = order[k];
      long raise = Math.min(left, box.high[node] - box.low[node]);
      quantities[node] += raise;
      left -= raise;
    }
    return quantities;
  }

  private void sort(long[] potentials) {
    if (order.length > FEW_NODES) {
      order =
          Arrays.stream(order)
              .boxed()
              .sorted(Comparator.comparingLong(node -> -potentials[node]))
              .mapToInt(node -> node)
              .toArray();
      return;
    }
    for (int k = 1; k < order.length; k++) {
      int node = order[k];
      int place = k;
      for (; place > 0 && potentials[order[place - 1]] < potentials[node]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = node;
    }
  }
}
