package org.trapeze.trace;

import java.util.Optional;
import org.trapeze.fuzzy.Fraction;

/**
 * Chooses the levels at which to solve. The engines hold a box exactly if its level is a simple
 * fraction or a short decimal, and must otherwise round it, which can break ties.
 */
final class SimpleLevels {
  private static final long LARGEST_DENOMINATOR = 10_000;

  /** What the root of a computed line or parabola may be off by, relative to its size. */
  private static final double ROOT_ERROR = 1e-12;

  private SimpleLevels() {}

  /**
   * Returns a short decimal within the slack of the target. Curves bend at simple fractions, so it
   * has at least three digits and ends in 1, 3, 7 or 9.
   */
  static double genericNear(double target, double slack) {
    double scale = 1000;
    while (scale * slack < 2) {
      scale *= 10;
    }
    double digits = 2 * Math.floor(target * scale / 2) + 1;
    return (digits % 5 == 0 ? digits + Math.copySign(2, target * scale - digits) : digits) / scale;
  }

  /** Returns the simple fraction that a computed level stands for, or else that level. */
  static double snapped(double alpha) {
    return fractionNear(alpha, ROOT_ERROR).orElse(alpha);
  }

  /** Returns the simple fraction that a level stands for, or else a multiple of the step below. */
  static double atOrJustBelow(double alpha, double step) {
    double scale = Math.rint(1 / step);
    return fractionNear(alpha, ROOT_ERROR).orElse(Math.floor(alpha * scale) / scale);
  }

  /** Returns a simple fraction that is at least from and below to, or else from. */
  static double simplestFrom(double from, double to) {
    double middle = (from + to) / 2;
    return fractionNear(from, 0)
        .or(() -> fractionNear(middle, (to - from) / 2 / middle))
        .filter(fraction -> from <= fraction && fraction < to)
        .orElse(from);
  }

  private static Optional<Double> fractionNear(double alpha, double tolerance) {
    return Fraction.near(alpha, tolerance, LARGEST_DENOMINATOR).map(Fraction::value);
  }
}
