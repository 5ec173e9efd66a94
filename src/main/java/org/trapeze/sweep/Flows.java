package org.trapeze.sweep;

import org.trapeze.Internal;
import org.trapeze.problem.Problem;

/** Which envelopes of the shipments a sweep computes. A ratio problem has none. */
public enum Flows {
  /** Only the objective. */
  NONE,
  /** The paper's envelope. A network has none, and gets exact flows if it has few routes. */
  OUTER,
  /** The envelope of the plans that are optimal in some scenario. */
  EXACT,
  /** Both envelopes. */
  BOTH;

  /** Up to this many routes, exact flows are quick enough to stand in for outer ones. */
  private static final int FEW_ROUTES = 60;

  /** Returns whether the paper's envelope is asked for. */
  @Internal
  public boolean hasOuter() {
    return this == OUTER || this == BOTH;
  }

  /** Returns whether the exact envelope is asked for. */
  @Internal
  public boolean hasExact() {
    return this == EXACT || this == BOTH;
  }

  /**
   * Returns the flows that a problem gets when these are asked for. Outer flows are defined for
   * plain tables, so a network gets exact flows in their place, if it is small.
   */
  @Internal
  public Flows definedFor(Problem problem) {
    if (!problem.objective().hasFlows()) {
      return NONE;
    }
    if (!problem.isNetwork() || !hasOuter()) {
      return this;
    }
    return hasExact() ? EXACT : exactIfFew(problem);
  }

  /**
   * Returns the exact envelope if the problem has so few routes that it is quick, and else none.
   */
  @Internal
  public static Flows exactIfFew(Problem problem) {
    return problem.network().routes() <= FEW_ROUTES ? EXACT : NONE;
  }
}
