package org.trapeze.decision.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trapeze.fuzzy.Curve.MEMBERSHIP;
import static org.trapeze.fuzzy.Curve.NON_MEMBERSHIP;
import static org.trapeze.problem.BalanceRule.BALANCED;
import static org.trapeze.problem.BalanceRule.EITHER;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;
import org.trapeze.testing.Cases;

class PlansTest {
  private static final Problem EXAMPLE_3 = Cases.problem("example-3");

  static List<Shipment> shipments(int destinations, int... amounts) {
    List<Shipment> shipments = new ArrayList<>();
    for (int k = 0; k < amounts.length; k++) {
      shipments.add(new Shipment(k / destinations, k % destinations, amounts[k]));
    }
    return shipments;
  }

  private static Problem.Builder twoByTwo() {
    return Problem.builder()
        .source("Niš", FuzzyNumber.of(10, 20, 30))
        .source("Arad", FuzzyNumber.of(20))
        .destination("Graz", FuzzyNumber.of(10, 15, 30))
        .destination("Pécs", FuzzyNumber.of(15))
        .costRow(FuzzyNumber.of(1, 2, 5), FuzzyNumber.of(9))
        .costRow(FuzzyNumber.of(8), FuzzyNumber.of(2, 3, 4));
  }

  private static Witness witness(Recommendation recommendation) {
    return ((Recommendation.Found) recommendation).witness();
  }

  @Test
  void aPlanOfExample3IsOptimalUpToAHalfOnMuAndFurtherOnNu() {
    PlanAssessment plan = Plans.assess(EXAMPLE_3, EITHER, shipments(3, 7, 0, 0, 1, 6, 8, 0, 0, 10));
    assertThat(plan.feasibleUpTo(MEMBERSHIP)).hasValue(1);
    assertThat(plan.feasibleUpTo(NON_MEMBERSHIP)).hasValue(1);
    assertThat(plan.optimalUpTo(MEMBERSHIP)).hasValue(0.5);
    assertThat(plan.optimalUpTo(NON_MEMBERSHIP).orElseThrow()).isCloseTo(0.74, within(0.005));
    assertThat(plan.improvement().orElseThrow().alpha()).isEqualTo(1);
  }

  @Test
  void thePlausiblePlanOfExample3CostsItsPeak() {
    ComparedPlan plan = PlanComparison.of(EXAMPLE_3, EITHER, 0.5, Deadline.none()).plans().get(0);
    assertThat(plan.value()).isEqualTo(306);
    assertThat(plan.unmetDemand()).isZero();
    assertThat(plan.assessment().cost(MEMBERSHIP).rangeAt(1)).hasValue(new Interval(306, 306));
    assertThat(plan.assessment().optimalUpTo(MEMBERSHIP)).hasValue(1);
    assertThat(plan.assessment().improvement()).isEmpty();
  }

  @Test
  void theExpectedPlanTakesEachNumbersMean() {
    Witness witness = witness(Plans.expected(twoByTwo().build(), EITHER));
    assertThat(witness.scenario().demands()).containsExactly(17.5, 15.0);
    assertThat(witness.objective()).isEqualTo(17.5 * 2.5 + 15 * 3);
  }

  @Test
  void theCautiousPlanKeepsItsTotalsAndReportsTheShortfall() {
    PlanComparison plans = PlanComparison.of(twoByTwo().build(), BALANCED, 0, Deadline.none());
    ComparedPlan cautious = plans.plan(PlanKind.CAUTIOUS).orElseThrow();
    assertThat(cautious.scenario().supplies()).containsExactly(10.0, 20.0);
    assertThat(cautious.unmetDemand()).isEqualTo(15);
    assertThat(cautious.value()).isEqualTo(10 * 5 + 5 * 8 + 15 * 4);
  }

  @Test
  void aCautiousProfitCountsOnTheLeastDemandsAndProfits() {
    Problem profit = twoByTwo().objective(Objective.PROFIT).build();
    Witness witness = witness(Plans.cautious(profit, EITHER, 0));
    assertThat(witness.scenario().demands()).containsExactly(10.0, 15.0);
    assertThat(witness.objective()).isEqualTo(10 * 9 + 10 * 8 + 5 * 2);
  }

  @Test
  void totalsThatTheRuleRejectsMoveInProportion() {
    Recommendation.Found found =
        (Recommendation.Found) Plans.plausible(twoByTwo().build(), BALANCED);
    assertThat(found.totalsMoved()).isTrue();
    assertThat(found.witness().scenario().supply(0)).isCloseTo(16, within(1e-12));
    assertThat(found.witness().scenario().demand(0)).isCloseTo(21, within(1e-12));
  }

  @Test
  void aScenarioWithoutAPlanSaysWhy() {
    Problem problem =
        Problem.builder()
            .source("Niš", FuzzyNumber.of(20))
            .destination("Graz", FuzzyNumber.of(5))
            .destination("Pécs", FuzzyNumber.of(0, 5, 9))
            .costRow(FuzzyNumber.of(1), null)
            .build();
    assertThat(((Recommendation.Unavailable) Plans.plausible(problem, EITHER)).cause())
        .contains("Pécs cannot be served");
  }

  @Test
  void aPlanThatDoesNotFitNamesThePlace() {
    PlanAssessment plan = Plans.assess(twoByTwo().build(), EITHER, shipments(2, 0, 0, 10, 15));
    assertThat(plan.feasibleUpTo(MEMBERSHIP)).isEmpty();
    assertThat(plan.optimalUpTo(MEMBERSHIP)).isEmpty();
    assertThat(plan.misfits()).containsExactly(new Misfit(Misfit.Kind.EXCEEDS_SUPPLY, 1, 25, 20));
  }

  @Test
  void aSurplusThatTheRuleAllowsIsNotBlamedForUnmetDemand() {
    PlanAssessment plan = Plans.assess(twoByTwo().build(), EITHER, shipments(2, 8, 0, 0, 3));
    assertThat(plan.misfits())
        .containsExactly(
            new Misfit(Misfit.Kind.LEAVES_DEMAND, 1, 3, 15),
            new Misfit(Misfit.Kind.LEAVES_DEMAND, 0, 8, 10));
  }

  @Test
  void aPlanThatIsNeverOptimalGetsAChangeThatSaves() {
    PlanAssessment plan = Plans.assess(twoByTwo().build(), EITHER, shipments(2, 5, 15, 10, 0));
    assertThat(plan.feasibleUpTo(MEMBERSHIP)).hasValue(1);
    assertThat(plan.optimalUpTo(MEMBERSHIP)).isEmpty();
    assertThat(plan.improvement().orElseThrow().alpha()).isZero();
    assertThat(plan.improvement().orElseThrow().saving()).isPositive();
  }

  @Test
  void aRatioHasPlansAndAFeasibleDegreeButNoPricesOrOptimalDegree() {
    PlanComparison plans = PlanComparison.of(Cases.problem("ratio"), EITHER, 0.5, Deadline.none());
    ComparedPlan plan = plans.plan(PlanKind.PLAUSIBLE).orElseThrow();
    assertThat(plan.prices()).isEmpty();
    assertThat(plan.assessment().feasibleUpTo(MEMBERSHIP)).hasValue(1);
    assertThat(plan.assessment().optimalUpTo(MEMBERSHIP)).isEmpty();
    assertThat(plan.assessment().cost(MEMBERSHIP).rangeAt(0).orElseThrow().contains(plan.value()))
        .isTrue();
  }

  @Test
  void shipmentsThatTheProblemCannotHaveAreRefusedByRoute() {
    Problem problem = twoByTwo().build();
    assertThatThrownBy(() -> Plans.assess(problem, EITHER, shipments(2, 5, -1)))
        .hasMessage("the route from Niš to Pécs cannot carry -1");
    assertThatThrownBy(() -> Plans.assess(problem, EITHER, shipments(3, 1, 1, 1)))
        .hasMessage("the problem has no route from source 0 to destination 2");
  }
}
