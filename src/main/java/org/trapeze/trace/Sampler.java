package org.trapeze.trace;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.trapeze.engine.Deadline;

/**
 * Solves single levels for a {@link Refinement}. It has one or more ranges, whose ends are numbered
 * so that 2k is the least and 2k + 1 the greatest value of the k-th range. Several threads may call
 * it at once.
 */
interface Sampler {
  /**
   * The proven ends at one level.
   *
   * @param values one for each end, of which only those that were asked for count
   * @param holdsUpTo guesses for an end the level at which it next bends or jumps; NaN for no guess
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and copies would be large.
  record Sample(double[] values, IntToDoubleFunction holdsUpTo) {
    Sample(double... values) {
      this(values, end -> Double.NaN);
    }
  }

  /** Returns an amount below which rounding hides any end's value, however small that is. */
  default double noise() {
    return 0;
  }

  /** Returns how many ends there are. */
  int ends();

  /**
   * Solves a level for some of the ends, or returns nothing if it cannot prove them.
   *
   * @param outerValues the values of these ends at a lower level, or none if there is no such level
   */
  Optional<Sample> at(double alpha, int[] ends, double[] outerValues, Deadline deadline);

  /** Returns whether an end passes, between two of its values, one whose level must be exact. */
  default boolean mustLocate(int end, double lower, double upper) {
    return false;
  }
}
