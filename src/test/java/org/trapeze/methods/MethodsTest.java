package org.trapeze.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.fuzzy.Trapezoid;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;

class MethodsTest {
  private static final SweepOptions QUICK =
      SweepOptions.defaults().withLevels(3).withEngine(EngineChoice.NETWORK);

  private static Outcome outcome(Method method, Problem problem) {
    return Methods.compare(problem, QUICK).outcomes().stream()
        .filter(outcome -> outcome.method() == method)
        .findFirst()
        .orElseThrow();
  }

  private static Outcome.Answer answer(Method method, Problem problem) {
    return (Outcome.Answer) outcome(method, problem);
  }

  private static String reason(Method method, Problem problem) {
    return ((Outcome.NoAnswer) outcome(method, problem)).reason();
  }

  private static Problem oneRoute(FuzzyNumber supply, FuzzyNumber demand, FuzzyNumber cost) {
    return Problem.builder()
        .source("Niš", supply)
        .destination("Graz", demand)
        .costRow(cost)
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "example-1, LIU_KAO, 2100 2900 3500 5800",
    "example-1, EXTENSION_PRINCIPLE, 1500 2900 3500 5800",
    "example-2, EBRAHIMNEJAD_VERDEGAY, 3300 5800 9100 13200 2350 4450 11050 15550",
    "example-3, EBRAHIMNEJAD_VERDEGAY, 63 313 313 773 2 313 313 1726",
    "example-3, MAHMOODIRAD, 63 310 310 757 2 310 310 1775",
    "example-3, KUMAR_HUSSAIN, 137 292 292 502 12 292 292 961"
  })
  void thePublishedRowsComeOut(String name, Method method, String corners) {
    Outcome.Answer answer = answer(method, Cases.problem(name));
    assertThat(
            Arrays.stream(Curve.values())
                .flatMap(curve -> answer.objective().outline(curve).stream())
                .flatMap(outline -> outline.corners().stream())
                .map(corner -> Decimals.rounded(corner, 12))
                .collect(Collectors.joining(" ")))
        .isEqualTo(corners);
    assertThat(answer.proven()).isTrue();
    assertThat(answer.height()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("org.trapeze.testing.Cases#names")
  void everyMethodHasAnOutcomeOnEveryCase(String name) {
    Problem problem = Cases.problem(name);
    Comparison comparison = Methods.compare(problem, QUICK);
    assertThat(comparison.outcomes()).extracting(Outcome::method).containsExactly(Method.values());
    assertThat(comparison.answers())
        .allMatch(a -> a.flows().isEmpty() == (problem.objective() == Objective.RATIO))
        .allMatch(a -> a.objective().nonMembership().isPresent() == problem.isIntuitionistic());
  }

  @Test
  void aMethodThatDoesNotApplyNamesWhatIsInTheWay() {
    FuzzyNumber one = FuzzyNumber.of(1);
    assertThat(reason(Method.MAHMOODIRAD, Cases.problem("example-1")))
        .contains("triangles", "the supply of S2");
    assertThat(reason(Method.KUMAR_HUSSAIN, Cases.problem("ratio"))).contains("ratio");
    assertThat(reason(Method.EBRAHIMNEJAD_VERDEGAY, oneRoute(one, one, FuzzyNumber.of(-1, 0, 1))))
        .contains("negative", "the cost from Niš to Graz");
    FuzzyNumber unordered = new FuzzyNumber(Trapezoid.of(3, 4, 5), Trapezoid.of(1, 2, 5, 6));
    assertThat(reason(Method.EBRAHIMNEJAD_VERDEGAY, oneRoute(one, unordered, one)))
        .contains("t1 ≤ t′2", "the demand of Graz");
  }

  @Test
  void aMethodThatCannotTakeAShapeNamesTheNumber() {
    FuzzyNumber one = FuzzyNumber.of(1);
    Problem polygon = oneRoute(one, one, FuzzyNumber.of(FuzzyShape.polygon(1, 2, 4, 7, 9)));
    Problem low = oneRoute(FuzzyNumber.of(Trapezoid.of(1, 2, 3).withHeight(0.8)), one, one);
    for (Method method :
        List.of(
            Method.EBRAHIMNEJAD_VERDEGAY,
            Method.MAHMOODIRAD,
            Method.KUMAR_HUSSAIN,
            Method.FUZZY_MODI)) {
      assertThat(reason(method, polygon)).contains("triangles", "the cost from Niš to Graz");
      assertThat(reason(method, low)).contains("height 1", "the supply of Niš");
    }
  }

  @Test
  void aSweptMethodReachesAHeightThatLiesBetweenTheLevels() {
    FuzzyNumber cost = FuzzyNumber.withDegrees(Trapezoid.of(1, 2, 5), 0.65, 0.15);
    Outcome.Answer answer =
        answer(Method.EXTENSION_PRINCIPLE, oneRoute(FuzzyNumber.of(10), FuzzyNumber.of(12), cost));
    assertThat(answer.height()).isEqualTo(0.65);
    assertThat(answer.objective().nonMembership().orElseThrow().height()).isEqualTo(0.85);
    assertThat(answer.objective().membership().corners()).containsExactly(10.0, 20.0, 20.0, 50.0);
    assertThat(answer.unmetDemand()).isEqualTo(2);
    assertThat(answer.notes()).anyMatch(note -> note.contains("2 of the demand unmet"));
  }

  @Test
  void withEveryRouteForbiddenEachMethodSaysThatItIsInfeasible() {
    Problem problem = oneRoute(FuzzyNumber.of(1), FuzzyNumber.of(1), null);
    assertThat(Methods.compare(problem, QUICK).outcomes())
        .allMatch(o -> o instanceof Outcome.NoAnswer none && none.reason().contains("feasible"));
  }

  @Test
  void anUnbalancedProblemGetsBothDummiesAndSaysSo() {
    Problem problem =
        oneRoute(FuzzyNumber.of(4, 5, 9), FuzzyNumber.of(2, 6, 7), FuzzyNumber.of(10));
    Outcome.Answer answer = answer(Method.EBRAHIMNEJAD_VERDEGAY, problem);
    // The increments are 4, 1, 4 against 2, 4, 1, and the lesser of each pair is shipped.
    assertThat(answer.objective().membership().corners()).containsExactly(20.0, 30.0, 30.0, 40.0);
    assertThat(answer.notes()).hasSize(2).allMatch(note -> note.contains("dummy"));
    assertThat(answer.unmetDemand()).isEqualTo(3);
  }

  @Test
  void ranksAreRoundedOnlyForWholeDataAndHalvesGoUp() {
    FuzzyNumber plenty = FuzzyNumber.of(9);
    FuzzyNumber sevenThirds = new FuzzyNumber(Trapezoid.of(2, 2, 2), Trapezoid.of(1, 2, 4));
    FuzzyNumber halfway = new FuzzyNumber(Trapezoid.of(1, 2, 3), Trapezoid.of(0, 2, 6));
    assertThat(shipped(oneRoute(sevenThirds, plenty, FuzzyNumber.of(1)))).isEqualTo(2);
    assertThat(shipped(oneRoute(sevenThirds, plenty, FuzzyNumber.of(1.5))))
        .isCloseTo(7.0 / 3, within(1e-12));
    assertThat(shipped(oneRoute(halfway, plenty, FuzzyNumber.of(1)))).isEqualTo(3);
  }

  @Test
  void theExpectedValuesGiveOneCrispPlanThatIsPricedInTheCostsOwnShapes() {
    FuzzyNumber pentagon = FuzzyNumber.of(FuzzyShape.polygon(1, 2, 3, 8, 15));
    Problem problem =
        Problem.builder()
            .source("Niš", FuzzyNumber.of(2, 3, 8))
            .source("Arad", FuzzyNumber.of(20))
            .destination("Graz", FuzzyNumber.of(4, 10, 12, 14))
            .costRow(FuzzyNumber.of(4, 5, 6))
            .costRow(pentagon)
            .build();
    // Niš has 4 at 5, and Graz needs 10. Arad's cost peaks lower, at 3, but its mean is 5.25.
    Outcome.Answer answer = answer(Method.EXPECTED_VALUE, problem);
    assertThat(answer.flow(0, 0).orElseThrow().membership().corners()).containsOnly(4.0);
    assertThat(answer.objective().membership().slices())
        .containsExactly(
            new SlicedCurve.Slice(0, 22, 114, true),
            new SlicedCurve.Slice(0.5, 30, 70, true),
            new SlicedCurve.Slice(1, 38, 38, true));
    assertThat(answer.notes()).anyMatch(note -> note.endsWith("optimum 51.5"));
    assertThat(reason(Method.EXPECTED_VALUE, Cases.problem("ratio"))).contains("ratio");
  }

  private static double shipped(Problem problem) {
    return answer(Method.KUMAR_HUSSAIN, problem)
        .flow(0, 0)
        .orElseThrow()
        .membership()
        .corners()
        .get(0);
  }

  @Test
  void aCurveThatEndsBelowOneHasItsInnerCornersAtItsHeight() {
    Problem problem = oneRoute(FuzzyNumber.of(0, 2, 6), FuzzyNumber.of(4), FuzzyNumber.of(1));
    Outcome.Answer answer = answer(Method.LIU_KAO, problem);
    assertThat(answer.height()).isEqualTo(0.5);
    assertThat(answer.objective().membership().corners()).containsOnly(4.0);
  }

  @Test
  void aCurveThatTheBalanceRuleEndsBetweenTwoLevelsIsSweptAtItsEnd() {
    // The supply reaches 6 − 6α, which covers the demand of 1 up to α = 5/6.
    Problem problem =
        oneRoute(FuzzyNumber.of(0, 0, 6), FuzzyNumber.of(1), FuzzyNumber.of(0, 6, 12));
    Outcome.Answer answer = answer(Method.LIU_KAO, problem);
    assertThat(answer.height()).isEqualTo(5.0 / 6);
    assertThat(answer.objective().membership().corners()).containsExactly(0.0, 5.0, 7.0, 12.0);
  }

  @Test
  void theLevelsOfTheCornersAreAlwaysSwept() {
    Comparison comparison =
        Methods.compare(
            Cases.problem("example-1"), QUICK.withAlphas(List.of(0.25)).withFlows(Flows.NONE));
    assertThat(comparison.answers()).allMatch(answer -> answer.flows().isEmpty());
    assertThat(comparison.answers().get(0).objective().membership().slices())
        .extracting(SlicedCurve.Slice::alpha)
        .containsExactly(0.0, 0.25, 1.0);
  }

  @Test
  void tracingGivesBothSweepsTheirTrueCurvesAndChangesNoRow() {
    Problem problem = Cases.problem("example-1");
    Comparison traced = Methods.compareAndTrace(problem, QUICK, partial -> {}, () -> false);
    assertThat(traced.answers())
        .filteredOn(a -> a.sweep().flatMap(result -> result.trace(Curve.MEMBERSHIP)).isPresent())
        .extracting(Outcome::method)
        .containsExactly(Method.EXTENSION_PRINCIPLE, Method.LIU_KAO);
    assertThat(traced.answers().stream().map(Outcome.Answer::objective).toList())
        .isEqualTo(
            Methods.compare(problem, QUICK).answers().stream()
                .map(Outcome.Answer::objective)
                .toList());
  }

  @Test
  void stoppingKeepsTheFinishedMethodsAndMarksTheOthers() {
    AtomicBoolean stop = new AtomicBoolean();
    Comparison comparison =
        Methods.compare(Cases.problem("example-3"), QUICK, partial -> stop.set(true), stop::get);
    assertThat(comparison.answers()).hasSize(1);
    assertThat(comparison.outcomes())
        .filteredOn(o -> o instanceof Outcome.NoAnswer none && none.reason().contains("stopped"))
        .hasSize(Method.values().length - 1);
  }
}
