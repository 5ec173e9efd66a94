package org.trapeze.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Omission;
import org.trapeze.result.Outline.Point;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedFlows;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.RandomProblems;

class TracerTest {
  private static final Curve MU = Curve.MEMBERSHIP;
  private static final SweepOptions OPTIONS =
      SweepOptions.defaults().withEngine(EngineChoice.NETWORK).withFlows(Flows.NONE);
  private static final Result EXAMPLE_3 =
      traced(Cases.problem("example-3"), OPTIONS.withFlows(Flows.BOTH));
  private static final Problem PLANNING = RandomProblems.planning(new SplittableRandom(1), 8, 8);

  private static Result traced(Problem problem, SweepOptions options) {
    return Tracer.trace(Sweep.run(problem, options), options);
  }

  private static Problem oneRoute(
      Objective objective, FuzzyNumber supply, FuzzyNumber demand, FuzzyNumber cost) {
    return Problem.builder()
        .objective(objective)
        .source("S", supply)
        .destination("D", demand)
        .costRow(cost)
        .build();
  }

  @Test
  void example3HasExactReadOuts() {
    ReadOuts cost = ReadOuts.of(EXAMPLE_3, MU);
    Reading<Double> expected = cost.expectedValue().orElseThrow();
    Reading<Double> possibility = cost.possibility(35).orElseThrow();
    assertThat(expected.value()).isCloseTo(324.3102, within(5e-5));
    assertThat(possibility.value()).isCloseTo(0.04047, within(5e-6));
    assertThat(
            List.of(expected, possibility, cost.necessity(500).orElseThrow(), cost.heightReading()))
        .allMatch(reading -> reading.proven() && !reading.interpolated());
  }

  @Test
  void example3UsesEachRouteUpToASimpleFraction() {
    double[][] upTo = {{5.0 / 8, 21.0 / 34, 1}, {7.0 / 8, 1, 1}, {1, 30.0 / 31, 1}};
    TracedFlows exact = EXAMPLE_3.trace(MU).orElseThrow().exactFlows().orElseThrow();
    for (int route = 0; route < 9; route++) {
      assertThat(exact.usedUpTo(route / 3, route % 3)).hasValue(upTo[route / 3][route % 3]);
    }
  }

  @Test
  void example3DrawsTheJumpOfItsFirstRouteAsAJump() {
    List<Point> points =
        EXAMPLE_3
            .trace(MU)
            .orElseThrow()
            .exactFlows()
            .orElseThrow()
            .outline(0, 0, Side.MAX)
            .points();
    List<Point> last = points.subList(points.size() - 3, points.size());
    assertThat(last).extracting(Point::alpha).containsExactly(0.625, 0.625, 1.0);
    assertThat(last.get(0).value()).isCloseTo(8, within(0.5));
    assertThat(last.subList(1, 3)).extracting(Point::value).containsOnly(0.0);
  }

  @Test
  void aProductOfTwoTrianglesIsOneQuadratic() {
    FuzzyNumber amount = FuzzyNumber.of(1, 2, 4);
    Trace profit =
        traced(oneRoute(Objective.PROFIT, amount, amount, FuzzyNumber.of(10, 20, 50)), OPTIONS)
            .trace(MU)
            .orElseThrow();
    assertThat(profit.min().pieces()).containsExactly(new Piece(0, 1, 10, 20, 10, Proof.PROVEN));
    assertThat(profit.max().pieces()).containsExactly(new Piece(0, 1, 200, -220, 60, Proof.PROVEN));
  }

  @Test
  void aLedgeMakesTheCostJumpJustAboveItsLevel() {
    FuzzyNumber one = FuzzyNumber.of(1);
    FuzzyNumber octagon = FuzzyNumber.of(FuzzyShape.polygon(0, 1, 3, 4, 5, 6, 8, 9));
    Result result = traced(oneRoute(Objective.COST, one, one, octagon), OPTIONS);
    assertThat(result.trace(MU).orElseThrow().min().outline().points())
        .containsExactly(new Point(0, 0), new Point(0.5, 1), new Point(0.5, 3), new Point(1, 4));
    assertThat(ReadOuts.of(result, MU).possibility(2)).contains(new Reading<>(0.5, true));
    assertThat(ReadOuts.of(result, MU).necessity(7)).contains(new Reading<>(0.5, true));
  }

  @Test
  void aCurveEndsExactlyWhereTheTotalsPart() {
    Problem problem =
        oneRoute(
            Objective.COST, FuzzyNumber.of(0, 1, 5), FuzzyNumber.of(3, 6, 7), FuzzyNumber.of(1));
    ReadOuts cost = ReadOuts.of(traced(problem, OPTIONS.withBalance(BalanceRule.SURPLUS)), MU);
    assertThat(cost.heightReading()).isEqualTo(new Reading<>(2.0 / 7, true));
    assertThat(cost.possibility(100)).contains(new Reading<>(2.0 / 7, true));
  }

  @Test
  void aCurveThatIsFeasibleAtZeroAloneIsOnePoint() {
    Problem problem =
        oneRoute(
            Objective.COST,
            FuzzyNumber.of(0, 1, 3),
            FuzzyNumber.of(3, 6, 7),
            FuzzyNumber.of(1, 2, 4));
    Trace trace =
        traced(problem, OPTIONS.withBalance(BalanceRule.SURPLUS).withFlows(Flows.BOTH))
            .trace(MU)
            .orElseThrow();
    assertThat(trace.height()).isZero();
    assertThat(trace.max().pieces()).containsExactly(new Piece(0, 0, 12, 0, 0, Proof.PROVEN));
    assertThat(trace.exactFlows().orElseThrow().usedUpTo(0, 0)).hasValue(0);
  }

  @Test
  void aNumberBelowFullHeightEndsTheCurveAndIsNamed() {
    FuzzyNumber low = FuzzyNumber.of(FuzzyShape.polygon(1, 2, 3, 4, 5).withHeight(0.75));
    Result result =
        traced(oneRoute(Objective.COST, low, FuzzyNumber.of(9), FuzzyNumber.of(2)), OPTIONS);
    assertThat(ReadOuts.of(result, MU).heightReading()).isEqualTo(new Reading<>(0.75, true));
    assertThat(result.firstInfeasibleLevel(MU).orElseThrow().cause())
        .isEqualTo("the supply of S has no value with a membership above 0.75");
  }

  @Test
  void aRatioIsExactAtItsBudgetAndSaysThatTheRestIsInterpolated() {
    Result swept = Sweep.run(Cases.problem("ratio"), OPTIONS);
    double budget =
        Sweep.run(swept.problem(), OPTIONS.withAlphas(List.of(0.4321)))
            .feasibleLevels(MU)
            .get(0)
            .objective()
            .min()
            .value();
    ReadOuts ratio =
        ReadOuts.of(
            Tracer.trace(swept, OPTIONS, OptionalDouble.of(budget), progress -> {}, () -> false),
            MU);
    assertThat(ratio.possibility(budget).orElseThrow().value()).isCloseTo(0.4321, within(1e-8));
    assertThat(ratio.possibility(budget).orElseThrow().interpolated()).isFalse();
    assertThat(ratio.possibility(budget * 1.01).orElseThrow().interpolated()).isTrue();
    assertThat(ratio.expectedValue().orElseThrow().interpolated()).isTrue();
  }

  @Test
  void aLargerWorstCostIsOnlyConfirmedAndItsReadOutsSaySo() {
    Result result = traced(PLANNING, OPTIONS);
    assertThat(result.trace(MU).orElseThrow().min().proof()).isEqualTo(Proof.PROVEN);
    assertThat(result.trace(MU).orElseThrow().max().proof()).isEqualTo(Proof.CONFIRMED);
    assertThat(ReadOuts.of(result, MU).expectedValue().orElseThrow().proof())
        .isEqualTo(Proof.CONFIRMED);
  }

  @Test
  void outerFlowsAreNoBetterProvenThanTheWorstCost() {
    Trace trace = traced(PLANNING, OPTIONS.withFlows(Flows.OUTER)).trace(MU).orElseThrow();
    assertThat(trace.outerFlows().orElseThrow().proof()).isEqualTo(Proof.CONFIRMED);
  }

  @Test
  void unlimitedSuppliesAndProhibitiveCostsAreTraced() {
    Problem problem =
        Problem.builder()
            .source("unlimited", FuzzyNumber.of(1e30))
            .source("small", FuzzyNumber.of(1, 3, 4))
            .destination("A", FuzzyNumber.of(1, 2, 5))
            .destination("B", FuzzyNumber.of(2, 3, 4))
            .costRow(FuzzyNumber.of(4, 6, 7), FuzzyNumber.of(0))
            .costRow(FuzzyNumber.of(1e30), FuzzyNumber.of(1, 7, 12))
            .build();
    DirectSolves.compare(
        problem, OPTIONS.withFlows(Flows.BOTH), new SplittableRandom(1), 25, "1e30");
  }

  @Test
  void outerFlowsThatHangOnTheLastDigitsOfAHugeCostAreNotCalledRefined() {
    Problem problem =
        Problem.builder()
            .source("S", FuzzyNumber.of(8, 9, 12))
            .destination("A", FuzzyNumber.of(1, 2, 5))
            .destination("B", FuzzyNumber.of(2))
            .costRow(FuzzyNumber.of(4, 6, 7), FuzzyNumber.of(1e12))
            .build();
    Result result =
        traced(problem, OPTIONS.withFlows(Flows.OUTER).withBalance(BalanceRule.SURPLUS));
    assertThat(result.trace(MU).orElseThrow().outerFlows().filter(TracedFlows::refined)).isEmpty();
    assertThat(result.trace(MU).orElseThrow().unfinished()).contains(Omission.PRECISION);
  }

  @Test
  void withNoTimeNothingIsTracedAndTheReadOutsSaySo() {
    Result result =
        Tracer.trace(Sweep.run(PLANNING, OPTIONS), OPTIONS.withTimeLimit(Duration.ZERO));
    assertThat(result.traces()).isEmpty();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("not fully traced", "time limit");
    assertThat(ReadOuts.of(result, MU).expectedValue().orElseThrow().interpolated()).isTrue();
  }

  @Test
  void stoppingAmongTheFlowsKeepsTheFormulas() {
    SweepOptions options = OPTIONS.withFlows(Flows.BOTH);
    AtomicBoolean cancelled = new AtomicBoolean();
    List<Progress> reports = new ArrayList<>();
    Result result =
        Tracer.trace(
            Sweep.run(PLANNING, OPTIONS),
            options,
            progress -> {
              reports.add(progress);
              cancelled.set(progress.stage() == Progress.Stage.TRACING_FLOWS);
            },
            cancelled::get);
    assertThat(reports).allMatch(progress -> progress.result().status() == Result.Status.RUNNING);
    assertThat(result.status()).isEqualTo(Result.Status.STOPPED);
    assertThat(result.trace(MU).orElseThrow().unfinished()).contains(Omission.STOPPED);
    assertThat(result.trace(MU).orElseThrow().max().proof()).isEqualTo(Proof.CONFIRMED);
  }

  @Test
  void theNumberOfThreadsChangesNoFormula() {
    List<List<Piece>> formulas = new ArrayList<>();
    for (String threads : List.of("1", "5")) {
      System.setProperty("trapeze.threads", threads);
      try {
        formulas.add(traced(PLANNING, OPTIONS).trace(MU).orElseThrow().max().pieces());
      } finally {
        System.clearProperty("trapeze.threads");
      }
    }
    assertThat(formulas.get(0)).hasSizeGreaterThan(1).isEqualTo(formulas.get(1));
  }
}
