package org.trapeze.decision.plan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/**
 * What a fixed plan takes of each supply, demand and capacity, ready to be compared with those of
 * many scenarios. A supply counts a source's net outflow, and a demand a destination's net inflow.
 *
 * <p>Each comparison allows for the rounding of the numbers in it, and for no share of a total.
 * Whole amounts have no rounding.
 */
final class PlanAmounts {
  /** No slack comes near this share of a quantity, so a larger difference needs no closer look. */
  private static final double PLAINLY_APART = 1e-3;

  private final Plan plan;
  private final Scenario solved;
  private final Network network;
  private final double[] onRoutes;
  private final int[] usedRoutes;

  /** For each place, how far rounding may have moved what it sends and gets. */
  private final double[] rounding;

  /**
   * @param solved the scenario that the plan may have been made for. An engine whose unit is too
   *     coarse for a quantity says there how far it has moved it.
   */
  PlanAmounts(Plan plan, Scenario solved) {
    this.plan = plan;
    this.solved = solved;
    network = solved.network();
    onRoutes = new double[network.routes()];
    usedRoutes = new int[plan.shipments().size()];
    rounding = new double[network.places()];
    for (int k = 0; k < usedRoutes.length; k++) {
      Shipment shipment = plan.shipments().get(k);
      int route = network.route(shipment);
      usedRoutes[k] = route;
      onRoutes[route] = shipment.amount();
      rounding[network.from(route)] += roundingOf(shipment.amount());
      rounding[network.to(route)] += roundingOf(shipment.amount());
    }
    for (int place = 0; place < rounding.length; place++) {
      double most = Math.max(sent(place), received(place));
      rounding[place] += rounding[place] > 0 || !Decimals.isExactWhole(most) ? Math.ulp(most) : 0;
    }
  }

  /** A spreadsheet writes a third to 15 digits, and that should still count as a third. */
  private static double roundingOf(double amount) {
    return Decimals.isExactWhole(amount) ? 0 : 2 * Tolerance.SLACK * amount;
  }

  Plan plan() {
    return plan;
  }

  /** Returns the routes in use, in the order of the shipments. */
  IntStream usedRoutes() {
    return Arrays.stream(usedRoutes);
  }

  double sent(int place) {
    return plan.sentFrom(place);
  }

  double received(int place) {
    return plan.sentTo(network.columnOf(place));
  }

  /** Returns what a place sends, less what it gets. */
  double netOutflow(int place) {
    double net = sent(place) - received(place);
    return Math.abs(net) <= rounding[place] ? 0 : net;
  }

  /** Returns the amount that one quantity limits. */
  double of(Parameter quantity, int index) {
    return switch (quantity) {
      case SUPPLY -> netOutflow(index);
      case DEMAND, PENALTY -> 0 - netOutflow(network.placeOfDestination(index));
      case DEPOT_CAPACITY ->
          Math.max(sent(network.sources() + index), received(network.sources() + index));
      case CAPACITY, MINIMUM, COST -> onRoutes[index];
    };
  }

  /** Returns what is left of a scenario's quantity, which is negative if the plan passes it. */
  double rest(Scenario scenario, Parameter quantity, int index) {
    double limit = scenario.get(quantity, index);
    double rest = limit - of(quantity, index);
    return rest == 0 || Double.isInfinite(rest) || Math.abs(rest) > PLAINLY_APART * limit
        ? rest
        : rest(
            quantity,
            index,
            Quantity.near(
                limit,
                Math.abs(rest) > Tolerance.SUMS * limit
                    ? 0
                    : scenario.quantity(quantity, index).slack()));
  }

  /** Returns what is left of a finite value of one quantity. */
  double rest(Parameter quantity, int index, Quantity value) {
    double limit = value.value();
    double rest = limit - meant(quantity, index);
    double ofAmount =
        switch (quantity) {
          case SUPPLY -> rounding[index];
          case DEMAND, PENALTY -> rounding[network.placeOfDestination(index)];
          case DEPOT_CAPACITY -> rounding[network.sources() + index];
          case CAPACITY, MINIMUM, COST -> roundingOf(onRoutes[index]);
        };
    double beyond =
        Math.abs(rest)
            - ofAmount
            - (Decimals.isExactWhole(limit) ? 0 : Tolerance.LAST_DIGIT * limit);
    return beyond <= value.slack() ? 0 : rest;
  }

  /** Returns the amount, or the solved scenario's quantity if the amount is a rounding of that. */
  private double meant(Parameter quantity, int index) {
    double amount = of(quantity, index);
    double own = solved.get(quantity, index);
    double apart = Math.abs(own - amount);
    boolean rounded =
        apart > 0
            && apart < PLAINLY_APART * own
            && apart <= solved.quantity(quantity, index).slack();
    return rounded ? own : amount;
  }

  /** Returns the quantities of a kind that the plan can pass or, for a minimum, fall short of. */
  IntStream indexes(Scenario scenario, Parameter quantity) {
    if (!scenario.has(quantity)) {
      return IntStream.empty();
    }
    return quantity == Parameter.CAPACITY
        ? usedRoutes()
        : IntStream.range(0, network.count(quantity));
  }

  /** Returns the total by which the plan passes the scenario's quantities of a kind. */
  double totalExcess(Scenario scenario, Parameter quantity) {
    return indexes(scenario, quantity)
        .mapToDouble(index -> Math.max(0, 0 - rest(scenario, quantity, index)))
        .sum();
  }

  /** Returns the total that the plan leaves of the scenario's supplies, or of its demands. */
  double totalRest(Scenario scenario, Parameter quantity) {
    return indexes(scenario, quantity)
        .mapToDouble(index -> Math.max(0, rest(scenario, quantity, index)))
        .sum();
  }

  /** Makes a plan of a caller's shipments, or refuses the first that the problem cannot have. */
  static Plan validPlan(Problem problem, List<Shipment> shipments) {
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
