package org.trapeze.ui.results;

import org.trapeze.problem.Problem;

/** What the results side asks of the rest of the window. */
public interface ProblemActions {
  /** Puts a crisp scenario in the table's place, in a way that Undo reverses. */
  void openScenario(Problem scenario);

  /** Asks for a penalty, and gives it to the destinations. */
  void priceUnmetDemand();

  /** Lets every scenario count, whatever its totals. */
  void dropBalanceRule();
}
