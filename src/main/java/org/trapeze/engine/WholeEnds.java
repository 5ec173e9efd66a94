package org.trapeze.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Tolerance;

/**
 * Amounts of goods in one whole unit, each with how many units it may move.
 *
 * <p>Usually they are small multiples of a common measure. Otherwise the unit is the finest that
 * the room allows, and is a power of ten over the denominators of the exact numbers. It holds the
 * exact numbers as they are if it can. Any other number may move by its own slack and its rounding.
 */
final class WholeEnds {
  /**
   * Up to so many units, a double tells a whole number from its neighbours with digits to spare.
   */
  private static final double SMALL = 1e12;

  /**
   * If 1 can be split into this many units, a power of ten holds any usual decimal, and the
   * decimals' own denominators are not needed.
   */
  private static final double AMPLE_ROOM = 1e9;

  final Scale scale;

  /** An end that is not finite is {@link SignedBox#UNLIMITED}. */
  final long[] whole;

  /** It is empty if no end may move. */
  final long[] allowance;

  final long totalAllowance;

  /** How far the unit has moved the ends beyond their own slack: in all, and at most. */
  final double totalRounding;

  final double greatestRounding;

  /** Takes how far each end has been rounded. */
  private WholeEnds(Scale scale, long[] whole, long[] allowance, double[] rounding) {
    this.scale = scale;
    this.whole = whole;
    this.allowance = allowance;
    totalAllowance = SignedBox.sum(allowance);
    double sum = 0;
    double greatest = 0;
    for (double moved : rounding) {
      sum += moved;
      greatest = Math.max(greatest, moved);
    }
    totalRounding = sum;
    greatestRounding = greatest;
  }

  /**
   * Converts the ends, whose greatest total must not pass so many units.
   *
   * @param exactly says how exactly a finite end is known, and is asked only if that matters
   */
  static WholeEnds of(double[] ends, IntFunction<Quantity> exactly, double total, double room) {
    Scale measure = Scale.of(ends, Math.min(SMALL, room / ends.length));
    long[] whole = new long[ends.length];
    boolean held = measure.isCommonMeasure();
    for (int k = 0; k < ends.length && held; k++) {
      whole[k] = Double.isFinite(ends[k]) ? measure.whole(ends[k]) : SignedBox.UNLIMITED;
      held =
          !Double.isFinite(ends[k])
              || Math.abs(measure.real((double) whole[k]) - ends[k])
                  <= Tolerance.LAST_DIGIT * ends[k];
    }
    if (held || total == 0) {
      Arrays.setAll(whole, k -> Double.isFinite(ends[k]) ? whole[k] : SignedBox.UNLIMITED);
      return new WholeEnds(measure, whole, new long[0], new double[0]);
    }
    Quantity[] quantities = new Quantity[ends.length];
    Arrays.setAll(
        quantities, k -> Double.isFinite(ends[k]) ? exactly.apply(k) : Quantity.of(ends[k]));
    return inFinestUnit(quantities, total, room);
  }

  private static WholeEnds inFinestUnit(Quantity[] ends, double total, double room) {
    long denominator = commonDenominator(ends, Math.min(Tolerance.LARGEST_WHOLE, room / total));
    int exponent = (int) Math.floor(Math.log10(room / total / (double) denominator));
    BigDecimal factor = BigDecimal.valueOf(denominator).scaleByPowerOfTen(exponent);
    Scale scale = Scale.decimal(denominator, exponent);
    double unit = scale.real(1);
    long[] whole = new long[ends.length];
    long[] allowance = new long[ends.length];
    double[] rounding = new double[ends.length];
    boolean held = true;
    for (int k = 0; k < ends.length; k++) {
      Quantity end = ends[k];
      if (!Double.isFinite(end.value())) {
        whole[k] = SignedBox.UNLIMITED;
      } else if (end.isApproximate()) {
        whole[k] = scale.whole(end.value());
        allowance[k] =
            1 + (long) Math.ceil((end.slack() + Tolerance.LAST_DIGIT * end.value()) / unit);
        rounding[k] =
            Math.max(0, Math.abs(scale.real((double) whole[k]) - end.value()) - end.slack());
      } else {
        BigDecimal units = end.decimal().multiply(factor);
        whole[k] = units.setScale(0, RoundingMode.HALF_EVEN).longValueExact();
        rounding[k] =
            Math.max(
                0,
                units.subtract(BigDecimal.valueOf(whole[k])).abs().doubleValue() * unit
                    - end.slack());
        allowance[k] = rounding[k] > 0 ? 1 : 0;
      }
      held &= allowance[k] == 0;
    }
    return held
        ? coarsened(whole, denominator, exponent)
        : new WholeEnds(scale, whole, allowance, rounding);
  }

  /** Drops the zeros that all the whole numbers end in. */
  private static WholeEnds coarsened(long[] whole, long denominator, int exponent) {
    int coarser = exponent;
    for (;
        Arrays.stream(whole).allMatch(units -> units % 10 == 0 || units == SignedBox.UNLIMITED);
        coarser--) {
      Arrays.setAll(whole, k -> whole[k] == SignedBox.UNLIMITED ? whole[k] : whole[k] / 10);
    }
    return new WholeEnds(Scale.decimal(denominator, coarser), whole, new long[0], new double[0]);
  }

  /**
   * Returns the least common multiple of the exact ends' denominators, leaving out any that would
   * take it past the limit.
   */
  private static long commonDenominator(Quantity[] ends, double limit) {
    BigInteger common = BigInteger.ONE;
    for (Quantity end : ends) {
      if (Double.isFinite(end.value())
          && !end.isApproximate()
          && (end.slack() > 0 || limit < AMPLE_ROOM)) {
        BigInteger own = end.denominator();
        BigInteger both = common.multiply(own.divide(own.gcd(common)));
        common = both.doubleValue() <= limit ? both : common;
      }
    }
    return common.longValueExact();
  }
}
