package org.trapeze.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

class FuzzyModiTest {
  private static Outcome.Answer answer(Problem problem) {
    return (Outcome.Answer) FuzzyModi.run(problem, true, Deadline.none());
  }

  private static List<Double> corners(Outcome.Answer answer, int source, int destination) {
    return answer.flow(source, destination).orElseThrow().membership().corners();
  }

  @Test
  void theTreeIsPeeledFromItsLowestLeafAndPricedByIntervalProducts() {
    Problem problem =
        Problem.builder()
            .source("Niš", FuzzyNumber.of(2, 4, 6))
            .source("Arad", FuzzyNumber.of(5, 6, 7))
            .destination("Graz", FuzzyNumber.of(4, 5, 6))
            .destination("Linz", FuzzyNumber.of(3, 5, 7))
            .costRow(FuzzyNumber.of(1), FuzzyNumber.of(9))
            .costRow(FuzzyNumber.of(2, 3, 4), FuzzyNumber.of(2))
            .build();

    // The basis is the path Niš, Graz, Arad, Linz.
    Outcome.Answer answer = answer(problem);

    assertThat(corners(answer, 0, 0)).containsExactly(2.0, 4.0, 4.0, 6.0);
    assertThat(corners(answer, 1, 0)).containsExactly(-2.0, 1.0, 1.0, 4.0);
    assertThat(corners(answer, 1, 1)).containsExactly(1.0, 5.0, 5.0, 9.0);
    assertThat(corners(answer, 0, 1)).containsOnly(0.0);
    // The lowest cost is 2 + 4 × (−2) + 2: a negative amount is cheapest at the highest unit cost.
    assertThat(answer.objective().membership().corners()).containsExactly(-4.0, 17.0, 17.0, 40.0);
    assertThat(answer.notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("not checked against"),
            note -> assertThat(note).contains("1 shipment has negative corners, down to -2"));
  }

  @Test
  void roundingIsNoNegativeCorner() {
    FuzzyNumber one = FuzzyNumber.of(1);
    Problem problem =
        Problem.builder()
            .source("Niš", FuzzyNumber.of(0.1))
            .source("Arad", FuzzyNumber.of(0.2))
            .source("Pécs", one)
            .destination("Graz", FuzzyNumber.of(0.3))
            .destination("Linz", one)
            .costRow(one, null)
            .costRow(one, null)
            .costRow(FuzzyNumber.of(5), one)
            .build();

    assertThat(answer(problem).notes()).noneMatch(note -> note.contains("negative"));
    assertThat(corners(answer(problem), 2, 0)).containsOnly(0.0);
  }

  @Test
  void eachAmountsExpectedValueIsTheCrispAmount() {
    Random random = new Random(5);
    int answers = 0;
    for (int round = 0; round < 300; round++) {
      Objective objective = round % 2 == 0 ? Objective.COST : Objective.PROFIT;
      Problem problem = RandomProblems.problem(random, objective, round % 3 == 0, 0.2);
      Outcome crisp =
          RankingMethod.run(
              Method.EXPECTED_VALUE, problem, FuzzyNumber::expectedValue, true, Deadline.none());
      if (!(crisp instanceof Outcome.Answer expected)) {
        assertThat(FuzzyModi.run(problem, true, Deadline.none()))
            .isInstanceOf(Outcome.NoAnswer.class);
        continue;
      }
      answers++;
      Outcome.Answer answer = answer(problem);
      assertThat(answer.unmetDemand()).isEqualTo(expected.unmetDemand());
      for (int i = 0; i < problem.sources().size(); i++) {
        for (int j = 0; j < problem.destinations().size(); j++) {
          assertThat(mean(answer.flow(i, j).orElseThrow()))
              .isCloseTo(corners(expected, i, j).get(0), within(1e-9));
        }
      }
    }
    assertThat(answers).isGreaterThan(150);
  }

  private static double mean(Estimate amount) {
    return (mean(amount.membership()) + mean(amount.nonMembership().orElse(amount.membership())))
        / 2;
  }

  private static double mean(SlicedCurve curve) {
    return curve.corners().stream().mapToDouble(corner -> corner / 4).sum();
  }

  @Test
  void aDegenerateBasisSpansThePlacesAndLeavesNoNegativeReducedCost() {
    Random random = new Random(6);
    for (int round = 0; round < 500; round++) {
      int m = 1 + random.nextInt(6);
      int n = 1 + random.nextInt(6);
      RouteTable costs = RouteTable.of(m, n, (i, j) -> random.nextInt(12) - 2);
      double[] supplies = random.ints(m, 0, 3).asDoubleStream().toArray();
      double[] demands = random.ints(n, 0, 3).asDoubleStream().toArray();
      Scenario scenario = new Scenario(supplies, demands, costs);
      Witness optimum = BoxSolver.optimum(Objective.COST, scenario, Deadline.none()).orElseThrow();
      double surplus = scenario.totalSupply() - scenario.totalDemand();

      List<OptimalBasis.Arc> basis =
          new OptimalBasis(optimum, costs).arcs(Deadline.none()).orElseThrow();

      double[] prices = new double[m + n + (surplus == 0 ? 0 : 1)];
      assertThat(basis).hasSize(prices.length - 1);
      Arrays.fill(prices, 1, prices.length, Double.NaN);
      for (int pass = 0; pass < prices.length; pass++) {
        for (OptimalBasis.Arc arc : basis) {
          boolean toDummy = Math.max(arc.tail(), arc.head()) == m + n;
          double cost = toDummy ? 0 : costs.get(arc.tail(), arc.head() - m);
          if (Double.isNaN(prices[arc.tail()])) {
            prices[arc.tail()] = cost - prices[arc.head()];
          } else {
            prices[arc.head()] = cost - prices[arc.tail()];
          }
        }
      }
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < n; j++) {
          assertThat(prices[i] + prices[m + j]).isLessThanOrEqualTo(costs.get(i, j));
          if (surplus != 0) {
            assertThat(prices[m + n] + prices[surplus > 0 ? i : m + j]).isLessThanOrEqualTo(0);
          }
        }
      }
      assertThat(optimum.plan().shipments())
          .allMatch(s -> basis.contains(new OptimalBasis.Arc(s.source(), m + s.destination())));
    }
  }
}
