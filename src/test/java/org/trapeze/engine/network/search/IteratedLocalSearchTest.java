package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.testing.RandomProblems;

class IteratedLocalSearchTest {
  private static final Deadline NONE = Deadline.none();

  private static double climb(CostNetwork network, long seed, int climbs) {
    Incumbent incumbent = new Incumbent(network, Double.NEGATIVE_INFINITY, NONE);
    new IteratedLocalSearch(incumbent, seed)
        .run(network.scenarioOf(network.cheapestPlan(NONE).orElseThrow()), climbs);
    return network.cost(incumbent.plan().orElseThrow());
  }

  @Test
  void perturbingEscapesSomeLocalOptimaAndNeverPassesTheWorstCost() {
    int escaped = 0;
    for (int seed : RandomProblems.seeds(60).toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Interval> quantities =
          random.ints(8, 1, 3).mapToObj(low -> new Interval(low, low + 2)).toList();
      RouteTable costs = RouteTable.of(4, 4, (i, j) -> random.nextInt(1, 100));
      Box box =
          new Box(
              quantities.subList(0, 4),
              quantities.subList(4, 8),
              costs,
              costs,
              BalanceRule.BALANCED);
      CostNetwork network = new PricedForm(BalancedForm.of(box, NONE).get(0), box.high()).network;
      double once = climb(network, seed, 1);
      double often = climb(network, seed, 30);
      assertThat(often).as("seed " + seed).isBetween(once, WholeScenarios.worstCost(box));
      escaped += often > once ? 1 : 0;
    }
    assertThat(escaped).isPositive();
  }
}
