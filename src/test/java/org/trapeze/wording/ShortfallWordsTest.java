package org.trapeze.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.wording.Numerals.PAGE;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

class ShortfallWordsTest {
  private static final FuzzyNumber ONE = FuzzyNumber.of(1);

  private static Result solve(Problem.Builder problem, BalanceRule rule) {
    return Sweep.run(
        problem.build(), SweepOptions.defaults().withFlows(Flows.NONE).withBalance(rule));
  }

  private static Optional<ShortfallWords> words(Problem.Builder problem) {
    return ShortfallWords.of(solve(problem, BalanceRule.EITHER), PAGE);
  }

  private static Problem.Builder oneRoute(FuzzyNumber supply, FuzzyNumber penalty) {
    return Problem.builder()
        .source("Mill", supply)
        .destination("Shop", FuzzyNumber.of(100), penalty)
        .costRow(FuzzyNumber.of(1, 2, 3));
  }

  private static Problem.Builder onlySupplier(double otherSupply, FuzzyNumber penalty) {
    return Problem.builder()
        .source("Mill", FuzzyNumber.of(80, 100, 120))
        .source("Farm", FuzzyNumber.of(otherSupply))
        .destination("Shop", FuzzyNumber.of(100))
        .destination("Inn", FuzzyNumber.of(30), penalty)
        .costRow(FuzzyNumber.of(2), null)
        .costRow(null, ONE);
  }

  @Test
  void nothingIsSaidWhereNoDemandCanGoShort() {
    assertThat(words(oneRoute(FuzzyNumber.of(100, 110, 120), null))).isEmpty();
  }

  @Test
  void demandBeyondTheTotalSupplyIsFreeUnlessTheRuleLeavesItOut() {
    Problem.Builder problem = oneRoute(FuzzyNumber.of(90, 130, 140), null);
    assertThat(words(problem).orElseThrow().text())
        .isEqualTo(
            "Demand can go short by up to 10. The certainty that all of it can be met is 0.75."
                + " The bottleneck is the supply of Mill."
                + " The cost curve leaves that demand unmet at no charge.");
    for (BalanceRule rule : new BalanceRule[] {BalanceRule.SURPLUS, BalanceRule.BALANCED}) {
      ShortfallWords words = ShortfallWords.of(solve(problem, rule), PAGE).orElseThrow();
      assertThat(words.treatment()).contains("leaves such scenarios out", "balance rule");
    }
  }

  @Test
  void aScenarioWithoutAPlanIsLeftOutAndSpoilsTheBudget() {
    Result result = solve(onlySupplier(200, null), BalanceRule.EITHER);
    assertThat(ShortfallWords.of(result, PAGE).orElseThrow().text())
        .isEqualTo(
            "Demand can go short by up to 20. The certainty that all of it can be met is 0."
                + " The bottleneck for Shop is the supply of Mill."
                + " The cost curve leaves such scenarios out, since they have no plan.");
    assertThat(BudgetWords.sentence(result, 250, PAGE))
        .hasValue(
            "The certainty that the cost stays within 250 and all demand is met is 0."
                + " For the budget alone it is 1.");
  }

  @Test
  void aCurveMayLeaveSomeDemandFreeAndOtherScenariosOut() {
    Problem.Builder problem =
        Problem.builder()
            .source("Mill", FuzzyNumber.of(80))
            .destination("Shop", FuzzyNumber.of(100))
            .route("Mill", "Shop", ONE, FuzzyNumber.of(70, 90, 95), 0);
    assertThat(words(problem).orElseThrow().text())
        .startsWith("Demand goes short in every scenario, by 20 to 30.")
        .contains("the route from Mill to Shop", "at no charge", "leaves out each scenario");
  }

  @Test
  void aPenaltyPricesTheDemandUnderEveryRule() {
    Problem.Builder problem = oneRoute(FuzzyNumber.of(90, 130, 140), FuzzyNumber.of(50));
    for (BalanceRule rule : BalanceRule.values()) {
      assertThat(ShortfallWords.of(solve(problem, rule), PAGE).orElseThrow().treatment())
          .isEqualTo("The cost curve includes the penalties for that demand.");
    }
    assertThat(words(problem.objective(Objective.PROFIT)).orElseThrow().treatment())
        .isEqualTo("The profit curve is net of the penalties for that demand.");
  }

  @Test
  void aDestinationWithoutAPenaltyStillLeavesScenariosOut() {
    assertThat(words(onlySupplier(20, FuzzyNumber.of(9))).orElseThrow().treatment())
        .contains("includes the penalties", "a destination without a penalty goes short");
  }

  @Test
  void aBudgetsCertaintyIsTheLesserOfTheTwo() {
    Result result = solve(oneRoute(FuzzyNumber.of(90, 130, 140), null), BalanceRule.SURPLUS);
    assertThat(BudgetWords.sentence(result, 250, PAGE))
        .hasValue(
            "The certainty that the cost stays within 250 and all demand is met is about 0.5.");
    assertThat(BudgetWords.sentence(result, 290, PAGE).orElseThrow())
        .endsWith("is about 0.75. For the budget alone it is about 0.9.");
    assertThat(BudgetWords.sentence(result, 150, PAGE).orElseThrow())
        .endsWith("is 0. The possibility of meeting the budget is about 0.5.");
  }

  @Test
  void aCertaintyIsNeverRoundedUpToOne() {
    assertThat(PAGE.degree(0.617647)).isEqualTo("0.62");
    assertThat(PAGE.degree(0.9991)).isEqualTo("0.999");
  }
}
