package org.trapeze.methods;

import java.util.List;
import java.util.function.Function;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Network;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;

/** A method's shipment on each route. It is immutable. */
public final class RouteEstimates {
  private final Network network;
  private final List<Estimate> ofRoutes;
  private final Estimate nothing;

  RouteEstimates(Problem problem, Function<Route, Estimate> estimate) {
    network = problem.network();
    ofRoutes = problem.routes().stream().map(estimate).toList();
    nothing = Estimate.of(FuzzyNumber.of(0), problem);
  }

  /** Returns the shipment in a row and a column, which is 0 where a network has no route. */
  Estimate get(int row, int column) {
    int route = network.route(row, column);
    return route == Network.NO_ROUTE ? nothing : ofRoutes.get(route);
  }
}
