package org.trapeze.problem;

import org.trapeze.Internal;

/** What a plan is judged by. Later releases may add constants. */
public enum Objective {
  /** The least total cost c·x. */
  COST,
  /** The greatest total profit c·x. */
  PROFIT,
  /** The least ratio (c·x + θ)/(d·x + β). */
  RATIO;

  /** Returns whether more is better. */
  @Internal
  public boolean isMaximised() {
    return switch (this) {
      case COST, RATIO -> false;
      case PROFIT -> true;
    };
  }

  /** Returns whether a sweep can find the envelopes of the shipments. */
  @Internal
  public boolean hasFlows() {
    return switch (this) {
      case COST, PROFIT -> true;
      case RATIO -> false;
    };
  }
}
