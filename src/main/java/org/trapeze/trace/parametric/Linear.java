package org.trapeze.trace.parametric;

import org.trapeze.problem.Tolerance;

/** The function constant + slope·α. */
public record Linear(double constant, double slope) {
  public static final Linear ZERO = new Linear(0, 0);

  /** Returns the line through two points at different levels. */
  static Linear through(double alpha, double value, double otherAlpha, double otherValue) {
    double slope = (otherValue - value) / (otherAlpha - alpha);
    return new Linear(value - slope * alpha, slope);
  }

  public double at(double alpha) {
    return Math.fma(slope, alpha, constant);
  }

  public Linear plus(Linear other) {
    return new Linear(constant + other.constant, slope + other.slope);
  }

  public Linear minus(Linear other) {
    return new Linear(constant - other.constant, slope - other.slope);
  }

  public Linear times(double factor) {
    return new Linear(factor * constant, factor * slope);
  }

  /** Returns the magnitude to which rounding errors in its values are proportional. */
  public double size() {
    return Math.abs(constant) + Math.abs(slope);
  }

  /**
   * Returns how far its values may lie from those of the numbers that it came from. Whole numbers
   * are exact.
   */
  double slack() {
    return constant == Math.rint(constant) && slope == Math.rint(slope)
        ? 0
        : 2 * Tolerance.SLACK * size();
  }

  /** Returns exactly what {@link #plus} loses by rounding (Knuth's two-sum). */
  double roundingOfSum(Linear other) {
    return lost(constant, other.constant) + lost(slope, other.slope);
  }

  private static double lost(double one, double other) {
    double sum = one + other;
    double part = sum - one;
    return Math.abs((one - (sum - part)) + (other - part));
  }
}
