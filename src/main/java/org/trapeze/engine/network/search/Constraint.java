package org.trapeze.engine.network.search;

/**
 * The constraint p(first) − p(second) ≤ limit on whole potentials. Either node may be {@link
 * #ZERO}.
 */
record Constraint(int first, int second, long limit) {
  /** Stands for a potential that is fixed at 0. */
  static final int ZERO = -1;

  /** Returns the constraint that holds exactly when this one does not. */
  Constraint negated() {
    return new Constraint(/* first= */ second, /* second= */ first, -limit - 1);
  }
}
