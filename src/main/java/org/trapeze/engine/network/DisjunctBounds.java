package org.trapeze.engine.network;

import java.util.stream.IntStream;
import org.trapeze.engine.Scale;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Side;

/**
 * One disjunct of the paper's model: bounds on the row and column sums of a plan, in whole units.
 * As in the paper, the side that is served may be sent more than it asks for.
 */
final class DisjunctBounds {
  final SignedBox box;
  final Scale scale;

  /** The bounds on each node's sum. Unlike the box's, the upper ones are not capped. */
  final double[] least;

  final double[] greatest;

  /** What the capped side can give beyond what the served side needs. */
  private final double slack;

  /**
   * With a surplus, rows ≤ aU and columns ≥ bL. With a shortage, rows ≥ aL and columns ≤ bU. With
   * neither, every sum lies in its interval.
   */
  DisjunctBounds(Box real, WholeQuantities quantities, Disjunct disjunct) {
    boolean surplus = disjunct == Disjunct.SURPLUS;
    boolean shortage = disjunct == Disjunct.SHORTAGE;
    int sources = real.sources();
    int nodes = sources + real.destinations();
    scale = quantities.scale();
    long[] low = new long[nodes];
    long[] high = new long[nodes];
    least = new double[nodes];
    greatest = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      Parameter parameter = node < sources ? Parameter.SUPPLY : Parameter.DEMAND;
      int index = node < sources ? node : node - sources;
      low[node] = quantities.get(parameter, index, Side.MIN);
      high[node] = quantities.get(parameter, index, Side.MAX);
      double uncapped = real.high().get(parameter, index) / scale.real(1);
      greatest[node] =
          uncapped > (1 + Tolerance.CHECK) * (double) high[node] ? uncapped : (double) high[node];
    }
    long beyondAll = 1 + SignedBox.sum(high);
    for (int node = 0; node < nodes; node++) {
      boolean source = node < sources;
      boolean served = source ? shortage : surplus;
      low[node] = (source ? surplus : shortage) ? 0 : low[node];
      high[node] = served ? beyondAll : high[node];
      least[node] = (double) low[node];
      greatest[node] = served ? Double.POSITIVE_INFINITY : greatest[node];
    }
    box = new SignedBox(sources, low, high);
    slack =
        IntStream.range(0, nodes)
            .mapToDouble(node -> isServed(node) ? -least[node] : greatest[node])
            .reduce(0, Double::sum);
  }

  /** Returns whether the node's sum has no upper bound. */
  boolean isServed(int node) {
    return greatest[node] == Double.POSITIVE_INFINITY;
  }

  /** Returns whether either side is served. */
  boolean isOneSided() {
    return isServed(0) || isServed(box.sources);
  }

  /** Returns the most that the arc's two ends allow, if the others are to get their least. */
  double capacity(int arc) {
    return Math.min(most(box.tail(arc)), most(box.head(arc)));
  }

  private double most(int node) {
    return isServed(node) ? least[node] + slack : greatest[node];
  }
}
