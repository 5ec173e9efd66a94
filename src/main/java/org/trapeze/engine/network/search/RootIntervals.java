package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.CostNetwork;

/**
 * The intervals at the root of a search, and a first bound. It is immutable.
 *
 * <p>The median is not known yet, so one central node's potential is fixed at 0 and the others are
 * narrowed from there. The median lies between that of the floors and that of the ceilings, and
 * subtracting this range gives intervals about the median.
 */
final class RootIntervals {
  /** The widest interval that keeps all sums of a few potentials and costs from overflowing. */
  private static final long MAX_REACH = WholeCosts.BIG_M / 32;

  private final Narrowing narrowing;

  /**
   * Takes a connected network that {@link #suits}, has a plan, and holds more than one scenario.
   */
  RootIntervals(CostNetwork network, Deadline deadline) {
    SignedBox box = network.box;
    CostRows rows = new CostRows(network);
    narrowing = pinned(network, rows, new ShortestAugmentingPaths(rows, deadline));
    Intervals pinned = narrowing.intervals;
    long lowest = median(box, pinned.floor, pinned.ceiling);
    long highest = median(box, pinned.ceiling, pinned.floor);

    narrowing.shift(lowest, highest);
  }

  /** Returns a copy of the intervals, with their solved extreme scenarios to start from. */
  Narrowing start() {
    return new Narrowing(narrowing);
  }

  /** Returns whether it is a table whose costs share one unit, and are small enough. */
  static boolean suits(CostNetwork network) {
    return network.box.isTable()
        && network.units.isUniform()
        && reach(network) <= (double) MAX_REACH;
  }

  /**
   * Returns a real cost that no scenario of such a network exceeds, whether or not a cut is tight.
   */
  static double bound(CostNetwork network, Deadline deadline) {
    CostRows rows = new CostRows(network);
    ShortestAugmentingPaths paths = new ShortestAugmentingPaths(rows, deadline);
    Intervals pinned = pinned(network, rows, paths).intervals;
    return Math.floor(new ChordBound(pinned).solve(pinned, paths)) * network.unit();
  }

  /** Returns the intervals when the central node's potential is 0. */
  private static Narrowing pinned(
      CostNetwork network, CostRows rows, ShortestAugmentingPaths paths) {
    long[] floor = new long[rows.nodes];
    long[] ceiling = new long[rows.nodes];
    Arrays.fill(floor, (long) -reach(network));
    Arrays.fill(ceiling, (long) reach(network));
    Narrowing narrowing = new Narrowing(rows, new Intervals(network.box, floor, ceiling));
    int centre = centre(rows, network.units.largest());
    narrowing.impose(new Constraint(centre, Constraint.ZERO, 0));
    narrowing.impose(new Constraint(Constraint.ZERO, centre, 0));
    if (!narrowing.withoutSigns(paths, new TightArcRule(rows))) {
      throw new IllegalStateException("a network with a plan has no potentials");
    }
    return narrowing;
  }

  /**
   * Returns the most by which two optimal potentials need differ. A path of tight arcs joins any
   * two nodes, and if all arcs are open it has at most three.
   */
  private static double reach(CostNetwork network) {
    SignedBox box = network.box;
    return (network.isComplete() ? 4.0 : 2.0 * Math.min(box.sources, box.destinations) + 2)
        * (double) network.units.largest();
  }

  /**
   * Returns a node that is likely to be near the median: one with over a quarter of all the width,
   * as a dummy has, or else the one whose arcs cost least on average.
   */
  private static int centre(CostRows rows, long largest) {
    SignedBox box = rows.box;
    long width = SignedBox.sum(box.high) - SignedBox.sum(box.low);
    int centre = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < rows.nodes; node++) {
      double total = 0;
      for (long cost : rows.rows[node]) {
        total += (double) Math.min(cost, 2 * largest);
      }
      if (box.high[node] - box.low[node] > width / 4) {
        return node;
      }
      if (total / rows.rows[node].length < least) {
        least = total / rows.rows[node].length;
        centre = node;
      }
    }
    return centre;
  }

  /** Returns the median π, given p at the sources and at the destinations. */
  private static long median(SignedBox box, long[] atSources, long[] atDestinations) {
    long[] potentials = new long[box.nodes];
    Arrays.setAll(potentials, node -> node < box.sources ? atSources[node] : -atDestinations[node]);
    long[] filled = new ContinuousKnapsack(box).fill(potentials);
    long median = Long.MIN_VALUE;
    for (int node = 0; node < box.nodes; node++) {
      median = filled[node] < box.high[node] ? Math.max(median, potentials[node]) : median;
    }
    return median;
  }
}
