package org.trapeze.ui.results;

import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.ui.solve.SweepRequest;

/**
 * A problem, with its names, and the rule that says which of its scenarios count. Plans and samples
 * depend on nothing else.
 */
record Scenarios(Problem problem, BalanceRule balance) {
  static Scenarios of(SweepRequest sweep) {
    return new Scenarios(sweep.problem(), sweep.balance());
  }
}
