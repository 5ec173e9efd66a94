package org.trapeze.decision.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.testing.BruteForce;
import org.trapeze.testing.RandomProblems;

class PricesTest {
  private static Scenario twoByTwo(double[] supplies, double[] demands, double... costs) {
    return new Scenario(supplies, demands, RouteTable.of(2, 2, (i, j) -> costs[2 * i + j]));
  }

  private static Prices prices(Scenario scenario) {
    return Prices.of(
            Objective.COST,
            BoxSolver.optimum(Objective.COST, scenario, Deadline.none()).orElseThrow())
        .orElseThrow();
  }

  @Test
  void aBalancedTableStartsFromAPriceOfZeroAsTextbooksDo() {
    Prices prices = prices(twoByTwo(new double[] {20, 30}, new double[] {25, 25}, 2, 9, 8, 3));
    assertThat(prices.sources()).containsExactly(0.0, 6.0);
    assertThat(prices.destinations()).containsExactly(2.0, -3.0);
    assertThat(prices.reducedCost(0, 1)).isEqualTo(12);
    assertThat(prices.areUnique()).isTrue();
    assertThat(prices.hasTiedPlans()).isFalse();
  }

  @Test
  void aDegeneratePlanHasOtherPricesToo() {
    Prices prices = prices(twoByTwo(new double[] {25, 25}, new double[] {25, 25}, 2, 9, 8, 3));
    assertThat(prices.areUnique()).isFalse();
    assertThat(prices.hasTiedPlans()).isFalse();
  }

  @Test
  void aPlanThatIsNotOptimalHasNoPrices() {
    Scenario scenario = twoByTwo(new double[] {25, 25}, new double[] {25, 25}, 2, 9, 8, 3);
    Plan crossed = new Plan(PlansTest.shipments(2, 0, 25, 25, 0));
    assertThat(Prices.of(Objective.COST, new Witness(scenario, crossed))).isEmpty();
  }

  @Test
  void pricesProveThePlanAndTiesAgreeWithBruteForce() {
    RandomProblems.seeds(600)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Objective objective = seed % 2 == 0 ? Objective.COST : Objective.PROFIT;
              Problem problem = RandomProblems.tiny(random, objective);
              Box box = Box.cut(problem, Curve.MEMBERSHIP, 1.0 / 3, BalanceRule.EITHER);
              Scenario scenario =
                  new Scenario(
                      box.supplies().stream().mapToDouble(cut -> cut.high()).toArray(),
                      box.demands().stream().mapToDouble(cut -> cut.high()).toArray(),
                      box.highCosts());
              BoxSolver.optimum(objective, scenario, Deadline.none())
                  .ifPresent(witness -> check(objective, witness, "seed " + seed));
            });
  }

  private static void check(Objective objective, Witness witness, String name) {
    Prices prices = Prices.of(objective, witness).orElseThrow();
    Scenario scenario = witness.scenario();
    double sign = objective.isMaximised() ? -1 : 1;
    double dual = 0;
    for (int i = 0; i < scenario.supplies().size(); i++) {
      dual += scenario.supply(i) * prices.sources().get(i);
      for (int j = 0; j < scenario.demands().size(); j++) {
        dual += i == 0 ? scenario.demand(j) * prices.destinations().get(j) : 0;
        if (scenario.costs().isOpen(i, j)) {
          assertThat(sign * prices.reducedCost(i, j) + 0.0).as(name).isNotNegative();
          assertThat(witness.plan().amount(i, j) * prices.reducedCost(i, j)).as(name).isZero();
        }
      }
    }
    assertThat(dual).as(name).isCloseTo(witness.objective(), within(1e-9));
    Box point = objective.isMaximised() ? Box.of(scenario).negated() : Box.of(scenario);
    long optima =
        new BruteForce(point).optimalPlans().stream().map(Arrays::toString).distinct().count();
    assertThat(prices.hasTiedPlans()).as(name).isEqualTo(optima > 1);
  }
}
