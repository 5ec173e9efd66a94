package org.trapeze.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.Decimals;

/**
 * An amount of goods, with how exactly it is known.
 *
 * <p>A number with at most 15 significant digits, or a whole number below 2^53, is exact as it is
 * written. One with 16 or 17 digits came out of floating-point arithmetic, and stands for anything
 * within its <em>slack</em>, which is {@link Tolerance#SLACK} of its own size. A set of places
 * balances if it does so within its members' slack.
 */
@Internal
public final class Quantity {
  /** The significant digits of a quotient that no decimal holds, such as a third. */
  private static final int QUOTIENT_DIGITS = 34;

  /** A quotient whose divisor divides this power of ten is a decimal. */
  private static final int SHORT_PLACES = 12;

  private static final int EXACT_DIGITS = 15;

  /** Doubles hold the powers of ten up to this one exactly. */
  private static final int LARGEST_EXACT_POWER = 22;

  /** More than the rounding to {@link #QUOTIENT_DIGITS}, as a share of the value. */
  private static final double LAST_DIGITS = 1e-30;

  private final double value;
  private final double slack;

  private final Cut.@Nullable Quotient quotient;

  private Quantity(double value, double slack, Cut.@Nullable Quotient quotient) {
    this.value = value;
    this.slack = slack;
    this.quotient = quotient;
  }

  /** Returns the number as it is written. */
  public static Quantity of(double value) {
    return near(value, isExact(value) ? 0 : Tolerance.SLACK * Math.abs(value));
  }

  /** Returns a computed number that stands for anything within the slack. */
  public static Quantity near(double value, double slack) {
    return new Quantity(value, slack, null);
  }

  /** Returns a quotient of exact numbers. */
  public static Quantity of(Cut.Quotient quotient) {
    double value = quotient.dividend().doubleValue() / quotient.divisor().doubleValue();
    return new Quantity(value, isDecimal(quotient) ? 0 : LAST_DIGITS * value, quotient);
  }

  private static boolean isDecimal(Cut.Quotient quotient) {
    double divisor = quotient.divisor().doubleValue();
    return divisor >= 1
        && divisor == Math.rint(divisor)
        && (long) Math.pow(10, SHORT_PLACES) % (long) divisor == 0;
  }

  /** Returns where a level crosses the edge of a shape. It is exact if both corners are. */
  static Quantity on(Cut.Edge edge, Cut cut) {
    if (edge.lower().value() == edge.upper().value()) {
      return of(edge.lower().value());
    }
    Quantity exact = of(cut.crossing(edge));
    return isExact(edge.lower().value()) && isExact(edge.upper().value())
        ? exact
        : near(exact.value, Tolerance.SLACK * exact.value);
  }

  private static boolean isExact(double value) {
    double size = Math.abs(value);
    if (Decimals.isExactWhole(size) || Double.isInfinite(size)) {
      return true;
    }
    int places = places(size, EXACT_DIGITS);
    if (places < 0 || places > LARGEST_EXACT_POWER) {
      return written(size).doubleValue() == size;
    }
    double power = Math.pow(10, places);
    return Math.rint(size * power) / power == size;
  }

  /** Returns how many decimal places give a positive number so many significant digits. */
  private static int places(double size, int digits) {
    return digits - 1 - (int) Math.floor(Math.log10(size));
  }

  /** Returns a number that is not 0, rounded to 15 digits. */
  private static BigDecimal written(double value) {
    int places = places(Math.abs(value), EXACT_DIGITS);
    if (places < 0 || places > LARGEST_EXACT_POWER) {
      return new BigDecimal(value).round(new MathContext(EXACT_DIGITS));
    }
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places);
  }

  /** Returns the amount as a double. */
  public double value() {
    return value;
  }

  /** Returns how far the amount may lie from its {@link #decimal}. */
  public double slack() {
    return slack;
  }

  /**
   * Returns the least whole factor that makes a finite amount whole, unless the amount {@link
   * #isApproximate}.
   */
  public BigInteger denominator() {
    BigDecimal dividend = quotient == null ? decimal() : quotient.dividend();
    BigDecimal divisor = quotient == null ? BigDecimal.ONE : quotient.divisor();
    int places = Math.max(0, Math.max(dividend.scale(), divisor.scale()));
    BigInteger whole = divisor.movePointRight(places).toBigIntegerExact();
    return whole.divide(whole.gcd(dividend.movePointRight(places).toBigIntegerExact()));
  }

  /** Returns whether its double says as much about it as its decimal does. */
  public boolean isApproximate() {
    return slack > 0 && quotient == null;
  }

  /** Returns the finite amount in decimals, which add up without rounding. */
  public BigDecimal decimal() {
    if (quotient != null && value != 0) {
      int places =
          slack > 0 ? places(value, QUOTIENT_DIGITS) : quotient.dividend().scale() + SHORT_PLACES;
      return quotient.dividend().divide(quotient.divisor(), places, RoundingMode.HALF_EVEN);
    }
    if (Decimals.isExactWhole(value)) {
      return BigDecimal.valueOf((long) value);
    }
    return slack > 0 ? new BigDecimal(value) : written(value);
  }
}
