package org.trapeze.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Witness;

/**
 * A fuzzy amount for each route that is used.
 *
 * @param solved the crisp plans that add up to it
 */
record FuzzyPlan(Problem problem, Map<Route, FuzzyNumber> amounts, List<Witness> solved) {
  static Outcome infeasible(Method method) {
    return new Outcome.NoAnswer(
        method, "its model is infeasible, since the open routes cannot carry what it must ship");
  }

  static boolean leavesSupply(Witness witness) {
    return IntStream.range(0, witness.scenario().network().sources())
        .anyMatch(source -> witness.unusedSupply(source) > 0);
  }

  /** Returns the answer of a method that found this plan, at this total cost or profit. */
  Outcome answer(Method method, FuzzyNumber price, List<String> remarks, boolean withFlows) {
    List<String> notes = new ArrayList<>(remarks);
    double unmet = solved.stream().mapToDouble(Witness::totalUnmetDemand).sum();
    boolean priced = problem.has(Parameter.PENALTY);
    if (unmet > 0 && priced) {
      notes.add("it pays the penalties for " + Methods.shown(unmet) + " of unmet demand");
    } else if (unmet > 0) {
      notes.add(
          "a dummy source makes up the missing supply at no cost, which leaves "
              + (solved.size() > 1 ? "up to " : "")
              + Methods.shown(unmet)
              + " of the demand unmet");
    }
    if (!priced && solved.stream().anyMatch(FuzzyPlan::leavesSupply)) {
      notes.add("a dummy destination takes the spare supply at no cost");
    }
    Estimate objective = Estimate.of(price, problem);
    return new Outcome.Answer(
        method,
        objective,
        withFlows ? Optional.of(flows()) : Optional.empty(),
        notes,
        unmet,
        Optional.empty());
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

  private RouteEstimates flows() {
    Estimate unused = Estimate.of(FuzzyNumber.of(0), problem);
    return new RouteEstimates(
        problem,
        route ->
            Optional.ofNullable(amounts.get(route))
                .map(x -> Estimate.of(x, problem))
                .orElse(unused));
  }
}
