package org.trapeze.engine.network.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.engine.SignedBox;

/** A plan in whole units: some arcs, and the amount on each, which may be 0. */
public final class WholePlan {
  public final int[] arcs;
  public final long[] amounts;

  WholePlan(int[] arcs, long[] amounts) {
    this.arcs = arcs;
    this.amounts = amounts;
  }

  /** Returns the plans of separate networks as one. */
  public static WholePlan union(List<WholePlan> plans) {
    if (plans.size() == 1) {
      return plans.get(0);
    }
    return new WholePlan(
        plans.stream().flatMapToInt(plan -> Arrays.stream(plan.arcs)).toArray(),
        plans.stream().flatMapToLong(plan -> Arrays.stream(plan.amounts)).toArray());
  }

  /** Takes a plan among these nodes of a larger network, and numbers its arcs as that does. */
  public WholePlan embedded(SignedBox larger, BitSet nodes) {
    int[] numbers = nodes.stream().toArray();
    SignedBox own = larger.restrictedTo(nodes);
    return new WholePlan(
        Arrays.stream(arcs)
            .map(arc -> larger.arc(numbers[own.tail(arc)], numbers[own.head(arc)]))
            .toArray(),
        amounts);
  }

  /**
   * Takes a plan {@linkplain SignedBox#withSecondArcs with second arcs} after so many, and adds
   * each to its first.
   */
  public WholePlan merged(int firstArcs, int[] doubled) {
    if (doubled.length == 0) {
      return this;
    }
    long[] sums = new long[firstArcs];
    for (int k = 0; k < arcs.length; k++) {
      sums[arcs[k] < firstArcs ? arcs[k] : doubled[arcs[k] - firstArcs]] += amounts[k];
    }
    int[] used = IntStream.range(0, firstArcs).filter(arc -> sums[arc] > 0).toArray();
    return new WholePlan(used, Arrays.stream(used).mapToLong(arc -> sums[arc]).toArray());
  }

  /** Returns the positions of the arcs that carry anything, the fullest first. */
  public int[] byFallingAmount() {
    long[] sorted = amounts.clone();
    Arrays.sort(sorted);
    int[] order = new int[arcs.length];
    int[] ties = new int[arcs.length];
    int used = 0;
    for (int k = 0; k < arcs.length; k++) {
      if (amounts[k] > 0) {
        int place = Arrays.binarySearch(sorted, amounts[k]);
        while (place + 1 < sorted.length && sorted[place + 1] == amounts[k]) {
          place++;
        }
        order[arcs.length - 1 - place + ties[place]++] = k;
        used++;
      }
    }
    return Arrays.copyOf(order, used);
  }

  public long amountOn(int arc) {
    for (int k = 0; k < arcs.length; k++) {
      if (arcs[k] == arc) {
        return amounts[k];
      }
    }
    return 0;
  }

  /** Returns the cost of the whole units, at a real price for each arc. */
  public double priceAt(double[] prices) {
    double total = 0;
    for (int k = 0; k < arcs.length; k++) {
      total += (double) amounts[k] * prices[arcs[k]];
    }
    return total;
  }
}
