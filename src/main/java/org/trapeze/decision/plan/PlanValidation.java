package org.trapeze.decision.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;

/** Makes a plan of a caller's shipments, or refuses the first that the problem cannot have. */
final class PlanValidation {
  private PlanValidation() {}

  static Plan of(Problem problem, List<Shipment> shipments) {
    Set<Route> seen = new HashSet<>();
    for (Shipment shipment : shipments) {
      int i = shipment.source();
      int j = shipment.destination();
      if (i < 0 || i >= problem.network().rows() || j < 0 || j >= problem.network().columns()) {
        throw new IllegalArgumentException(
            "the problem has no route from source " + i + " to destination " + j);
      }
      if (!(shipment.amount() >= 0 && Double.isFinite(shipment.amount()))) {
        throw refusal(problem, i, j, "cannot carry " + Decimals.exact(shipment.amount()));
      }
      if (shipment.amount() > 0 && problem.costs().get(i, j).isEmpty()) {
        throw refusal(problem, i, j, problem.network().isListed() ? "does not exist" : "is closed");
      }
      if (!seen.add(new Route(i, j))) {
        throw refusal(problem, i, j, "is listed twice");
      }
    }
    return new Plan(shipments);
  }

  private static IllegalArgumentException refusal(Problem problem, int i, int j, String cause) {
    String from = problem.sourceName(i);
    String to = problem.destinationName(j);
    return new IllegalArgumentException("the route from " + from + " to " + to + " " + cause);
  }
}
