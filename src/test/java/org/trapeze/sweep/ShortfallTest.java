package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.testing.Expectations;
import org.trapeze.testing.RandomNetworks;
import org.trapeze.testing.RandomProblems;

class ShortfallTest {
  private static final SweepOptions OPTIONS =
      SweepOptions.defaults().withLevels(3).withFlows(Flows.NONE).withEngine(EngineChoice.NETWORK);

  private static Result shop(FuzzyNumber supply) {
    return Sweep.run(
        Problem.builder()
            .source("Only", supply)
            .source("Other", FuzzyNumber.of(60))
            .destination("Shop", FuzzyNumber.of(100))
            .destination("Kiosk", FuzzyNumber.of(10))
            .costRow(FuzzyNumber.of(2), null)
            .costRow(null, FuzzyNumber.of(3))
            .build(),
        OPTIONS);
  }

  @Test
  void aBudgetThatAlwaysHoldsIsNoPromiseThatAllDemandIsMet() {
    Result result = shop(FuzzyNumber.of(80, 100, 120));
    Shortfall shortfall = result.shortfall(Curve.MEMBERSHIP).orElseThrow();
    ReadOuts readOuts = ReadOuts.of(result, Curve.MEMBERSHIP);

    assertThat(shortfall.at(0)).contains(new Interval(0, 20));
    assertThat(shortfall.safeLevel()).hasValue(1);
    assertThat(shortfall.bottleneck())
        .contains(new Bottleneck(List.of(0), List.of(), List.of(), List.of(0)));
    assertThat(readOuts.necessity(230).orElseThrow().value()).isEqualTo(1);
    assertThat(readOuts.jointNecessity(230).orElseThrow().value()).isZero();
  }

  @Test
  void theSafeLevelLiesBetweenTheLevelsOrJustAboveALedgeOrNowhere() {
    assertThat(
            shop(FuzzyNumber.of(80, 140, 150))
                .shortfall(Curve.MEMBERSHIP)
                .orElseThrow()
                .safeLevel())
        .hasValue(1 / 3.0);
    assertThat(
            shop(FuzzyNumber.of(70, 90, 150)).shortfall(Curve.MEMBERSHIP).orElseThrow().safeLevel())
        .isEmpty();

    Shortfall ledge =
        shop(FuzzyNumber.of(FuzzyShape.polygon(80, 90, 110, 120, 130, 140, 150, 160)))
            .shortfall(Curve.MEMBERSHIP)
            .orElseThrow();
    assertThat(ledge.safeLevel().orElseThrow()).isGreaterThan(0.5).isCloseTo(0.5, within(1e-15));
    assertThat(ledge.at(0.5)).contains(new Interval(0, 10));
    assertThat(ledge.at(0.51)).contains(new Interval(0, 0));
  }

  @Test
  void theLinesBetweenTheLevelsAgreeWithLevelsSolvedThere() {
    RandomProblems.seeds(300)
        .forEach(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              Problem problem =
                  seed % 2 == 0
                      ? RandomNetworks.network(random, 3, 2, 4, 14, 20)
                      : RandomProblems.mixed(random, 3, 4);
              for (Curve curve : problem.curves()) {
                ShortfallSearch search = new ShortfallSearch(problem, curve, Deadline.none());
                Shortfall lines = search.find(List.of(0.0, 1.0), BalanceRule.EITHER);
                assertThat(lines.exact()).isTrue();
                for (double alpha :
                    random
                        .ints(4, 0, 1000)
                        .mapToDouble(k -> k / 1000.0 * problem.height(curve))
                        .toArray()) {
                  Box box = Box.cut(problem, curve, alpha, BalanceRule.EITHER);
                  Interval found = lines.at(alpha).orElseThrow();
                  Expectations.assertClose(
                      found.low(), unmet(problem, box.loosest()), "seed " + seed);
                  Expectations.assertClose(
                      found.high(), unmet(problem, box.tightest()), "seed " + seed);
                  assertThat(found.high() == 0)
                      .as("seed " + seed)
                      .isEqualTo(alpha >= lines.safeLevel().orElse(2));
                }
              }
            });
  }

  /** Finds a shortfall as the cost of a plan that pays 1 for each unit unmet, and nothing else. */
  private static double unmet(Problem problem, Scenario scenario) {
    Scenario free =
        scenario
            .without(Parameter.MINIMUM)
            .withCosts(scenario.costs().map(cost -> 0))
            .with(Parameter.PENALTY, Scenario.Values.of(destination -> 1));
    return Math.abs(
        BoxSolver.optimum(problem.objective(), free, Deadline.none()).orElseThrow().objective());
  }
}
