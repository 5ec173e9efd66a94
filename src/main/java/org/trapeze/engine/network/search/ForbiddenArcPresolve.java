package org.trapeze.engine.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import org.trapeze.engine.ProhibitiveCosts;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.Side;

/**
 * Gives forbidden and prohibitive routes an ordinary cost, where no scenario can tell the
 * difference. Bounds on the worst cost are far tighter without them.
 *
 * <p>Take route (i, j). Suppose that in every scenario some source with an ordinary route to j must
 * ship to some destination with an ordinary route from i. Then anything sent on (i, j) could be
 * sent round by that pair instead, for at most twice the highest ordinary cost less the cheapest.
 * At any higher cost the route stays unused, just as if it were forbidden.
 *
 * <p><b>Cost.</b> One sort of the costs, and O(mn) besides.
 */
final class ForbiddenArcPresolve {

  private ForbiddenArcPresolve() {}

  /**
   * Returns a box with the same optimal plans under its high costs. Only a plain table is changed.
   */
  static Box applyTo(Box box) {
    if (!box.isTable() || box.network().isListed()) {
      return box;
    }
    double[] costs = box.highCosts().toArray();
    double ordinary = ProhibitiveCosts.largestOrdinary(costs, box.sources() + box.destinations());
    DoubleSummaryStatistics usual =
        Arrays.stream(costs).filter(cost -> cost <= ordinary).summaryStatistics();
    if (usual.getCount() == 0 || usual.getCount() == costs.length) {
      return box;
    }
    double highest = usual.getMax();
    double spread = highest - usual.getMin();
    double margin = spread > 0 ? spread : highest == 0 ? 1 : Math.abs(highest);
    double detour = highest + spread + margin;
    int width = box.destinations();
    List<Reach> onward =
        reaches(box.sources(), box.demands(), (i, j) -> costs[i * width + j] <= highest);
    List<Reach> inward = reaches(width, box.supplies(), (j, i) -> costs[i * width + j] <= highest);
    RouteTable table =
        RouteTable.of(
            box.sources(),
            box.destinations(),
            (i, j) -> {
              double cost = costs[i * box.destinations() + j];
              return cost > detour && mustMeet(onward.get(i), inward.get(j), box.rule())
                  ? detour
                  : cost;
            });
    return box.withCosts(table, table);
  }

  /** The least total of the places that one place reaches, and the greatest total of the others. */
  private record Reach(double least, double othersAtMost) {
    boolean outweighs(Reach opposite) {
      return Side.MAX.passes(least, opposite.othersAtMost);
    }
  }

  private static List<Reach> reaches(
      int places, List<Interval> otherSide, BiPredicate<Integer, Integer> ordinary) {
    List<Interval> quantities = List.copyOf(otherSide);
    List<Reach> reaches = new ArrayList<>();
    for (int place = 0; place < places; place++) {
      double least = 0;
      double others = 0;
      for (int far = 0; far < quantities.size(); far++) {
        if (ordinary.test(place, far)) {
          least += quantities.get(far).low();
        } else {
          others += quantities.get(far).high();
        }
      }
      reaches.add(new Reach(least, others));
    }
    return reaches;
  }

  /** With a surplus every demand is met, and with a shortage every supply is shipped. */
  private static boolean mustMeet(Reach destinations, Reach sources, BalanceRule rule) {
    return switch (rule) {
      case SURPLUS -> destinations.outweighs(sources);
      case BALANCED -> destinations.outweighs(sources) || sources.outweighs(destinations);
      case EITHER -> destinations.outweighs(sources) && sources.outweighs(destinations);
    };
  }
}
