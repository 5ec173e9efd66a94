package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * Adds to {@link DifferenceConstraints} what follows from each node's having to ship its least
 * quantity.
 *
 * <p>If source k uses the arc to j, then π_r − π_k ≤ most(r, j) − cL_kj for every node r. The arcs
 * in use are not known, so the limit is the best that r can hope for: k takes the admitted arcs
 * with the highest limits until they can carry its quantity. Destinations are alike.
 *
 * <p><b>Cost.</b> O((m + n)²) a pass where little follows, because each pair remembers the arc that
 * last showed that nothing does.
 */
final class ShippingRule {
  private final SignedBox box;
  private final long[] arcCapacities;
  private final Deadline deadline;

  /**
   * For each node and rival, the far end of that arc, which is its <em>support</em>. Rows are made
   * when they are needed.
   */
  private final int[][] supports;

  /** The far ends of the node's admitted arcs, with their low costs and capacities. */
  private final int[] ends;

  private final long[] costs;
  private final long[] capacities;
  private final long[] limits;

  /** The rivals whose limits fall, and their new limits. */
  private final int[] rivals;

  private final long[] newLimits;

  /** By far end, the low cost of an admitted arc that can carry the quantity alone. */
  private final long[] ampleCosts;

  /** Takes the most that each arc can carry, which the caller may lower at any time. */
  ShippingRule(SignedBox box, long[] arcCapacities, Deadline deadline) {
    this.box = box;
    this.arcCapacities = arcCapacities;
    this.deadline = deadline;
    supports = new int[box.nodes][0];
    ends = new int[box.nodes];
    costs = new long[box.nodes];
    capacities = new long[box.nodes];
    limits = new long[box.nodes];
    rivals = new int[box.nodes];
    newLimits = new long[box.nodes];
    ampleCosts = new long[box.nodes];
  }

  /** Returns a new array of the most that each arc can carry, as far as its capacity tells. */
  static long[] greatestAmounts(SignedBox box) {
    long[] amounts = new long[box.arcs];
    Arrays.setAll(amounts, arc -> box.isTable() ? SignedBox.UNLIMITED : box.greatestCapacity[arc]);
    return amounts;
  }

  /**
   * Passes over the nodes once, and returns whether each can ship within these signed quantities.
   */
  boolean apply(DifferenceConstraints differences, long[] low, long[] high) {
    for (int node = 0; node < box.nodes; node++) {
      long least = Math.max(low[node], -high[node]);
      if (least > 0 && differences.keeps(node)) {
        deadline.throwIfCancelled();
        int arcs = listArcs(differences, node, least, low, high);
        if (arcs == 0 || !limitRivals(differences, node, low[node] > 0, least, arcs)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the number of the node's admitted arcs, or 0 if they cannot carry its quantity. */
  private int listArcs(
      DifferenceConstraints differences, int node, long least, long[] low, long[] high) {
    boolean source = low[node] > 0;
    int[] own = (source ? box.arcsFrom() : box.arcsInto())[node];
    int[][] onward = source ? box.arcsFrom() : box.arcsInto();
    int arcs = 0;
    long total = 0;
    if (!box.isTable()) {
      Arrays.fill(ampleCosts, WholeCosts.CLOSED);
    }
    for (int k = 0; k < own.length; k++) {
      int arc = own[k];
      int far =
          box.isTable() ? (source ? box.sources + k : k) : box.tail(arc) + box.head(arc) - node;
      ampleCosts[far] = WholeCosts.CLOSED;
      if (differences.admits(source ? node : far, source ? far : node, arc)) {
        long farQuantity =
            onward[far].length > 0 ? least : Math.max(0, source ? -low[far] : high[far]);
        ends[arcs] = far;
        costs[arcs] = differences.lowCosts[arc];
        capacities[arcs] = Math.min(arcCapacities[arc], farQuantity);
        ampleCosts[far] = capacities[arcs] >= least ? costs[arcs] : WholeCosts.CLOSED;
        total = Math.min(least, total + capacities[arcs++]);
      }
    }
    return total < least ? 0 : arcs;
  }

  private boolean limitRivals(
      DifferenceConstraints differences, int node, boolean source, long least, int arcs) {
    if (supports[node].length == 0) {
      supports[node] = new int[box.nodes];
      Arrays.fill(supports[node], ends[0]);
    }
    int[] support = supports[node];
    boolean inColumn = differences.limitsAreInColumn(source);
    int count = 0;
    for (int rival = differences.firstKept; rival < differences.endKept; rival++) {
      long known =
          Math.min(DifferenceConstraints.UNBOUNDED, entry(differences, inColumn, rival, node));
      long ample = ampleCosts[support[rival]];
      if (ample != WholeCosts.CLOSED
          && entry(differences, inColumn, rival, support[rival]) - ample >= known) {
        continue;
      }
      long left = least;
      for (int k = 0; k < arcs && left > 0; k++) {
        limits[k] = entry(differences, inColumn, rival, ends[k]) - costs[k];
        if (limits[k] >= known) {
          left -= capacities[k];
          support[rival] = ends[k];
        }
      }
      if (left > 0) {
        rivals[count] = rival;
        newLimits[count++] = Covering.threshold(limits, capacities, arcs, least, known);
      }
    }
    return differences.limit(node, inColumn, rivals, newLimits, count);
  }

  private static long entry(
      DifferenceConstraints differences, boolean inColumn, int rival, int node) {
    return inColumn ? differences.row(rival)[node] : differences.row(node)[rival];
  }
}
