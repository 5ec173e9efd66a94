package org.trapeze.trace;

import org.trapeze.problem.Tolerance;

/** The function constant + slope·α. */
record Linear(double constant, double slope) {
  static final Linear ZERO = new Linear(0, 0);

  /** Returns the line through two points at different levels. */
  static Linear through(double alpha, double value, double otherAlpha, double otherValue) {
    double slope = (otherValue - value) / (otherAlpha - alpha);
    return new Linear(value - slope * alpha, slope);
  }

  double at(double alpha) {
    return Math.fma(slope, alpha, constant);
  }

  Linear plus(Linear other) {
    return new Linear(constant + other.constant, slope + other.slope);
  }

  Linear minus(Linear other) {
    return new Linear(constant - other.constant, slope - other.slope);
  }

  Linear times(double factor) {
    return new Linear(factor * constant, factor * slope);
  }

  /** Returns the magnitude to which rounding errors in its values are proportional. */
  double size() {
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
