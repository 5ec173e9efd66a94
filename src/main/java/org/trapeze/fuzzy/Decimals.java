package org.trapeze.fuzzy;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trapeze.Internal;

/** Writes real numbers the same way in every locale, with no trailing zeros. */
@Internal
public final class Decimals {
  /** Doubles hold every whole number up to this one. */
  public static final double EXACT_WHOLES = 0x1p53;

  private static final int PLAIN_DIGITS = 15;
  private static final int PLAIN_LEADING_ZEROS = 6;

  private Decimals() {}

  /** Returns whether the value is a whole number that no rounding can have touched. */
  public static boolean isExactWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < EXACT_WHOLES;
  }

  /** Returns text that reads back as exactly this value. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Returns the value rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** Adds two finite numbers as they are written, so that 0.3 − 0.1 is 0.2. */
  public static double sum(double one, double other) {
    return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
  }

  /** Multiplies two finite numbers as they are written, so that 0.7 × 0.7 is 0.49. */
  static double product(double one, double other) {
    return BigDecimal.valueOf(one).multiply(BigDecimal.valueOf(other)).doubleValue();
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= PLAIN_DIGITS || exponent < -PLAIN_LEADING_ZEROS
        ? bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
        : bare.toPlainString();
  }
}
