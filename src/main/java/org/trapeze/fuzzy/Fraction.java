package org.trapeze.fuzzy;

import java.util.Optional;
import org.trapeze.Internal;

/** The fraction that a double stands for: 0.3333333333333333 means 1/3. */
@Internal
public record Fraction(long numerator, long denominator) {
  /**
   * Returns the simplest fraction within the relative tolerance, as a double, or else the value
   * itself.
   */
  public static double snapped(double value, double tolerance, long maxDenominator) {
    return near(value, tolerance, maxDenominator).map(Fraction::value).orElse(value);
  }

  /** Returns the nearest double. */
  public double value() {
    return (double) numerator / (double) denominator;
  }

  /**
   * Finds the first convergent of the value's continued fraction that lies within the relative
   * tolerance, unless its denominator would pass the limit.
   */
  public static Optional<Fraction> near(double value, double tolerance, long maxDenominator) {
    double target = Math.abs(value);
    double numerator = Math.floor(target);
    double denominator = 1;
    double lastNumerator = 1;
    double lastDenominator = 0;
    while (denominator <= maxDenominator && numerator <= Decimals.EXACT_WHOLES) {
      if (Math.abs(numerator / denominator - target) <= tolerance * target) {
        return Optional.of(
            new Fraction((long) Math.copySign(numerator, value), (long) denominator));
      }
      double remainder = Math.fma(target, denominator, -numerator);
      double lastRemainder = Math.fma(target, lastDenominator, -lastNumerator);
      double term = Math.max(1, Math.floor(-lastRemainder / remainder));
      double nextNumerator = term * numerator + lastNumerator;
      double nextDenominator = term * denominator + lastDenominator;
      lastNumerator = numerator;
      lastDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
    }
    return Optional.empty();
  }
}
