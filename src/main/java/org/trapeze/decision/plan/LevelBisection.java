package org.trapeze.decision.plan;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.problem.Tolerance;

/** Finds where a property ends that, like a box, holds at every level below one where it holds. */
final class LevelBisection {
  /** Enough to reach the last bit of a level. */
  private static final int HALVINGS = 55;

  private static final long SIMPLE_DENOMINATOR = 10_000;

  private LevelBisection() {}

  /** Returns the highest level up to the top at which the property holds, by bisection. */
  static OptionalDouble highest(double top, DoublePredicate holds) {
    if (holds.test(top)) {
      return OptionalDouble.of(top);
    }
    if (!holds.test(0)) {
      return OptionalDouble.empty();
    }
    double low = 0;
    double high = top;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return OptionalDouble.of(low);
  }

  /** Likewise, but first tries a level at which the property is likely to end. */
  static OptionalDouble highest(double top, OptionalDouble likely, DoublePredicate holds) {
    double above = likely.orElse(top) + Tolerance.SUMS;
    return above < top && holds.test(likely.orElseThrow()) && !holds.test(above)
        ? likely
        : highest(top, holds);
  }

  /** Removes what the tolerances add to a level: 0.5000000000003 stands for 1/2. */
  static double tidy(double level, double height) {
    return Math.min(height, tidy(level));
  }

  private static double tidy(double level) {
    return level < Tolerance.CHECK
        ? 0
        : Fraction.snapped(level, Tolerance.CHECK / level, SIMPLE_DENOMINATOR);
  }
}
