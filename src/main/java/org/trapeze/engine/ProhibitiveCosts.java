package org.trapeze.engine;

import java.util.Arrays;
import org.trapeze.problem.RouteTable;

/**
 * The one rule for a cost that means "never", such as 1e30 or 999999 among costs below 100.
 *
 * <p>Sort the costs by size. A <em>step</em> is a size that is over 1,000 times the one before it,
 * and over ten times any cycle of the smaller costs, which has at most 2 × nodes of them. The costs
 * from a step up are prohibitive, provided that none of them is negative.
 *
 * <p>The rule only says where special treatment is worth trying. Each treatment checks for itself
 * that it changes no answer.
 */
public final class ProhibitiveCosts {
  /** The least ratio of a step. */
  private static final double STEP = 1000;

  /** How many times a step must outweigh a cycle of the smaller costs. */
  private static final double CYCLE_MARGIN = 10;

  private ProhibitiveCosts() {}

  /** Returns whether a size is a step up from the next lower one. */
  static boolean isStep(double lower, double size, int nodes) {
    return lower > 0 && size > Math.max(STEP, CYCLE_MARGIN * 2 * nodes) * lower;
  }

  /**
   * Returns the size of the largest cost that is neither prohibitive nor forbidden, or 0 if there
   * is none.
   */
  public static double largestOrdinary(double[] costs, int nodes) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double cost : costs) {
      least = cost == 0 ? least : Math.min(least, Math.abs(cost));
      most = cost == RouteTable.FORBIDDEN ? most : Math.max(most, Math.abs(cost));
    }
    if (!isStep(least, most, nodes)) {
      return most;
    }
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    double ordinary = sorted.length == 0 ? 0 : Math.max(0, -sorted[0]);
    for (double cost : sorted) {
      if (cost == RouteTable.FORBIDDEN || isStep(ordinary, cost, nodes)) {
        break;
      }
      ordinary = Math.max(ordinary, cost);
    }
    return ordinary;
  }
}
