package org.trapeze.decision.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.problem.BalanceRule.EITHER;

import org.junit.jupiter.api.Test;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.PlanSummary;

class SafestPlanTest {
  private static Problem.Builder shop(FuzzyNumber supply) {
    return Problem.builder()
        .source("Near", supply)
        .source("Far", FuzzyNumber.of(30))
        .destination("Shop", FuzzyNumber.of(80, 100, 120))
        .costRow(FuzzyNumber.of(1, 2, 4))
        .costRow(FuzzyNumber.of(5));
  }

  private static PlanComparison plans(Problem problem) {
    return PlanComparison.leading(problem, EITHER, Deadline.none());
  }

  private static PlanSummary summary(PlanComparison plans) {
    return new PlanSummary(plans, Numerals.SCREEN);
  }

  @Test
  void theSafestPlanCoversTheWidestBoxThatAnyPlanCan() {
    PlanComparison plans = plans(shop(FuzzyNumber.of(60, 100, 110)).build());
    ComparedPlan safest = plans.plan(PlanKind.SAFEST).orElseThrow();
    assertThat(safest.level()).hasValue(0.5);
    assertThat(safest.value()).isEqualTo(80 * 3 + 30 * 5);
    assertThat(safest.exposure()).isEqualTo(new Exposure(10, 20, 0));
    assertThat(plans.plans().get(0).exposure()).isEqualTo(new Exposure(20, 40, 0));
    assertThat(summary(plans).costOfSafety())
        .hasValue("Safety adds 110 (55%) to the cost, and delivers 10 more.");
  }

  @Test
  void aPlanAtASafeLevelOf0RisksNothing() {
    assertThat(summary(plans(shop(FuzzyNumber.of(100)).build())).paragraphs())
        .containsExactly(
            "The plausible plan delivers 100 at a most plausible cost of 200. It may leave up to 20 of demand uncovered.",
            "The safest plan delivers 120 at a most plausible cost of 300. It covers all demand in every scenario.",
            "Safety adds 100 (50%) to the cost, and delivers 20 more.");
  }

  @Test
  void thereIsNoSafestPlanWithoutASafeLevelOrForAProfit() {
    Problem scarce = shop(FuzzyNumber.of(60)).build();
    assertThat(Plans.safeLevel(scarce)).isEmpty();
    assertThat(Plans.safest(scarce, EITHER)).isInstanceOf(Recommendation.Unavailable.class);
    assertThat(Plans.safest(shop(FuzzyNumber.of(100)).objective(Objective.PROFIT).build(), EITHER))
        .isInstanceOf(Recommendation.Unavailable.class);
  }

  @Test
  void aGapIsComparableOnlyIfThePlanFitsThePlausibleNumbers() {
    Problem problem = shop(FuzzyNumber.of(100)).build();
    assertThat(Plans.gap(problem, EITHER, PlansTest.shipments(1, 70, 30)))
        .hasValue(new Gap(290, 200, 90, true));
    assertThat(Plans.gap(problem, EITHER, PlansTest.shipments(1, 80, 0)))
        .hasValue(new Gap(160, 200, -40, false));
    Plan less = new Plan(PlansTest.shipments(1, 80, 0));
    assertThat(summary(plans(problem).withGiven(less, Deadline.none())).gap().orElseThrow())
        .endsWith("do not compare: the plan delivers 80, and the optimal one 100.");
  }
}
