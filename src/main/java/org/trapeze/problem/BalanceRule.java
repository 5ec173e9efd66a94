package org.trapeze.problem;

import org.trapeze.Internal;

/** Says which scenarios count, by their total supply and total demand. */
public enum BalanceRule {
  /** All of them: the disjunctive model of Stanojević and Stanojević 2021. */
  EITHER,
  /** Those whose supply covers the demand: the model of Liu and Kao 2004. */
  SURPLUS,
  /** Those whose totals are equal. */
  BALANCED;

  /** Returns whether a scenario with these totals counts. */
  @Internal
  public boolean admits(double supply, double demand) {
    return this == EITHER
        || Tolerance.sameTotal(supply, demand)
        || (this == SURPLUS && supply > demand);
  }
}
