package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Box;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/**
 * The paper's envelope of one box: the union of its branches' ranges. Every plan that an LP returns
 * counts for all routes, so an end that is already at its limit needs no LP of its own.
 */
final class OuterFlowSearch {
  /** The noise of the simplex method, as a share of the volume. */
  private static final double NOISE = 1e-12;

  private final Box box;
  private final Range cost;
  private final double volume;

  private final double[][] least;
  private final double[][] most;
  private boolean proven;

  OuterFlowSearch(Box box, Range cost) {
    this.box = box;
    this.cost = cost;
    double supply = box.supplies().stream().mapToDouble(Interval::high).sum();
    double demand = box.demands().stream().mapToDouble(Interval::high).sum();
    volume = Math.min(supply, demand) > 0 ? Math.min(supply, demand) : leastQuantity(box);

    least = new double[box.sources()][box.destinations()];
    most = new double[box.sources()][box.destinations()];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    proven = cost.proven();
  }

  private static double leastQuantity(Box box) {
    return Stream.concat(box.supplies().stream(), box.demands().stream())
        .mapToDouble(Interval::high)
        .filter(quantity -> quantity > 0)
        .min()
        .orElse(1);
  }

  /** Returns the envelope, or nothing if the deadline passes first. */
  Optional<OuterFlows> run(Deadline deadline) {
    for (Side side : Side.values()) {
      widen(cost.end(side).witness().plan()::amount);
    }
    branches().stream()
        .map(sums -> new OuterFlowModel(box, sums, cost, volume))
        .filter(model -> !model.isPlainlyEmpty())
        .forEach(model -> search(model, deadline));
    return deadline.hasPassed()
        ? Optional.empty()
        : Optional.of(new OuterFlows(table(least), table(most), proven));
  }

  /** As in the paper, the branches for a surplus and for a shortage allow over-shipping. */
  private List<List<Interval>> branches() {
    UnaryOperator<Interval> atMost = quantity -> new Interval(0, quantity.high());
    UnaryOperator<Interval> atLeast =
        quantity -> new Interval(quantity.low(), Double.POSITIVE_INFINITY);
    return switch (box.rule()) {
      case EITHER -> List.of(sums(atMost, atLeast), sums(atLeast, atMost));
      case SURPLUS -> List.of(sums(atMost, atLeast));
      case BALANCED -> List.of(sums(UnaryOperator.identity(), UnaryOperator.identity()));
    };
  }

  private List<Interval> sums(UnaryOperator<Interval> rows, UnaryOperator<Interval> columns) {
    return Stream.concat(box.supplies().stream().map(rows), box.demands().stream().map(columns))
        .toList();
  }

  private void search(OuterFlowModel model, Deadline deadline) {
    List<Route> routes = model.routes();
    boolean hasPlan =
        model.admits(cost.min().witness().plan()) || model.admits(cost.max().witness().plan());
    proven &= model.isWellScaled();
    for (Side side : List.of(Side.MAX, Side.MIN)) {
      for (int k = 0; k < routes.size() && !deadline.hasPassed(); k++) {
        Route route = routes.get(k);
        double[] ends = (side == Side.MAX ? most : least)[route.source()];
        double limit = side == Side.MAX ? rounded(model.capacity(route)) : 0;
        if (!side.isBeyond(limit, ends[route.destination()])) {
          continue;
        }
        Optional<List<Double>> plan = model.furthest(k, side, deadline);
        if (plan.filter(amounts -> !amounts.isEmpty()).isPresent()) {
          hasPlan = true;
          widen(routes, plan.get());
        } else if (plan.isPresent() && !hasPlan) {
          return;
        } else {
          // ojAlgo failed, or contradicted itself. The limit still encloses the true end.
          ends[route.destination()] = limit;
          proven = false;
        }
      }
    }
  }

  private void widen(List<Route> routes, List<Double> amounts) {
    double[][] plan = new double[box.sources()][box.destinations()];
    for (int k = 0; k < routes.size(); k++) {
      plan[routes.get(k).source()][routes.get(k).destination()] = amounts.get(k);
    }
    widen((i, j) -> plan[i][j]);
  }

  private void widen(RouteTable.Entries plan) {
    for (int i = 0; i < box.sources(); i++) {
      for (int j = 0; j < box.destinations(); j++) {
        double amount = rounded(plan.at(i, j));
        least[i][j] = Math.min(least[i][j], amount);
        most[i][j] = Math.max(most[i][j], amount);
      }
    }
  }

  /** Returns the simplest fraction within the noise, so that 29.999999999999996 becomes 30. */
  private double rounded(double amount) {
    double noise = NOISE * volume;
    return amount <= noise
        ? 0
        : Fraction.near(amount, noise / amount, Integer.MAX_VALUE)
            .map(fraction -> (double) fraction.numerator() / (double) fraction.denominator())
            .orElse(amount);
  }

  private RouteTable table(double[][] ends) {
    return RouteTable.of(box.sources(), box.destinations(), (i, j) -> ends[i][j]);
  }
}
