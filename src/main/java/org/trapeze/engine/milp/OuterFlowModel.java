package org.trapeze.engine.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ProhibitiveCosts;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Box;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/**
 * One disjunct of (12) to (14). Some c in the box puts c·x in [zmin, zmax] exactly when cL·x ≤ zmax
 * and cU·x ≥ zmin, so the disjunct is an LP:
 *
 * <pre>
 * min or max x_kl    with the disjunct's limits on the row and column sums,
 *                    cL·x ≤ zmax,  cU·x ≥ zmin,  x ≥ 0
 * </pre>
 *
 * <p>A prohibitive route on which the budget buys no visible amount would blur the other costs. But
 * it can still add to a plan's cost, so one last variable, the waste, does that for all such
 * routes.
 */
final class OuterFlowModel {

  private final int sources;
  private final List<Interval> sums;
  private final double volume;
  private final List<Route> routes = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  /** Limits on a weighted sum of the amounts on the routes, which are given by their indexes. */
  private record Constraint(double low, Map<Integer, Double> weights, double high) {
    boolean admits(List<Double> amounts, double slack) {
      double sum =
          weights.entrySet().stream()
              .mapToDouble(w -> w.getValue() * amounts.get(w.getKey()))
              .sum();
      return low - slack <= sum && sum <= high + slack;
    }
  }

  /**
   * @param sums the limits on the sum of each row and then of each column
   * @param volume about the most that a plan ships, and above 0
   */
  OuterFlowModel(Box box, List<Interval> sums, Range cost, double volume) {
    sources = box.sources();
    this.sums = sums;
    this.volume = volume;
    double least = Arrays.stream(box.lowCosts().toArray()).min().orElseThrow();
    double budget = Math.max(0, cost.max().value() - Math.min(0, least) * mostShipped());
    sums.forEach(sum -> constraints.add(new Constraint(sum.low(), new TreeMap<>(), sum.high())));
    double ordinary = ProhibitiveCosts.largestOrdinary(box.lowCosts().toArray(), sums.size());
    double wasteSpread = 0;
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < box.destinations(); j++) {
        Route route = new Route(i, j);
        double price = box.lowCosts().get(i, j);
        boolean unaffordable =
            price > ordinary && price * volume * Tolerance.LP_NEGLIGIBLE > budget;
        if (box.isOpen(i, j) && !unaffordable) {
          constraints.get(i).weights().put(routes.size(), 1.0);
          constraints.get(sources + j).weights().put(routes.size(), 1.0);
          routes.add(route);
        } else if (box.isOpen(i, j) && capacity(route) > 0) {
          wasteSpread = Math.max(wasteSpread, box.highCosts().get(i, j) / price);
        }
      }
    }
    double scale = largestCost(box.lowCosts());
    addBudget(box.lowCosts(), scale, cost.max().value());
    if (least < 0) {
      // Otherwise no plan of the disjunct is cheaper than the best cost.
      addBudget(box.highCosts().negated(), -scale * wasteSpread, -cost.min().value());
    }
  }

  private double mostShipped() {
    return Math.min(
        sums.stream().limit(sources).mapToDouble(Interval::high).sum(),
        sums.stream().skip(sources).mapToDouble(Interval::high).sum());
  }

  private DoubleStream prices(RouteTable costs) {
    return routes.stream().mapToDouble(route -> costs.get(route.source(), route.destination()));
  }

  private double largestCost(RouteTable costs) {
    return prices(costs).map(Math::abs).filter(size -> size > 0).max().orElse(1);
  }

  private void addBudget(RouteTable costs, double wastePrice, double limit) {
    double scale = largestCost(costs);
    Map<Integer, Double> weights = new TreeMap<>();
    DoubleStream.concat(prices(costs), DoubleStream.of(wastePrice))
        .forEachOrdered(price -> weights.put(weights.size(), price / scale));
    constraints.add(new Constraint(Double.NEGATIVE_INFINITY, weights, limit / scale));
  }

  /** Returns the routes that can carry anything. */
  List<Route> routes() {
    return routes;
  }

  /** Returns the most that the limits on its row and column allow on a route. */
  double capacity(Route route) {
    return Math.min(
        sums.get(route.source()).high(), sums.get(sources + route.destination()).high());
  }

  /** Returns whether the numbers are near enough in size for ojAlgo's answers to be trusted. */
  boolean isWellScaled() {
    return Stream.concat(
            constraints.stream().flatMap(constraint -> constraint.weights().values().stream()),
            sums.stream().flatMap(sum -> Stream.of(sum.low() / volume, sum.high() / volume)))
        .allMatch(share -> share == 0 || Math.abs(share) * OjAlgo.RANGE >= 1);
  }

  /** Returns whether a plan lies in the disjunct. */
  boolean admits(Plan plan) {
    Stream<Double> amounts = routes.stream().map(r -> plan.amount(r.source(), r.destination()));
    return admits(Stream.concat(amounts, Stream.of(0.0)).toList());
  }

  private boolean admits(List<Double> amounts) {
    double slack = Tolerance.CHECK * volume;
    return amounts.stream().allMatch(amount -> amount >= -slack)
        && constraints.stream().allMatch(constraint -> constraint.admits(amounts, slack));
  }

  /** What an LP established. */
  sealed interface Outcome {}

  /** The amounts on {@link #routes}, and the waste, in a plan that takes one furthest. */
  record Furthest(List<Double> amounts) implements Outcome {}

  /** Why there is no such plan. */
  record NoPlan(OjAlgo.Verdict verdict) implements Outcome {}

  /**
   * Takes one route's amount furthest. A budget that is met exactly can be missed by a rounding, so
   * a failure gets a second try with that much room.
   */
  Outcome furthest(OjAlgo ojAlgo, int index, Side side, Deadline deadline) {
    Outcome exact = furthest(ojAlgo, index, side, 0, deadline);
    return exact instanceof Furthest
        ? exact
        : furthest(ojAlgo, index, side, Tolerance.LP_NEGLIGIBLE * volume, deadline);
  }

  private Outcome furthest(OjAlgo ojAlgo, int index, Side side, double room, Deadline deadline) {
    double unit = volume / OjAlgo.QUANTITY;
    ExpressionsBasedModel model = OjAlgo.newModel();
    List<Variable> x =
        Stream.generate(() -> model.addVariable().lower(0)).limit(routes.size() + 1L).toList();
    x.get(index).weight(side == Side.MAX ? 1 : -1);
    for (Constraint constraint : constraints) {
      // A limit that stands for "unlimited" would blur the others. The answer is checked against
      // it.
      double high =
          constraint.high() > OjAlgo.RANGE * volume
              ? Double.POSITIVE_INFINITY
              : constraint.high() + room;
      Expression sum = OjAlgo.between(model, constraint.low() / unit, high / unit);
      constraint.weights().forEach((k, weight) -> sum.set(x.get(k), weight));
    }
    OjAlgo.Verdict verdict = ojAlgo.maximise(model, deadline);
    if (verdict instanceof OjAlgo.Optimum optimum) {
      List<Double> amounts = x.stream().map(amount -> optimum.of(amount) * unit).toList();
      return admits(amounts) ? new Furthest(amounts) : new NoPlan(OjAlgo.NoPoint.FAILED);
    }
    return new NoPlan(verdict);
  }
}
