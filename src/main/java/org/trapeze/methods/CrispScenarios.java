package org.trapeze.methods;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;

/** Makes crisp scenarios of a problem. */
final class CrispScenarios {
  private CrispScenarios() {}

  /** Returns the scenario with these costs and one value of each supply and demand. */
  static Scenario of(Problem problem, ToDoubleFunction<FuzzyNumber> value, RouteTable costs) {
    return new Scenario(
        quantities(problem.sources(), value), quantities(problem.destinations(), value), costs);
  }

  private static double[] quantities(List<Place> places, ToDoubleFunction<FuzzyNumber> value) {
    return places.stream().map(Place::quantity).mapToDouble(value).toArray();
  }
}
