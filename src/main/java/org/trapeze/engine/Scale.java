package org.trapeze.engine;

import java.math.BigDecimal;
import java.util.Optional;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Tolerance;

/**
 * A unit in which given real numbers are whole. It is their common measure if that keeps them below
 * a limit, and otherwise the finest power of ten that does, to which they are then rounded.
 *
 * <p>It finds denominators by continued fractions, in a few passes over the values.
 */
public final class Scale {
  /**
   * A fraction counts as found only if the chance that a random number comes as near to it is below
   * this.
   */
  private static final double COINCIDENCE = 0.01;

  private final double numerator;
  private final double denominator;
  private final boolean common;

  private Scale(double numerator, double denominator) {
    this(numerator, denominator, false);
  }

  private Scale(double numerator, double denominator, boolean common) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.common = common;
  }

  /** Finds the unit for the finite ones among these values. No whole value exceeds the limit. */
  public static Scale of(double[] values, double limit) {
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest && Double.isFinite(value)) {
        largest = Math.abs(value);
      }
    }
    if (largest == 0) {
      return new Scale(1, 1);
    }
    double top = largest;
    Optional<Scale> plain =
        top >= 1 && top <= limit ? new Scale(1, 1).refined(values, limit / top) : Optional.empty();
    return plain
        .or(() -> powerOfTen(Math.floor(Math.log10(top))).refined(values, limit / top))
        .or(() -> new Scale(top, 1).refined(values, limit / top))
        .orElseGet(() -> powerOfTen(Math.ceil(Math.log10(top / limit))));
  }

  /** Divides this unit until every value is whole, unless a factor above the limit is needed. */
  private Optional<Scale> refined(double[] values, double factorLimit) {
    Scale scale = this;
    double factor = factor();
    for (double value : values) {
      double scaled = Math.abs(value) * factor;
      if (!isWhole(scaled) && Double.isFinite(value)) {
        double refinement = refinement(scaled, factorLimit / factor);
        if (refinement == 0) {
          return Optional.empty();
        }
        scale = new Scale(scale.numerator, scale.denominator * refinement);
        factor = scale.factor();
      }
    }
    return Optional.of(scale.coarsened(values));
  }

  private static Scale powerOfTen(double exponent) {
    return exponent >= 0
        ? new Scale(Math.pow(10, exponent), 1)
        : new Scale(1, Math.pow(10, -exponent));
  }

  /** Returns the unit of which there are denominator × 10^exponent in 1. */
  static Scale decimal(long denominator, int exponent) {
    Scale power = powerOfTen(-exponent);
    return new Scale(power.numerator, power.denominator * (double) denominator);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= Tolerance.FRACTION * value;
  }

  /** Returns the factor, at most the room, that makes the value whole, or 0 if there is none. */
  private static double refinement(double value, double room) {
    double telling = Math.sqrt(COINCIDENCE / (Tolerance.FRACTION * value));
    Optional<Fraction> fraction =
        Fraction.near(value, Tolerance.FRACTION, (long) Math.min(room, telling));
    if (fraction.isPresent()) {
      return (double) fraction.get().denominator();
    }
    for (double power = 10;
        power <= room && value * power * Tolerance.FRACTION < COINCIDENCE;
        power *= 10) {
      if (isWhole(value * power)) {
        return power;
      }
    }
    return 0;
  }

  private Scale coarsened(double[] values) {
    long divisor = 0;
    for (int k = 0; k < values.length && divisor != 1; k++) {
      long rest = Double.isFinite(values[k]) ? Math.abs(whole(values[k])) : 0;
      while (rest != 0) {
        long next = divisor % rest;
        divisor = rest;
        rest = next;
      }
    }
    return new Scale(numerator * (double) divisor, denominator, true);
  }

  private double factor() {
    return denominator / numerator;
  }

  /** Returns whether the unit was found to measure all values, and not imposed on them. */
  boolean isCommonMeasure() {
    return common;
  }

  /** Returns how many units the value is, to the nearest. */
  public long whole(double value) {
    return (long) Math.rint(value * factor());
  }

  /** Returns the real number that is so many units. */
  public double real(double whole) {
    return whole * numerator / denominator;
  }

  /** Returns the amount of goods that is so many units. A whole amount is never rounded twice. */
  double amount(long whole) {
    boolean divides =
        whole > 1L << 53
            && numerator == 1
            && denominator < 0x1p62
            && whole % (long) denominator == 0;
    long quotient = divides ? whole / (long) denominator : 0;
    return divides ? (double) quotient : real((double) whole);
  }

  /** Returns so many units without rounding. */
  Quantity exactly(long whole) {
    return Quantity.of(
        new Cut.Quotient(
            BigDecimal.valueOf(whole).multiply(BigDecimal.valueOf(numerator)),
            BigDecimal.valueOf(denominator)));
  }

  /** Returns whether the value is a whole number of units, or is not finite. */
  public boolean holds(double value) {
    return !Double.isFinite(value) || isWhole(Math.abs(value) * factor());
  }
}
