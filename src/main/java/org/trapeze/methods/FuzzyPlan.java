package org.trapeze.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;

/**
 * A fuzzy amount for each route that is used.
 *
 * @param solved the crisp scenarios whose plans add up to it
 */
record FuzzyPlan(Problem problem, Map<Route, FuzzyNumber> amounts, List<Scenario> solved) {
  static Outcome infeasible(Method method) {
    return new Outcome.NoAnswer(
        method, "its model is infeasible, since the open routes cannot carry what it must ship");
  }

  /** Returns the answer of a method that found this plan, at this total cost or profit. */
  Outcome answer(Method method, FuzzyNumber price, List<String> remarks, boolean withFlows) {
    List<String> notes = new ArrayList<>(remarks);
    double unmet = solved.stream().mapToDouble(s -> Math.max(0, -s.surplus())).sum();
    if (unmet > 0) {
      notes.add(
          "a dummy source makes up the missing supply at no cost, which leaves "
              + (solved.size() > 1 ? "up to " : "")
              + Methods.shown(unmet)
              + " of the demand unmet");
    }
    if (solved.stream().anyMatch(s -> s.surplus() > 0)) {
      notes.add("a dummy destination takes the spare supply at no cost");
    }
    Estimate objective = Estimate.of(price, problem);
    return new Outcome.Answer(
        method, objective, withFlows ? flows() : List.of(), notes, unmet, Optional.empty());
  }

  /** Returns Σ c ⊗ x for trapezoids. If none is negative, they multiply corner by corner. */
  FuzzyNumber price() {
    return Component.number(this::price);
  }

  /** Every corner is summed in the same order, so that rounding cannot put them out of order. */
  private double price(Component corner) {
    double sum = 0;
    for (Map.Entry<Route, FuzzyNumber> amount : amounts.entrySet()) {
      Route route = amount.getKey();
      FuzzyNumber cost = problem.costs().get(route.source(), route.destination()).orElseThrow();
      sum += corner.ofProduct(cost, amount.getValue());
    }
    return sum;
  }

  private List<List<Estimate>> flows() {
    Estimate unused = Estimate.of(FuzzyNumber.of(0), problem);
    return Estimate.table(
        problem,
        route ->
            Optional.ofNullable(amounts.get(route))
                .map(x -> Estimate.of(x, problem))
                .orElse(unused));
  }
}
