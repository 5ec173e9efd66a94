package org.trapeze.methods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

/**
 * The ranking methods: each number is replaced by one crisp rank, the crisp problem is solved, and
 * its plan is priced at the fuzzy costs and penalties. A dummy takes up any difference between the
 * totals.
 */
final class RankingMethod {

  private RankingMethod() {}

  static Outcome run(
      Method method,
      Problem problem,
      ToDoubleFunction<FuzzyNumber> ranking,
      boolean withFlows,
      Deadline deadline) {
    ToDoubleFunction<FuzzyNumber> rank =
        number -> {
          deadline.throwIfCancelled();
          return ranking.applyAsDouble(number);
        };
    Scenario ranks = CrispScenarios.of(problem, rank);
    Optional<Witness> optimum = BoxSolver.optimum(problem.objective(), ranks, deadline);
    if (optimum.isEmpty()) {
      return FuzzyPlan.infeasible(method);
    }
    Map<Route, FuzzyNumber> plan = new LinkedHashMap<>();
    FuzzyNumber price = FuzzyNumber.of(0);
    for (Shipment shipment : optimum.get().plan().shipments()) {
      deadline.throwIfCancelled();
      int i = shipment.source();
      int j = shipment.destination();
      plan.put(new Route(i, j), FuzzyNumber.of(shipment.amount()));
      price = price.plus(problem.costs().get(i, j).orElseThrow().times(shipment.amount()));
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      double unmet = optimum.get().unmetDemand(j);
      if (unmet > 0 && problem.penalty(j).isPresent()) {
        double signed = problem.objective().isMaximised() ? -unmet : unmet;
        price = price.plus(problem.penalty(j).orElseThrow().times(signed));
      }
    }
    // The crisp optimum is the figure that a paper or a textbook prints as its answer.
    String crisp =
        "the problem of the expected values has the optimum "
            + Methods.shown(optimum.get().objective());
    List<String> notes = method == Method.EXPECTED_VALUE ? List.of(crisp) : List.of();
    return new FuzzyPlan(problem, plan, List.of(optimum.get()))
        .answer(method, price, notes, withFlows);
  }
}
