package org.trapeze.trace;

import java.util.stream.DoubleStream;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.problem.Tolerance;

/**
 * The function c0 + c1·α + c2·α².
 *
 * @param size the sum of the magnitudes of the terms that made it. Rounding errors are proportional
 *     to that, however much of it has cancelled.
 */
record Quadratic(double c0, double c1, double c2, double size) {
  static final Quadratic ZERO = new Quadratic(0, 0, 0, 0);

  /** A coefficient is taken for a fraction only if that is this simple. */
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  static Quadratic constant(double value) {
    return new Quadratic(value, 0, 0, Math.abs(value));
  }

  Quadratic plusProduct(Linear one, Linear other) {
    return new Quadratic(
        c0 + one.constant() * other.constant(),
        c1 + one.constant() * other.slope() + one.slope() * other.constant(),
        c2 + one.slope() * other.slope(),
        size + one.size() * other.size());
  }

  double at(double alpha) {
    return c0 + alpha * (c1 + alpha * c2);
  }

  Quadratic negated() {
    return new Quadratic(-c0, -c1, -c2, size);
  }

  Quadratic minus(Quadratic other) {
    return new Quadratic(c0 - other.c0, c1 - other.c1, c2 - other.c2, size + other.size);
  }

  /** Returns whether its value at the level is positive by more than rounding. */
  boolean isPositiveAt(double alpha) {
    return at(alpha) > Tolerance.SUMS * size;
  }

  /** Returns whether the two differ by rounding alone. */
  boolean isSame(Quadratic other) {
    Quadratic rest = minus(other);
    return Math.abs(rest.c0) + Math.abs(rest.c1) + Math.abs(rest.c2) <= Tolerance.SUMS * rest.size;
  }

  /** Returns whether an engine's value at the level is this function's, to a proof's precision. */
  boolean matches(double alpha, double value) {
    return Math.abs(at(alpha) - value) <= 2 * Tolerance.CHECK * Math.max(size, Math.abs(value));
  }

  /** Returns the roots strictly within the range, rising. Neither formula subtracts like terms. */
  double[] rootsIn(LevelRange range) {
    double half = -(c1 + Math.copySign(Math.sqrt(c1 * c1 - 4 * c2 * c0), c1)) / 2;
    return DoubleStream.of(half / c2, c0 / half)
        .filter(root -> range.from() < root && root < range.to())
        .sorted()
        .toArray();
  }

  /** Returns it with each coefficient that is a fraction but for rounding made that fraction. */
  Quadratic tidied() {
    return new Quadratic(tidied(c0), tidied(c1), tidied(c2), size);
  }

  private double tidied(double coefficient) {
    double noise = Tolerance.ROUNDING * size;
    if (Math.abs(coefficient) <= noise) {
      return 0;
    }
    return Fraction.snapped(coefficient, noise / Math.abs(coefficient), LARGEST_DENOMINATOR);
  }
}
