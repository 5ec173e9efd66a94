package org.trapeze.ui.results;

import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** The ways to look at a result. One is in view at a time. */
enum ResultView {
  ANSWER(ResultTab.ANSWER, "Answer", "What to ship, and what it will cost"),
  PLANS(ResultTab.PLAN, "Overview", "The plans side by side"),
  SHIPPING_LIST(ResultTab.PLAN, "List", "One plan's shipping list, to copy or export"),
  FLOW_DIAGRAM(ResultTab.PLAN, "Diagram", "One plan as flows from sources to destinations"),
  PRICES(ResultTab.PLAN, "Prices", "The u–v table, which proves one plan optimal"),
  PLAN_CURVE(ResultTab.PLAN, "Curve", "One plan's fuzzy total, over that of the optimum"),
  CHECK_PLAN(ResultTab.PLAN, "Check my plan", "Type, paste or open a plan, and see how good it is"),
  ROUTE_LIST(ResultTab.ROUTES, "List", "The routes that matter, to sort and filter"),
  ROUTE_PLOTS(ResultTab.ROUTES, "Plots", "Each route's shipment, laid out like the table"),
  DRIVER_CHART(ResultTab.DRIVERS, "Chart", "The inputs that are most worth knowing"),
  DRIVER_TABLE(ResultTab.DRIVERS, "Table", "Every uncertain input, ranked"),
  LEVELS(ResultTab.DETAILS, "Levels", "The range at each level, in numbers"),
  SHORTFALL(ResultTab.DETAILS, "Shortfall", "How much demand cannot be met, at each level"),
  READ_OUTS(
      ResultTab.DETAILS, "Read-outs", "The expected value, and whether the budget can be met"),
  FORMULAS(ResultTab.DETAILS, "Formulas", "The best and the worst case as formulas in α"),
  COMPARE(ResultTab.COMPARE, "Compare", "The published methods side by side");

  final ResultTab tab;
  final String title;
  final String description;

  ResultView(ResultTab tab, String title, String description) {
    this.tab = tab;
    this.title = title;
    this.description = description;
  }

  /** Returns whether it has anything to show for this kind of problem. */
  boolean suits(Problem problem) {
    boolean fuzzy = !problem.isCrisp();
    boolean linear = problem.objective() != Objective.RATIO;
    return switch (this) {
      case ANSWER, SHIPPING_LIST, FLOW_DIAGRAM, CHECK_PLAN -> true;
      case PRICES, ROUTE_LIST -> linear;
      case ROUTE_PLOTS, FORMULAS -> fuzzy && linear;
      case PLANS, PLAN_CURVE, DRIVER_CHART, DRIVER_TABLE, LEVELS, SHORTFALL, READ_OUTS, COMPARE ->
          fuzzy;
    };
  }

  /** Returns whether it turns to the chosen route, if there is one. */
  boolean followsRoute() {
    return this == ROUTE_PLOTS || this == LEVELS || this == COMPARE;
  }

  /** Returns whether it shows something of the slider's level. */
  boolean followsLevel() {
    return this == ANSWER || this == LEVELS || tab == ResultTab.ROUTES;
  }
}
