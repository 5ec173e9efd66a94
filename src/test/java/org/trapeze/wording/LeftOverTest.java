package org.trapeze.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trapeze.wording.Numerals.PAGE;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.trapeze.decision.plan.Plans;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;

class LeftOverTest {
  private static Problem.Builder shortOfSupply() {
    return Problem.builder()
        .source("Niš", FuzzyNumber.of(5))
        .destination("Graz", FuzzyNumber.of(7))
        .destination("Pécs", FuzzyNumber.of(8))
        .costRow(FuzzyNumber.of(1), FuzzyNumber.of(2));
  }

  private static Answer answer(Problem problem) {
    return new Answer(problem, Plans.plausible(problem, BalanceRule.EITHER), Optional.empty());
  }

  private static List<LeftOver> leftOvers(Problem problem) {
    return LeftOver.of(
        problem, answer(problem).witness().orElseThrow(), PAGE, UnaryOperator.identity());
  }

  @Test
  void severalPlacesGetTheirTotalAndComeLargestFirst() {
    Problem problem = shortOfSupply().build();
    assertThat(leftOvers(problem).get(0).sentence(1))
        .isEqualTo("Unmet demand: 10 in all; 8 at Pécs, and at 1 more.");
  }

  @Test
  void theSourceThatPricesAShortageSendsAPenaltyAndKeepsNoSupply() {
    Problem problem =
        shortOfSupply()
            .source(LeftOver.PENALTY_SOURCE, FuzzyNumber.of(99))
            .costRow(FuzzyNumber.of(200), FuzzyNumber.of(200))
            .build();
    assertThat(leftOvers(problem)).isEmpty();
    assertThat(answer(problem).remark(PAGE))
        .hasValue("The plan leaves 10 of demand unmet, at a penalty of 2000.");
  }
}
