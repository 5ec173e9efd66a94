package org.trapeze.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.testing.RandomProblems;

/** Kinds of input that have broken other solvers. */
class AwkwardDataTest {
  private static final SweepOptions OPTIONS = SweepOptions.defaults().withLevels(3);

  private static Problem problem(
      int sources,
      int destinations,
      IntFunction<FuzzyNumber> quantity,
      IntFunction<FuzzyNumber> cost) {
    Problem.Builder builder = Problem.builder();
    for (int j = 0; j < destinations; j++) {
      builder.destination("D" + j, quantity.apply(sources + j));
    }
    for (int i = 0; i < sources; i++) {
      builder.source("S" + i, quantity.apply(i));
      builder.costRow(
          IntStream.range(i * destinations, (i + 1) * destinations)
              .mapToObj(cost)
              .toArray(FuzzyNumber[]::new));
    }
    return builder.build();
  }

  private static IntFunction<FuzzyNumber> crisp(double... values) {
    return k -> FuzzyNumber.of(values[k]);
  }

  private static Level.Feasible base(Problem problem, SweepOptions options) {
    Result result = Sweep.run(problem, options);
    assertThat(result.warnings()).isEmpty();
    return result.feasibleLevels(Curve.MEMBERSHIP).get(0);
  }

  private static void assertRange(Level.Feasible level, double min, double max) {
    assertThat(level.objective().min().value()).isCloseTo(min, within(1e-9 * Math.abs(min)));
    assertThat(level.objective().max().value()).isCloseTo(max, within(1e-9 * Math.abs(max)));
  }

  @ParameterizedTest
  @EnumSource
  void aHugeCostStandsForNever(EngineChoice engine) {
    Problem problem = problem(2, 2, crisp(2, 3, 2, 3), crisp(0.004, 1e30, 0.001, 0.002));
    assertRange(base(problem, OPTIONS.withEngine(engine).withFlows(Flows.NONE)), 0.014, 0.014);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e15, 1e30, 1.2345678901234567e200})
  void aHugeCostBlursNothingElse(double huge) {
    for (int seed = 0; seed < 10; seed++) {
      Problem small =
          RandomProblems.mapped(
              RandomProblems.planning(new SplittableRandom(seed), 6, 6),
              q -> q,
              c -> c.times(1e-3));
      IntFunction<FuzzyNumber> quantity =
          k -> (k < 6 ? small.sources().get(k) : small.destinations().get(k - 6)).quantity();
      Function<FuzzyNumber, Problem> with =
          never ->
              problem(
                  6,
                  6,
                  quantity,
                  k -> k % 7 == 0 ? never : small.costs().get(k / 6, k % 6).orElseThrow());
      SweepOptions options = OPTIONS.withFlows(Flows.BOTH).withAlphas(List.of(0.7));
      Level.Feasible expected = base(with.apply(null), options);
      Level.Feasible actual = base(with.apply(FuzzyNumber.of(huge)), options);
      assertRange(actual, expected.objective().min().value(), expected.objective().max().value());
      assertThat(amounts(actual)).containsExactly(amounts(expected), within(1e-9));
    }
  }

  private static double[] amounts(Level.Feasible level) {
    return level.exactFlows().orElseThrow().ends().mapToDouble(End::value).toArray();
  }

  @Test
  void aHugeCostCountsWhenAScenarioCannotAvoidIt() {
    IntFunction<FuzzyNumber> quantity =
        k -> k == 2 ? FuzzyNumber.of(1, 2) : FuzzyNumber.of(k == 0 ? 2 : 3);
    Problem problem = problem(2, 2, quantity, crisp(1e30, 0.004, 1e30, 0.002));
    assertRange(base(problem, OPTIONS.withFlows(Flows.BOTH)), 1e30, 2e30);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e30})
  void aHugeCostInUseBlursNoOtherChoice(double huge) {
    Problem problem = problem(2, 2, crisp(23, 3, 10, 16), crisp(0.001, huge, 0.002, huge));
    assertThat(
            base(problem, OPTIONS.withFlows(Flows.EXACT).withEngine(EngineChoice.NETWORK))
                .exactFlows()
                .orElseThrow()
                .use(1, 0))
        .isEqualTo(RouteUse.NEVER);
  }

  @Test
  void irrationalCostsThatTieStayTied() {
    Problem problem =
        problem(
            2,
            3,
            crisp(1, 2, 1, 1, 1),
            crisp(Math.sqrt(2), Math.sqrt(8), 90, Math.sqrt(8), Math.sqrt(18), Math.PI));
    assertThat(base(problem, OPTIONS.withFlows(Flows.EXACT)).exactFlows().orElseThrow().use(0, 0))
        .isEqualTo(RouteUse.SOMETIMES);
  }

  @Test
  void aHugeSupplyStandsForUnlimited() {
    Problem problem = problem(2, 2, crisp(1e30, 0.3, 0.2, 0.4), crisp(5, 7, 1, 2));
    Level.Feasible level = base(problem, OPTIONS.withFlows(Flows.BOTH));
    assertRange(level, 2.3, 2.3);
    assertThat(level.outerFlows().orElseThrow().max().get(0, 0)).isCloseTo(0.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6, 1",
    "1e9, 1",
    "1, 1e-6",
    "1, 1e9",
    "1e9, 1e-6",
    "3.141592653589793, 1.4142135623730951"
  })
  void scalingTheDataScalesTheAnswer(double quantities, double costs) {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Problem problem = RandomProblems.mixed(random, random.nextInt(2, 5), random.nextInt(2, 5));
      Problem scaled =
          RandomProblems.mapped(problem, q -> q.times(quantities), c -> c.times(costs));
      SweepOptions options =
          OPTIONS
              .withFlows(Flows.BOTH)
              .withEngine(EngineChoice.NETWORK)
              .withBalance(RandomProblems.rule(random));
      List<Level.Feasible> expected = Sweep.run(problem, options).feasibleLevels(Curve.MEMBERSHIP);
      Result result = Sweep.run(scaled, options);
      assertThat(result.warnings()).as("seed " + seed).isEmpty();
      assertThat(result.feasibleLevels(Curve.MEMBERSHIP))
          .as("seed " + seed)
          .hasSameSizeAs(expected);
      for (int k = 0; k < expected.size(); k++) {
        Level.Feasible level = result.feasibleLevels(Curve.MEMBERSHIP).get(k);
        Range range = expected.get(k).objective();
        assertRange(
            level,
            range.min().value() * quantities * costs,
            range.max().value() * quantities * costs);
        assertThat(Arrays.stream(amounts(level)).map(amount -> amount / quantities).toArray())
            .as("seed " + seed)
            .containsExactly(amounts(expected.get(k)), within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void totalsThatDifferByRoundingAreBalanced(EngineChoice engine) {
    double third = Math.PI / 3;
    Problem problem =
        problem(1, 3, crisp(Math.PI * (1 + 5e-15), third, third, third), crisp(0.9, 0.9, 0.9));
    assertRange(
        base(problem, OPTIONS.withEngine(engine).withBalance(BalanceRule.BALANCED)),
        0.9 * Math.PI,
        0.9 * Math.PI);
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsShippedWhenThereIsNothing(EngineChoice engine) {
    Problem problem = problem(2, 2, crisp(0, 0, 0, 4), crisp(1, 2, 3, 4));
    assertRange(base(problem, OPTIONS.withEngine(engine).withFlows(Flows.BOTH)), 0, 0);
  }

  @Test
  void aTallTableOfEqualCostsFinishes() {
    Problem problem =
        problem(
            300,
            2,
            k -> k < 300 ? FuzzyNumber.of(1, 2, 3) : FuzzyNumber.of(200, 300, 400),
            k -> FuzzyNumber.of(0.9));
    assertRange(base(problem, OPTIONS), 0.9 * 300, 0.9 * 800);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void anAssignmentFullOfTiesFinishes(double spread) {
    IntFunction<FuzzyNumber> cost =
        k -> FuzzyNumber.of(1, 1, 1 + spread).plus(FuzzyNumber.of((k / 30 + k % 30) % 3));
    Problem problem = problem(30, 30, k -> FuzzyNumber.of(1), cost);
    Level.Feasible level = base(problem, OPTIONS.withFlows(Flows.BOTH));
    assertRange(level, 30, 30 * (1 + spread));
    assertThat(level.exactFlows().orElseThrow().use(0, 0)).isEqualTo(RouteUse.SOMETIMES);
  }

  @Test
  void tiedCostsWithFuzzyQuantitiesFinish() {
    Problem problem = problem(30, 30, k -> FuzzyNumber.of(0.5, 1, 1.5), k -> FuzzyNumber.of(1));
    assertRange(base(problem, OPTIONS), 15, 45);
  }
}
