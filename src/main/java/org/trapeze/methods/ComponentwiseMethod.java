package org.trapeze.methods;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

/**
 * The LP of Ebrahimnejad and Verdegay 2018, and its reconstruction for Mahmoodirad et al. 2019:
 * each shipment has eight rising components, each component is balanced by itself, and a weighted
 * sum of the components' costs is minimised.
 *
 * <p>Written in the increments from one component to the next, the order becomes x ≥ 0 and the LP
 * falls apart into eight crisp transportation problems. An increment is paid for by its own
 * component and every later one. Where its totals differ, a dummy makes up the difference at no
 * cost, which is the balancing after Mishra and Kumar 2020.
 */
final class ComponentwiseMethod {
  /** Weights for the tie-break, tried in turn until one leaves the first objective at its best. */
  private static final List<Double> TIE_WEIGHTS = List.of(0x1p-10, 0x1p-20, 0x1p-30);

  private final Method method;
  private final Problem problem;
  private final Map<Component, Scenario> quantities = new EnumMap<>(Component.class);

  ComponentwiseMethod(Method method, Problem problem) {
    this.method = method;
    this.problem = problem;
  }

  Outcome run(boolean withFlows, Deadline deadline) {
    Map<Route, Map<Component, Double>> amounts = new LinkedHashMap<>();
    List<Witness> increments = new ArrayList<>();
    for (Component component : Component.ALL) {
      Optional<Witness> increment = solve(component, deadline);
      if (increment.isEmpty()) {
        return FuzzyPlan.infeasible(method);
      }
      increments.add(increment.get());
      for (Shipment shipment : increment.get().plan().shipments()) {
        Map<Component, Double> corners =
            amounts.computeIfAbsent(
                new Route(shipment.source(), shipment.destination()),
                route -> new EnumMap<>(Component.class));
        component.onwards().forEach(later -> corners.merge(later, shipment.amount(), Double::sum));
      }
    }
    Map<Route, FuzzyNumber> plan = new LinkedHashMap<>();
    amounts.forEach(
        (route, corners) -> plan.put(route, Component.number(c -> corners.getOrDefault(c, 0.0))));
    FuzzyPlan found = new FuzzyPlan(problem, plan, increments);
    return found.answer(method, found.price(), List.of(), withFlows);
  }

  private Optional<Witness> solve(Component component, Deadline deadline) {
    if (method == Method.EBRAHIMNEJAD_VERDEGAY) {
      return solve(component, 1, deadline);
    }
    return solve(component, 0, deadline).map(best -> withTiesBroken(component, best, deadline));
  }

  /** Among the plans that are best for the membership, finds the best for the non-membership. */
  private Witness withTiesBroken(Component component, Witness best, Deadline deadline) {
    for (double weight : TIE_WEIGHTS) {
      Witness other = solve(component, weight, deadline).orElseThrow();
      if (Tolerance.same(other.plan().priceAt(best.scenario().costs()), best.objective())) {
        return other;
      }
    }
    return best;
  }

  /** Solves one increment. The membership's components weigh 1, and the others as given. */
  private Optional<Witness> solve(Component component, double outerWeight, Deadline deadline) {
    deadline.throwIfCancelled();
    Scenario increments =
        quantities.computeIfAbsent(
            component, next -> CrispScenarios.ofQuantities(problem, next::increment));
    List<Component> payers = component.onwards();
    RouteTable costs =
        problem
            .costs()
            .crisp(
                cost -> {
                  double sum = 0;
                  for (Component payer : payers) {
                    sum += payer.of(cost) * (payer.isMembership() ? 1 : outerWeight);
                  }
                  return sum;
                });
    return BoxSolver.optimum(problem.objective(), increments.withCosts(costs), deadline);
  }
}
