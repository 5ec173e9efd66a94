package org.trapeze.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void fiveDigitsOrMoreAreGroupedInOneWay() {
    assertThat(Numerals.SCREEN.number(-1232149.37)).isEqualTo("−1\u00a0232\u00a0149.37");
    assertThat(Numerals.SCREEN.number(83275)).isEqualTo("83\u00a0275");
    assertThat(Numerals.SCREEN.number(5800.25)).isEqualTo("5800.25");
    assertThat(Numerals.PAGE.number(83275)).isEqualTo("83\u00a0275");
    assertThat(Numerals.PAGE.number(-123456.5)).isEqualTo("-123\u00a0456.5");
    assertThat(Numerals.PAGE.number(0.123456)).isEqualTo("0.123456");
    assertThat(Sentence.count(55000, "route")).isEqualTo("55\u00a0000 routes");
    assertThat(Numerals.ungrouped(Numerals.PAGE.range(83275, 1e6))).isEqualTo("83275 to 1000000");
  }
}
