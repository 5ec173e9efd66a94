package org.trapeze.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Circulation;

/**
 * Finds the levels over which a {@link LinearPlan} is feasible and optimal.
 *
 * <p><b>Model.</b> A plan is optimal exactly when its residual network has no cycle of negative
 * cost. With interval costs, it is optimal for some of them exactly when that holds with the high
 * cost on each forward arc and the negated low cost on each backward arc.
 *
 * <p><b>Method.</b> Each cycle's cost is linear in α, so the levels with no negative cycle are an
 * interval. Start at an end of the feasible levels, and while some cycle is negative there, move to
 * the level at which it costs 0. This is Newton's method for parametric cycles, and takes a few
 * runs of Bellman and Ford's algorithm. It takes nothing on an engine's word.
 */
final class Optimality {
  /** Each cost is raised by this share of its size, so that rounding makes no false cycle. */
  private static final double SLACK = 1e-13;

  /** The whole units in the greatest cost that a cycle can save. A long holds a path of such. */
  private static final double UNITS = 0x1p60;

  private record Arc(int tail, int head, Linear cost) {}

  private final List<Arc> arcs = new ArrayList<>();
  private final int nodes;
  private final Deadline deadline;

  private Optimality(LinearPlan plan, Deadline deadline) {
    this.deadline = deadline;
    Circulation circulation = plan.circulation();
    nodes = circulation.nodes();
    for (int arc = 0; arc < circulation.arcs(); arc++) {
      LinearInterval cost = plan.box().cost(circulation, arc);
      if (cost != null && plan.canRise(arc)) {
        arcs.add(new Arc(circulation.tail(arc), circulation.head(arc), cost.high()));
      }
      if (cost != null && plan.canFall(arc)) {
        arcs.add(new Arc(circulation.head(arc), circulation.tail(arc), cost.low().times(-1)));
      }
    }
  }

  /**
   * Returns the levels at which the plan is feasible, and none of its {@linkplain
   * LinearPlan#canRise rivals} is cheaper.
   */
  static LevelRange of(LinearPlan plan, Deadline deadline) {
    return new Optimality(plan, deadline).within(plan.feasibleLevels());
  }

  private LevelRange within(LevelRange feasible) {
    LevelRange levels = feasible;
    for (boolean upper : List.of(true, false)) {
      while (levels.length() >= 0) {
        LevelRange wider = levels;
        levels =
            negativeCycle(upper ? levels.to() : levels.from())
                .map(cycle -> wider.whereNotNegative(cycle, 0))
                .orElse(wider);
        if (levels.equals(wider)) {
          break;
        }
      }
    }
    return levels;
  }

  /** Returns the cost of some cycle that is negative at the level. */
  private Optional<Linear> negativeCycle(double alpha) {
    double saving = 0;
    for (Arc arc : arcs) {
      saving -= Math.min(0, arc.cost.at(alpha));
    }
    BellmanFord.Whole network = new BellmanFord.Whole(nodes);
    List<Arc> added = new ArrayList<>();
    double perUnit = UNITS / nodes / saving;
    for (Arc arc : arcs) {
      double cost = arc.cost.at(alpha) + SLACK * arc.cost.size();
      // An arc that costs more than all others can save, such as 1e30, is in no negative cycle.
      if (cost < saving) {
        network.addArc(arc.tail, arc.head, (long) Math.ceil(cost * perUnit));
        added.add(arc);
      }
    }
    int[] cycle = network.solve(deadline);
    Linear cost = Linear.ZERO;
    for (int arc : cycle) {
      cost = cost.plus(added.get(arc).cost);
    }
    return cycle.length == 0 ? Optional.empty() : Optional.of(cost);
  }
}
