package org.trapeze.engine;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.RouteTable;

/**
 * Looks for any plan of one disjunct, by a {@link MaximumFlow} on its {@link Circulation} in whole
 * units.
 */
final class DisjunctFlow {
  /** What the flow must serve. */
  enum Scope {
    /** Any scenario of the box. */
    ANY,
    /** The one scenario that is hardest to serve. */
    HARDEST,
    /** Any scenario's totals: all places count as one, which is enough if every route is open. */
    TOTALS
  }

  private static final int NONE = -1;

  private final WholeEnds rounded;
  private final long[] ends;
  private final int nodes;
  private final int[] tails;
  private final int[] heads;
  private final double[] costs;

  /** For each open arc, the positions of the ends that limit it from below and from above. */
  private final int[] floors;

  private final int[] limits;

  /**
   * @param position gives the position of a number's lower end, or −1
   * @param ends the ends as they stand, which {@link #mend} moves
   */
  DisjunctFlow(
      Box box,
      Disjunct disjunct,
      ToIntBiFunction<Parameter, Integer> position,
      WholeEnds rounded,
      long[] ends,
      Scope scope) {
    this.rounded = rounded;
    this.ends = ends;
    Circulation circulation = new Circulation(box.network(), disjunct);
    nodes = circulation.nodes();
    boolean hardest = scope == Scope.HARDEST;
    int first = scope == Scope.TOTALS ? box.network().routes() : 0;
    IntUnaryOperator pooled = node -> scope == Scope.TOTALS && node != circulation.hub() ? 0 : node;
    double[] all =
        IntStream.range(first, circulation.arcs())
            .mapToDouble(arc -> circulation.cost(arc, box.high()))
            .toArray();
    int[] open =
        IntStream.range(0, all.length).filter(k -> all[k] != RouteTable.FORBIDDEN).toArray();
    tails = new int[open.length];
    heads = new int[open.length];
    costs = new double[open.length];
    floors = new int[open.length];
    limits = new int[open.length];
    for (int k = 0; k < open.length; k++) {
      int arc = first + open[k];
      tails[k] = pooled.applyAsInt(circulation.tail(arc));
      heads[k] = pooled.applyAsInt(circulation.head(arc));
      costs[k] = all[open[k]];
      Parameter floor = circulation.floor(arc);
      Parameter limit = circulation.limit(arc);
      int lower =
          floor == null || !box.low().has(floor)
              ? NONE
              : position.applyAsInt(floor, circulation.index(arc));
      int upper =
          limit == null || !box.low().has(limit)
              ? NONE
              : position.applyAsInt(limit, circulation.index(arc));
      floors[k] = lower != NONE && hardest ? lower + 1 : lower;
      limits[k] = upper != NONE && (!hardest || circulation.isFixed(arc)) ? upper + 1 : upper;
    }
  }

  private long least(int arc) {
    return floors[arc] == NONE ? 0 : ends[floors[arc]];
  }

  private long greatest(int arc) {
    return limits[arc] == NONE ? SignedBox.UNLIMITED : ends[limits[arc]];
  }

  private long allowance(int end) {
    return rounded.allowance.length == 0 ? 0 : rounded.allowance[end];
  }

  private long widenedLeast(int arc) {
    return floors[arc] == NONE
        ? 0
        : Math.max(0, rounded.whole[floors[arc]] - allowance(floors[arc]));
  }

  private long widenedGreatest(int arc) {
    return greatest(arc) == SignedBox.UNLIMITED
        ? SignedBox.UNLIMITED
        : rounded.whole[limits[arc]] + allowance(limits[arc]);
  }

  /** Returns the nodes that overflow even with every end at the edge of its slack, if any do. */
  Optional<WholeQuantities.Overflow> overflow(Deadline deadline) {
    MaximumFlow flow =
        new MaximumFlow(
            nodes,
            tails,
            heads,
            IntStream.range(0, tails.length).mapToLong(this::widenedLeast).toArray());
    for (int arc = 0; arc < tails.length; arc++) {
      flow.allow(arc, widenedLeast(arc), widenedGreatest(arc));
    }
    return flow.run(deadline)
        ? Optional.empty()
        : Optional.of(new WholeQuantities.Overflow(flow.stranded(), flow.starved()));
  }

  /**
   * Moves ends within their slack until the disjunct has a plan. It first ships what it can on the
   * arcs of ordinary cost, then uses the slack, and only then the prohibitive arcs.
   */
  void mend(double ordinary, Deadline deadline) {
    MaximumFlow flow =
        new MaximumFlow(
            nodes, tails, heads, IntStream.range(0, tails.length).mapToLong(this::least).toArray());
    IntStream.range(0, tails.length)
        .filter(arc -> costs[arc] <= ordinary)
        .forEach(arc -> flow.allow(arc, least(arc), greatest(arc)));
    for (double dearest : new double[] {ordinary, Double.MAX_VALUE}) {
      if (!flow.run(deadline)) {
        IntStream.range(0, tails.length)
            .filter(arc -> costs[arc] <= dearest)
            .forEach(arc -> flow.allow(arc, widenedLeast(arc), widenedGreatest(arc)));
      }
    }
    flow.run(deadline);
    for (int arc = 0; arc < tails.length; arc++) {
      if (flow.amount(arc) < least(arc)) {
        move(floors[arc], flow.amount(arc));
      } else if (flow.amount(arc) > greatest(arc) && flow.amount(arc) <= widenedGreatest(arc)) {
        move(limits[arc], flow.amount(arc));
      }
    }
  }

  /** A crisp number stays crisp, and the ends stay in order. */
  private void move(int end, long units) {
    int other = end ^ 1;
    if (ends[other] == ends[end] || (end < other ? units > ends[other] : units < ends[other])) {
      ends[other] = units;
    }
    ends[end] = units;
  }
}
