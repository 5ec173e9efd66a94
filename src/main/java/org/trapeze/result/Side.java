package org.trapeze.result;

import org.trapeze.Internal;
import org.trapeze.problem.Tolerance;

/** Which end of a range. */
public enum Side {
  /** The least value. */
  MIN,
  /** The greatest value. */
  MAX;

  /** Returns whether the value lies further out on this side than the other. */
  @Internal
  public boolean isBeyond(double value, double other) {
    return this == MIN ? value < other : value > other;
  }

  /** Returns whether the value lies beyond the other by more than rounding. */
  @Internal
  public boolean passes(double value, double other) {
    return isBeyond(value, other) && !Tolerance.same(value, other);
  }
}
