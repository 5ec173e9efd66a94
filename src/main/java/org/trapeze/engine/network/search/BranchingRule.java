package org.trapeze.engine.network.search;

/**
 * Chooses the potential whose sign a branch decides.
 *
 * <p>A node has as its <em>error</em> how far its chord can lie above q·p. Among those with the
 * greatest errors, the rule prefers one whose sign would narrow the other side most, whichever sign
 * it gets. It costs O(mn). Trying the candidates out saves half the nodes, but takes far longer
 * than they would.
 *
 * <p>Forbidden routes leave most ceilings far too high, and the chords with them. Where lanes are
 * many, the rule first splits such a potential at the largest cost. The upper part is soon closed.
 */
final class BranchingRule {
  /** A candidate has at least this share of the greatest error. */
  private static final double CANDIDATE = 0.5;

  /** With so many open arcs for each node, potentials seldom exceed the largest cost. */
  private static final int MANY_LANES = 6;

  private BranchingRule() {}

  /** Takes intervals that are not yet decided. The side that holds has the chords' potential. */
  static Constraint choose(CostRows network, Intervals intervals, ChordBound chords) {
    if (network.open < network.box.arcs && network.open >= MANY_LANES * network.nodes) {
      int top = 0;
      for (int node = 0; node < network.nodes; node++) {
        top = intervals.ceiling[node] > intervals.ceiling[top] ? node : top;
      }
      if (intervals.ceiling[top] > 2 * network.largest && intervals.floor[top] < network.largest) {
        return new Constraint(top, Constraint.ZERO, network.largest).negated();
      }
    }
    double greatest = 0;
    for (int node = 0; node < network.nodes; node++) {
      greatest = Math.max(greatest, error(intervals, node));
    }
    int chosen = 0;
    double best = 0;
    for (int node = 0; node < network.nodes; node++) {
      double error = error(intervals, node);
      double score = error >= CANDIDATE * greatest ? error * effect(network, intervals, node) : 0;
      if (score > best) {
        best = score;
        chosen = node;
      }
    }
    // The potential 0 goes with the shorter part of the interval.
    long limit = intervals.floor[chosen] + intervals.ceiling[chosen] >= 0 ? 0 : -1;
    Constraint below = new Constraint(chosen, Constraint.ZERO, limit);
    return chords.potential(chosen) <= limit ? below : below.negated();
  }

  /**
   * Over [−b, a], the chord lies up to width × ab / (a + b) above q·p. A quarter of the range is
   * added to that fraction, so that an interval which ends at 0 counts too.
   */
  private static double error(Intervals intervals, int node) {
    double above = (double) intervals.ceiling[node];
    double below = (double) -intervals.floor[node];
    double range = above + below;
    return intervals.width(node) == 0 || range == 0
        ? 0
        : (double) intervals.width(node) * (above * below / range + range / 4);
  }

  /**
   * Multiplies how much the two signs would narrow the other side. With p ≥ 0, each potential there
   * is at most its arc's cost c. With p ≤ 0 it is at least about 2 × (the node's cheapest cost) −
   * c, if costs follow distances. That is a guess, and serves only this choice.
   */
  private static double effect(CostRows network, Intervals intervals, int node) {
    long[] costs = network.rows[node];
    int first = network.firstOpposite(node);
    double lowered = 1;
    double raised = 1;
    for (int k = 0; k < costs.length; k++) {
      double width = (double) intervals.width(first + k);
      lowered += width * (double) Math.max(0, intervals.ceiling[first + k] - costs[k]);
      raised +=
          width
              * (double)
                  Math.max(0, 2 * network.cheapest[node] - costs[k] - intervals.floor[first + k]);
    }
    return lowered * raised;
  }
}
