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

  /**
   * Returns whether a scenario counts, if it has a plan. With any penalty, the rule plays no part.
   */
  @Internal
  public boolean admits(Scenario scenario) {
    if (this == EITHER || scenario.has(Parameter.PENALTY)) {
      return true;
    }
    double surplus = scenario.surplus();
    return surplus == 0 || (this == SURPLUS && surplus > 0);
  }
}
