package org.trapeze.problem;

/** What a plan is judged by. Later releases may add constants. */
public enum Objective {
  /** The least total cost c·x. */
  COST,
  /** The greatest total profit c·x. */
  PROFIT,
  /** The least ratio (c·x + θ)/(d·x + β). */
  RATIO
}
