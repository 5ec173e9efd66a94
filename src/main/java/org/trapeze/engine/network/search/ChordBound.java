package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.SignedBox;
import org.trapeze.problem.Tolerance;

/**
 * Bounds Σ q·p over intervals of both. The most that q·p can be is U·p above 0 and L·p below, which
 * is convex in p, and so lies under its chord between the floor and the ceiling (Falk and Soland
 * 1969). The sum of the chords is linear, and its greatest value is a transportation problem whose
 * quantities are their slopes.
 *
 * <p>Since the totals balance, the sum stays the same when t is taken from the potentials of the
 * sources and added to the others. So the chords may have their kinks at any t. The bound is
 * tightest near the t at which their slopes balance too, as nothing is then gained by shifting all
 * potentials at once.
 *
 * <p>The problem is solved in whole numbers. Each chord is lifted until it clears both ends, so the
 * rounding of its slope cannot make the bound false, and the sum is rounded up.
 */
final class ChordBound {
  /** Slopes are counted in this many parts of a unit of quantity, if that overflows nothing. */
  private static final long REFINEMENT = 4096;

  private static final int NEWTON_STEPS = 3;

  final Pseudoflow flow;
  private final long refinement;
  private final int sources;
  private long shift;

  /** Starts in the middle of intervals that have been narrowed. */
  ChordBound(Intervals intervals) {
    sources = intervals.sources();
    long[] middle = new long[intervals.floor.length];
    Arrays.setAll(
        middle, node -> Math.floorDiv(intervals.floor[node] + intervals.ceiling[node], 2));
    flow = new Pseudoflow(middle);
    refinement =
        Math.max(1, Math.min(REFINEMENT, (1L << 61) / (1 + SignedBox.sum(intervals.greatest))));
  }

  ChordBound(ChordBound other) {
    flow = new Pseudoflow(other.flow);
    refinement = other.refinement;
    sources = other.sources;
  }

  /**
   * Returns a cost in whole units that no scenario exceeds. The intervals must have been narrowed.
   */
  double solve(Intervals intervals, ShortestAugmentingPaths paths) {
    long[] potential = flow.potential;
    shift = balancingShift(intervals);
    for (int node = 0; node < potential.length; node++) {
      flow.setQuantity(node, slope(intervals, node));
      if (potential[node] < intervals.floor[node] || potential[node] > intervals.ceiling[node]) {
        flow.setPotential(
            node,
            Math.max(intervals.floor[node], Math.min(intervals.ceiling[node], potential[node])));
      }
    }
    for (int node = 0; node < potential.length; node++) {
      if (potential[node]
          != (flow.unshipped[node] > 0 ? intervals.ceiling : intervals.floor)[node]) {
        paths.balance(
            flow, node, intervals.floor, intervals.ceiling, ShortestAugmentingPaths.AtBound.STOP);
      }
    }
    double bound = 0;
    for (int node = 0; node < potential.length; node++) {
      bound +=
          isLinear(intervals, node)
              ? lineFrom(intervals, node, potential[node])
              : Math.max(
                  lineFrom(intervals, node, intervals.floor[node]),
                  lineFrom(intervals, node, intervals.ceiling[node]));
    }
    return bound;
  }

  /** Returns about the t at which the slopes balance, by Newton's method. */
  private long balancingShift(Intervals intervals) {
    double farthest = 0;
    for (int node = 0; node < intervals.floor.length; node++) {
      farthest =
          Math.max(farthest, (double) Math.max(intervals.ceiling[node], -intervals.floor[node]));
    }
    double shift = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double surplus = 0;
      double fall = 0;
      for (int node = 0; node < intervals.floor.length; node++) {
        double range = (double) (intervals.ceiling[node] - intervals.floor[node]);
        double share =
            range == 0
                ? 0.5
                : ((double) intervals.ceiling[node] - (node < sources ? shift : -shift)) / range;
        double slope =
            (double) intervals.least[node]
                + (double) intervals.width(node) * Math.max(0, Math.min(1, share));
        surplus += node < sources ? slope : -slope;
        fall += range > 0 && share >= 0 && share <= 1 ? (double) intervals.width(node) / range : 0;
      }
      if (fall == 0) {
        break;
      }
      shift = Math.max(-farthest, Math.min(farthest, shift + surplus / fall));
    }
    return (long) shift;
  }

  /** Returns the potential at which the node's quantity turns from its least to its greatest. */
  private long kink(int node) {
    return node < sources ? shift : -shift;
  }

  private boolean isLinear(Intervals intervals, int node) {
    return intervals.floor[node] >= kink(node)
        || intervals.ceiling[node] <= kink(node)
        || intervals.width(node) == 0;
  }

  private long slope(Intervals intervals, int node) {
    if (isLinear(intervals, node)) {
      return (intervals.floor[node] >= kink(node) ? intervals.greatest : intervals.least)[node]
          * refinement;
    }
    double share =
        (double) (intervals.ceiling[node] - kink(node))
            / (double) (intervals.ceiling[node] - intervals.floor[node]);
    return intervals.least[node] * refinement
        + Math.round(share * (double) (intervals.width(node) * refinement));
  }

  /**
   * Returns the height, at the node's potential, of the line that has the chord's rounded slope and
   * meets the greatest q·p at this point. It is rounded up.
   */
  private double lineFrom(Intervals intervals, int node, long point) {
    double start =
        (double) (point > kink(node) ? intervals.greatest : intervals.least)[node]
            * (double) (point - kink(node));
    double rise =
        (double) flow.quantity[node]
            / (double) refinement
            * (double) (flow.potential[node] - point);
    return start + rise + Tolerance.ROUNDING * (Math.abs(start) + Math.abs(rise));
  }

  /** Returns the node's potential where the last bound was reached. */
  long potential(int node) {
    return flow.potential[node];
  }

  /**
   * Narrows by reduced costs. A potential that is held at a bound loses its unshipped quantity with
   * each unit that it moves away, and may not lose more than the slack. Returns whether any moved.
   */
  boolean narrow(Intervals intervals, double slack) {
    boolean narrowed = false;
    for (int node = 0; node < flow.potential.length; node++) {
      long loss = flow.unshipped[node];
      double steps =
          slack * (1 + Tolerance.ROUNDING) * (double) refinement / (double) Math.abs(loss);
      if (steps < (double) (intervals.ceiling[node] - intervals.floor[node])
          && (long) steps < intervals.ceiling[node] - intervals.floor[node]) {
        if (loss > 0) {
          intervals.floor[node] = intervals.ceiling[node] - (long) steps;
        } else {
          intervals.ceiling[node] = intervals.floor[node] + (long) steps;
        }
        narrowed = true;
      }
    }
    return narrowed;
  }
}
