package org.trapeze.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;

/** Writes the pieces of a traced curve, with fractions where they are simple. */
public enum FormulaText {
  /** For the window: {@code 32 − (71/3)α + 24α²}. */
  SCREEN(Numerals.SCREEN, "−", "α", "α²", "≤"),
  /** For plain text: the same with more digits, and a minus sign that can be typed. */
  PAGE(Numerals.PAGE, "-", "α", "α²", "≤"),
  /** For LaTeX's maths mode, with the package amsmath. */
  LATEX(Numerals.PAGE, "-", "\\alpha", "\\alpha^2", "\\le");

  private static final long LARGEST_DENOMINATOR = 999;
  private static final long LARGEST_NUMERATOR = 999_999;

  /** A number this near a simple fraction is that fraction, and no coincidence. */
  private static final double NEARNESS = 1e-13;

  private final Numerals numerals;
  private final String minus;
  private final String alpha;
  private final String alphaSquared;
  private final String atMost;

  FormulaText(Numerals numerals, String minus, String alpha, String alphaSquared, String atMost) {
    this.numerals = numerals;
    this.minus = minus;
    this.alpha = alpha;
    this.alphaSquared = alphaSquared;
    this.atMost = atMost;
  }

  /** Says how well a piece is proven. */
  public static String proof(Proof proof) {
    return switch (proof) {
      case PROVEN -> "proven throughout";
      case CONFIRMED -> "confirmed at points";
      case UNPROVEN -> "unproven";
    };
  }

  /**
   * Writes some of a curve's pieces for LaTeX's maths mode, as {@code name(\alpha) = \begin{cases}
   * …}. Each line tells its proof.
   *
   * @param name already in LaTeX, such as {@code z_{\min}}
   */
  public static String cases(String name, List<Piece> shown, List<Piece> pieces) {
    return shown.stream()
        .map(
            piece ->
                "  %s, & %s \\quad \\text{(%s)}"
                    .formatted(
                        LATEX.polynomial(piece), LATEX.levels(piece, pieces), proof(piece.proof())))
        .collect(
            Collectors.joining(" \\\\\n", name + "(\\alpha) = \\begin{cases}\n", "\n\\end{cases}"));
  }

  /** Writes the piece's formula, and leaves out the terms that are 0. */
  public String polynomial(Piece piece) {
    StringBuilder text = new StringBuilder();
    append(text, piece.c0(), "");
    append(text, piece.c1(), alpha);
    append(text, piece.c2(), alphaSquared);
    return text.isEmpty() ? "0" : text.toString();
  }

  private void append(StringBuilder text, double coefficient, String power) {
    if (coefficient == 0) {
      return;
    }
    if (text.isEmpty()) {
      text.append(coefficient < 0 ? minus : "");
    } else {
      text.append(coefficient < 0 ? " " + minus + " " : " + ");
    }
    String size = coefficient(Math.abs(coefficient));
    if (power.isEmpty()) {
      text.append(size);
    } else if (this != LATEX && (size.contains("/") || size.contains("e"))) {
      text.append('(').append(size).append(')').append(power);
    } else {
      text.append(size.equals("1") ? "" : size).append(power);
    }
  }

  /** Writes where one of a curve's pieces holds, such as {@code 5/8 < α ≤ 1}. */
  public String levels(Piece piece, List<Piece> curve) {
    if (piece.from() == piece.to()) {
      return alpha + " = " + level(piece.to());
    }
    String above = piece.equals(curve.get(0)) ? atMost : "<";
    return String.join(" ", level(piece.from()), above, alpha, atMost, level(piece.to()));
  }

  /** Writes a level as a fraction such as 21/34 if it is a simple one, and else as a decimal. */
  public String level(double level) {
    return fraction(level).map(this::text).orElseGet(() -> decimal(level));
  }

  /** Money reads better as 12.35 than as 247/20, so a decimal that ends soon stays one. */
  private String coefficient(double size) {
    return fraction(size)
        .filter(fraction -> 10_000 % fraction.denominator() != 0)
        .map(this::text)
        .orElseGet(() -> decimal(size));
  }

  private static Optional<Fraction> fraction(double value) {
    return Fraction.near(value, NEARNESS, LARGEST_DENOMINATOR)
        .filter(found -> found.denominator() > 1 && found.numerator() <= LARGEST_NUMERATOR);
  }

  private String text(Fraction fraction) {
    return this == LATEX
        ? "\\tfrac{" + fraction.numerator() + "}{" + fraction.denominator() + "}"
        : fraction.numerator() + "/" + fraction.denominator();
  }

  private String decimal(double value) {
    String text = Numerals.ungrouped(numerals.number(value));
    return this == LATEX ? text.replaceFirst("e(-?\\d+)", " \\\\cdot 10^{$1}") : text;
  }
}
