package org.trapeze.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyNumberTest {
  private static final FuzzyNumber NUMBER =
      new FuzzyNumber(Trapezoid.of(1, 4, 9), Trapezoid.of(0, 4, 12));

  @Test
  void arithmeticFollowsTheExtensionPrinciple() {
    FuzzyNumber other = FuzzyNumber.of(1, 2, 3, 5);
    assertThat(NUMBER.plus(other))
        .isEqualTo(new FuzzyNumber(Trapezoid.of(2, 6, 7, 14), Trapezoid.of(1, 6, 7, 17)));
    assertThat(NUMBER.minus(other))
        .isEqualTo(new FuzzyNumber(Trapezoid.of(-4, 1, 2, 8), Trapezoid.of(-5, 1, 2, 11)));
    assertThat(NUMBER.times(-2))
        .isEqualTo(new FuzzyNumber(Trapezoid.of(-18, -8, -2), Trapezoid.of(-24, -8, 0)));
  }

  @Test
  void aLevelThatIsAFractionCutsExactly() {
    assertThat(Trapezoid.of(1, 4, 10).cut(1.0 / 3)).isEqualTo(new Interval(2, 8));
    assertThat(Trapezoid.of(-0.1, 0.2, 0.2).cut(1.0 / 3).low()).isZero();
    assertThat(Trapezoid.of(0, 1, 2).cut(0.3)).isEqualTo(new Interval(0.3, 1.7));
  }

  @Test
  void membershipAndNonMembershipLeaveRoomForHesitation() {
    assertThat(NUMBER.membershipOf(2.5)).isEqualTo(0.5);
    assertThat(NUMBER.nonMembershipOf(2.5)).isEqualTo(0.375);
    assertThat(FuzzyNumber.of(3).membershipOf(3)).isEqualTo(1);
  }

  @Test
  void theNonMembershipShoulderMayLieOutsideTheMembershipFoot() {
    assertThat(new FuzzyNumber(Trapezoid.of(3, 4, 5), Trapezoid.of(0, 1, 7, 8)).isIntuitionistic())
        .isTrue();
  }

  @Test
  void invalidNumbersAreRefusedWithTheirCause() {
    assertThatThrownBy(() -> FuzzyNumber.of(1, 3, 2))
        .hasMessageContaining("out of order: 3 comes before 2");
    assertThatThrownBy(() -> FuzzyNumber.of(Double.NaN))
        .hasMessageContaining("not a finite number");
    assertThatThrownBy(() -> new FuzzyNumber(Trapezoid.of(1, 4, 9), Trapezoid.of(2, 4, 9)))
        .hasMessageContaining("µ + ν exceeds 1");
  }

  @ParameterizedTest
  @CsvSource({
    "1500, 1500",
    "0.1, 0.1",
    "1e30, 1e30",
    "-2.5e-9, -2.5e-9",
    "0, 0",
    "0.000001, 0.000001"
  })
  void numbersAreWrittenPlainlyWhereThatIsShort(double value, String text) {
    assertThat(Decimals.exact(value)).isEqualTo(text);
  }
}
