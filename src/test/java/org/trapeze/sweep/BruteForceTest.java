package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.testing.Expectations.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.FuzzyTable;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.testing.BruteForce;
import org.trapeze.testing.RandomProblems;

class BruteForceTest {
  private static final double THIRD = 1.0 / 3;

  @ParameterizedTest
  @CsvSource({
    "NETWORK, COST, 400",
    "NETWORK, PROFIT, 150",
    "NETWORK, RATIO, 300",
    "MILP, COST, 100",
    "MILP, PROFIT, 40",
    "MILP, RATIO, 40"
  })
  void theSweepAgreesWithBruteForce(EngineChoice engine, Objective objective, int count) {
    RandomProblems.seeds(count).forEach(seed -> check(engine, objective, seed));
  }

  private static void check(EngineChoice engine, Objective objective, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomProblems.tiny(random, objective);
    BalanceRule rule = RandomProblems.rule(random);
    SweepOptions options =
        SweepOptions.defaults()
            .withAlphas(List.of(THIRD))
            .withBalance(rule)
            .withEngine(engine)
            .withFlows(Flows.EXACT);
    Level level = Sweep.run(problem, options).levels(Curve.MEMBERSHIP).get(0);
    Box written = Box.cut(problem, Curve.MEMBERSHIP, THIRD, rule);
    Box box = objective == Objective.PROFIT ? written.negated() : written;
    BruteForce truth = new BruteForce(box);
    String where = "seed " + seed;
    assertThat(level instanceof Level.Feasible).as(where).isEqualTo(truth.isFeasible());
    if (level instanceof Level.Feasible found) {
      double best = truth.optima(value(problem, box.lowCosts(), true)).low();
      double worst = truth.optima(value(problem, box.highCosts(), false)).high();
      assertThat(found.objective().proven()).as(where).isTrue();
      assertClose(
          found.objective().min().value(), objective == Objective.PROFIT ? -worst : best, where);
      assertClose(
          found.objective().max().value(), objective == Objective.PROFIT ? -best : worst, where);
      assertThat(found.exactFlows().isPresent()).isEqualTo(objective != Objective.RATIO);
      found
          .exactFlows()
          .ifPresent(flows -> assertFlows(flows, truth.exactFlows(), box.destinations(), where));
    }
  }

  private static ToDoubleFunction<int[]> value(Problem problem, RouteTable table, boolean best) {
    double[] costs = table.toArray();
    if (problem.ratio().isEmpty()) {
      return plan -> BruteForce.price(plan, costs);
    }
    RatioTerms<FuzzyTable, FuzzyNumber> terms = problem.ratio().get();
    double[] denominators = terms.denominators().crisp(d -> end(d, !best)).toArray();
    return plan ->
        (BruteForce.price(plan, costs) + end(terms.fixedCost(), best))
            / (BruteForce.price(plan, denominators) + end(terms.fixedDenominator(), !best));
  }

  private static double end(FuzzyNumber number, boolean low) {
    Interval cut = number.membership().cut(THIRD);
    return low ? cut.low() : cut.high();
  }

  private static void assertFlows(
      ExactFlows flows, List<Interval> truth, int destinations, String where) {
    assertThat(flows.proven()).as(where).isTrue();
    for (int route = 0; route < truth.size(); route++) {
      Range range = flows.range(route / destinations, route % destinations);
      assertClose(range.min().value(), truth.get(route).low(), where + " min " + route);
      assertClose(range.max().value(), truth.get(route).high(), where + " max " + route);
    }
  }
}
