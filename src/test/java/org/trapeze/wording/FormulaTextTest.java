package org.trapeze.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;

class FormulaTextTest {
  private static final List<Piece> CURVE =
      List.of(
          new Piece(0, 21.0 / 34, 12.35, -71.0 / 3, 1, Proof.PROVEN),
          new Piece(21.0 / 34, Math.sqrt(0.5), 0, -1, 2e-9, Proof.CONFIRMED));

  @Test
  void fractionsAreWrittenWhereTheyAreSimpleAndShortDecimalsStay() {
    assertThat(FormulaText.SCREEN.polynomial(CURVE.get(0))).isEqualTo("12.35 − (71/3)α + α²");
    assertThat(FormulaText.PAGE.polynomial(CURVE.get(1))).isEqualTo("-α + (2e-9)α²");
    assertThat(FormulaText.PAGE.polynomial(new Piece(0, 1, 0, 0, 0, Proof.PROVEN))).isEqualTo("0");
  }

  @Test
  void onlyTheFirstPieceIncludesItsLowerLevel() {
    assertThat(CURVE.stream().map(piece -> FormulaText.SCREEN.levels(piece, CURVE)))
        .containsExactly("0 ≤ α ≤ 21/34", "21/34 < α ≤ 0.707107");
  }

  @Test
  void aCurveBecomesLatexCasesWithEachProof() {
    assertThat(FormulaText.cases("z", CURVE, CURVE))
        .isEqualTo(
            """
            z(\\alpha) = \\begin{cases}
              12.35 - \\tfrac{71}{3}\\alpha + \\alpha^2, & 0 \\le \\alpha \\le \\tfrac{21}{34} \\quad \\text{(proven throughout)} \\\\
              -\\alpha + 2 \\cdot 10^{-9}\\alpha^2, & \\tfrac{21}{34} < \\alpha \\le 0.707106781 \\quad \\text{(confirmed at points)}
            \\end{cases}""");
  }
}
