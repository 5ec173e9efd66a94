package org.trapeze.methods;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Network;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;

/**
 * A method's shipments as the rows of the problem's table. It is immutable, and stores one estimate
 * for each route, so a sparse network takes no more room than its routes.
 */
final class RouteEstimates extends AbstractList<List<Estimate>> {
  private final Network network;
  private final List<Estimate> ofRoutes;
  private final Estimate nothing;

  RouteEstimates(Problem problem, Function<Route, Estimate> estimate) {
    network = problem.network();
    ofRoutes = problem.routes().stream().map(estimate).toList();
    nothing = Estimate.of(FuzzyNumber.of(0), problem);
  }

  @Override
  public List<Estimate> get(int row) {
    Objects.checkIndex(row, size());
    return new AbstractList<>() {
      @Override
      public Estimate get(int column) {
        int route = network.route(row, column);
        return route == Network.NO_ROUTE ? nothing : ofRoutes.get(route);
      }

      @Override
      public int size() {
        return network.columns();
      }
    };
  }

  @Override
  public int size() {
    return network.rows();
  }
}
