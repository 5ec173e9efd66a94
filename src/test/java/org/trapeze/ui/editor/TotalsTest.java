package org.trapeze.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;

class TotalsTest {
  private final EditorFixture fixture = new EditorFixture();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "60|Balanced|''",
        "90|Surplus of 30|''",
        "[60, 70]|Surplus of up to 10|Can balance at every level",
        "[0, 59]|''|''",
        "(50, 60, 70)|''|Can balance at every level",
        "(50, 90, 95)|''|Can balance up to α = 0.25; above it supply is greater",
        "(70, 90, 95; 50, 90, 99)|Surplus of 10 to 35|Can balance only on the ν curve",
        "?|''|''"
      })
  void aSurplusIsToldAndAShortageIsLeftToTheAnswer(String supply, String verdict, String balance) {
    fixture.enter(1, 3, supply);
    assertThat(Totals.of(fixture.checked()))
        .extracting(Totals::verdict, Totals::balance)
        .containsExactly(verdict, balance);
  }

  @Test
  void aTotalOfOtherShapesIsItsRangeAndBalancesOnlyBelowItsHeight() {
    fixture.enter(1, 3, "pent(40, 60, 70, 80, 95)");
    fixture.enter(2, 3, "(50, 60, 70; 0.8)");
    Totals totals = Totals.of(fixture.checked());
    assertThat(totals.supply()).isEqualTo("90 to 165");
    assertThat(totals.inFull())
        .contains("from 90 to 165, most plausibly 126 to 134; µ rises only to 0.8");
    assertThat(totals.balance()).startsWith("Can balance up to α = 0.615;");
  }

  @Test
  void roundingNeitherShowsNorUnbalances() {
    fixture.paste(1, 3, "0.1/0.2");
    fixture.paste(3, 1, "0.3|0");
    assertThat(Totals.of(fixture.checked()))
        .isEqualTo(
            new Totals("0.3", "0.3", "Total supply 0.3\nTotal demand 0.3", "Balanced", "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BALANCED|90|The balance rule “Balanced” leaves no plan",
        "BALANCED|(50, 90, 95)|The balance rule “Balanced” leaves no plan for the most plausible numbers",
        "BALANCED|60|''",
        "SURPLUS|59|The balance rule “Surplus” leaves no plan",
        "SURPLUS|90|''"
      })
  void aBalanceRuleThatLeavesNoPlanIsNamedAndCanBeDropped(
      BalanceRule rule, String supply, String words) {
    fixture.editor.change(fixture.checked().draft().withOptions(new StoredOptions(rule, 5)));
    fixture.enter(1, 3, supply);
    assertThat(Totals.of(fixture.checked()).ruledOut()).isEqualTo(words);

    fixture.editor.dropBalanceRule();
    assertThat(fixture.checked().draft().options())
        .isEqualTo(new StoredOptions(BalanceRule.EITHER, 5));
  }
}
