package org.trapeze.problem;

import org.trapeze.fuzzy.FuzzyNumber;

/**
 * The signs that a ratio's data must have. Whether the denominator stays positive depends on the
 * plans and the balance rule, so the sweep decides that.
 */
final class RatioConditions {
  private RatioConditions() {}

  static void require(Problem problem) {
    if (problem.isNetwork()) {
      throw new IllegalArgumentException(
          "a ratio is defined for plain tables only, and not for depots, lists of routes, capacities, minimums or penalties");
    }
    RatioTerms<FuzzyTable, FuzzyNumber> terms = problem.ratio().orElseThrow();
    if (canBeNegative(terms.fixedCost())) {
      throw new IllegalArgumentException("a ratio's fixed cost cannot be negative");
    }
    for (int route = 0; route < problem.network().routes(); route++) {
      FuzzyNumber cost = problem.costs().at(route);
      if (cost != null && canBeNegative(cost)) {
        throw new IllegalArgumentException(
            EntryNames.ofRoute(problem, "route", route) + ": a ratio's costs cannot be negative");
      }
      if (cost != null && terms.denominators().at(route) == null) {
        throw new IllegalArgumentException(
            EntryNames.ofRoute(problem, "route", route) + ": it has a cost but no denominator");
      }
    }
  }

  private static boolean canBeNegative(FuzzyNumber number) {
    return number.support().low() < 0;
  }
}
