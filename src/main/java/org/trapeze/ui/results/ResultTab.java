package org.trapeze.ui.results;

import org.trapeze.problem.Objective;
import org.trapeze.wording.Terms;

/** The ways to look at a result. */
public enum ResultTab {
  /** The curves of the cost, profit or ratio. */
  OBJECTIVE("Total cost"),
  /** The shipments, on all routes or on one. */
  ROUTES("Routes"),
  /** The levels in numbers. */
  TABLE("Table"),
  /** What a planner reads from the curves. */
  READ_OUTS("Read-outs"),
  /** The other published methods. */
  COMPARE("Compare");

  private final String title;

  ResultTab(String title) {
    this.title = title;
  }

  /** Returns the tab's title for a problem that minimises cost. */
  public String title() {
    return title;
  }

  String title(Objective objective) {
    return this == OBJECTIVE ? Terms.quantity(objective) : title;
  }

  boolean followsRoute() {
    return this == ROUTES || this == TABLE || this == COMPARE;
  }

  boolean showsWitness() {
    return this != READ_OUTS && this != COMPARE;
  }
}
