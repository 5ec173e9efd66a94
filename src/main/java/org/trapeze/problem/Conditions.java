package org.trapeze.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.fuzzy.FuzzyNumber;

/** What the routes, capacities, minimums, penalties and ratio of a problem must satisfy. */
@Internal
public final class Conditions {
  private static final int NONE = -1;

  private Conditions() {}

  static void require(Problem problem) {
    Network network = problem.network();
    for (Parameter parameter :
        EnumSet.of(
            Parameter.DEPOT_CAPACITY, Parameter.CAPACITY, Parameter.MINIMUM, Parameter.PENALTY)) {
      for (int index = 0; problem.has(parameter) && index < network.count(parameter); index++) {
        double least =
            problem.number(parameter, index).map(number -> number.support().low()).orElse(0.0);
        if (least < 0) {
          throw new IllegalArgumentException(
              problem.nameOf(parameter, index)
                  + " cannot be negative, but it reaches "
                  + Decimals.exact(least));
        }
      }
    }
    for (int route = 0;
        (network.isListed() || problem.has(Parameter.MINIMUM)) && route < network.routes();
        route++) {
      Optional<String> fault = faultOf(problem, route);
      if (fault.isPresent()) {
        throw new IllegalArgumentException(
            EntryNames.ofRoute(problem, "route", route) + ": " + fault.get());
      }
    }
    if (!network.isBipartite()) {
      refuseGainingCycle(problem);
    }
    if (problem.objective() == Objective.RATIO) {
      requireRatio(problem);
    }
  }

  private static Optional<String> faultOf(Problem problem, int route) {
    Network network = problem.network();
    if (network.from(route) == network.to(route)) {
      return Optional.of("it must lead to another place");
    }
    if (network.route(network.cell(route)) != route) {
      return Optional.of("it is listed twice");
    }
    double minimum = problem.number(Parameter.MINIMUM, route).map(FuzzyNumber::middle).orElse(0.0);
    if (minimum > 0 && problem.number(Parameter.COST, route).isEmpty()) {
      return Optional.of("it has a minimum, but it is forbidden");
    }
    return problem
        .number(Parameter.CAPACITY, route)
        .map(capacity -> capacity.support().high())
        .filter(most -> minimum > most)
        .map(
            most ->
                "its minimum of "
                    + Decimals.exact(minimum)
                    + " is above its capacity of "
                    + Decimals.exact(most));
  }

  /** Refuses a cycle that would earn the more, the more it carried. */
  private static void refuseGainingCycle(Problem problem) {
    boolean profit = problem.objective().isMaximised();
    double[] costs = lowestCosts(problem);
    List<Integer> cycle = cycleBelowZero(problem.network(), costs);
    if (!cycle.isEmpty()) {
      double total = cycle.stream().mapToDouble(route -> costs[route]).reduce(0, Decimals::sum);
      throw new IllegalArgumentException(
          "the routes "
              + namesAlong(problem, cycle)
              + " form a cycle that gains: their "
              + (profit ? "highest profits add up to " : "lowest costs add up to ")
              + Decimals.exact(profit ? -total : total));
    }
  }

  /**
   * Names a cycle of routes that can cost nothing, and so can carry any amount, as in "A → B → A".
   */
  public static Optional<String> freeCycle(Problem problem) {
    if (problem.network().isBipartite()) {
      return Optional.empty();
    }
    double[] costs = lowestCosts(problem);
    double least = Arrays.stream(costs).map(Math::abs).filter(size -> size > 0).min().orElse(1);
    Arrays.setAll(
        costs, route -> costs[route] - Tolerance.CHECK * Math.max(least, Math.abs(costs[route])));
    return Optional.of(cycleBelowZero(problem.network(), costs))
        .filter(cycle -> !cycle.isEmpty())
        .map(cycle -> namesAlong(problem, cycle));
  }

  private static double[] lowestCosts(Problem problem) {
    boolean profit = problem.objective().isMaximised();
    return problem
        .costs()
        .view(cost -> profit ? -cost.support().high() : cost.support().low())
        .toArray();
  }

  private static String namesAlong(Problem problem, List<Integer> cycle) {
    return Stream.concat(cycle.stream(), Stream.of(cycle.get(0)))
        .map(route -> problem.sourceName(problem.network().from(route)))
        .collect(Collectors.joining(" → "));
  }

  /**
   * Returns the routes of a cycle of negative cost in their order, or none, by Bellman and Ford's
   * relaxation. Each cost is raised by its slack, so that rounding makes no false cycle.
   */
  private static List<Integer> cycleBelowZero(Network network, double[] costs) {
    double slack = Tolerance.SLACK;
    double[] distances = new double[network.places()];
    int[] entries = new int[network.places()];
    Arrays.fill(entries, NONE);
    List<Integer> cycle = List.of();
    for (boolean lowered = true; lowered && cycle.isEmpty(); cycle = cycleAmong(network, entries)) {
      lowered = false;
      for (int route = 0; route < costs.length; route++) {
        double reached =
            distances[network.from(route)] + costs[route] + slack * Math.abs(costs[route]);
        if (reached < distances[network.to(route)] * (costs[route] == 0 ? 1 : 1 + slack)) {
          distances[network.to(route)] = reached;
          entries[network.to(route)] = route;
          lowered = true;
        }
      }
    }
    return cycle;
  }

  /** Follows from each place the route that last lowered its distance, and looks for a cycle. */
  private static List<Integer> cycleAmong(Network network, int[] entries) {
    int[] walk = new int[entries.length];
    for (int start = 0; start < entries.length; start++) {
      int place = start;
      while (entries[place] != NONE && walk[place] == 0) {
        walk[place] = start + 1;
        place = network.from(entries[place]);
      }
      if (walk[place] == start + 1) {
        List<Integer> cycle = new ArrayList<>();
        for (int on = place; cycle.isEmpty() || on != place; on = network.from(entries[on])) {
          cycle.add(entries[on]);
        }
        Collections.reverse(cycle);
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        return cycle;
      }
    }
    return List.of();
  }

  /**
   * Checks the signs of a ratio's data. Whether its denominator stays positive depends on the plans
   * and the balance rule, so the sweep decides that.
   */
  private static void requireRatio(Problem problem) {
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
