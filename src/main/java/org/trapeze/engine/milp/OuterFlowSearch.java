package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.fuzzy.Fraction;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/**
 * The paper's envelope of one box: the union of its disjuncts' ranges. Every plan that an LP
 * returns counts for all routes, so an end that is already at its limit needs no LP of its own.
 *
 * <p><b>Cost.</b> At most two LPs for each route and disjunct.
 */
final class OuterFlowSearch {

  private final OjAlgo ojAlgo;
  private final Box box;
  private final Range cost;
  private final double volume;

  private final double[][] least;
  private final double[][] most;
  private boolean proven;

  OuterFlowSearch(OjAlgo ojAlgo, Box box, Range cost) {
    this.ojAlgo = ojAlgo;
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

  /** Returns the envelope, or why there is none. One failed LP leaves out all of it. */
  OuterFlowsAnswer run(Deadline deadline) {
    for (Side side : Side.values()) {
      widen(cost.end(side).witness().plan()::amount);
    }
    WholeQuantities quantities = WholeQuantities.of(box);
    for (Disjunct disjunct : box.disjuncts()) {
      // An LP's tolerances would take a disjunct that has no plan, but only just, for one that has.
      Optional<OuterFlowsAnswer.Missing> missing =
          quantities.overflow(disjunct, deadline).isPresent()
              ? Optional.empty()
              : search(new OuterFlowModel(box, sums(disjunct), cost, volume), deadline);
      if (missing.isPresent()) {
        return missing.get();
      }
    }
    return new OuterFlowsAnswer.Found(new OuterFlows(table(least), table(most), proven));
  }

  /** As in the paper, the disjuncts for a surplus and for a shortage allow over-shipping. */
  private List<Interval> sums(Disjunct disjunct) {
    UnaryOperator<Interval> atMost = quantity -> new Interval(0, quantity.high());
    UnaryOperator<Interval> atLeast =
        quantity -> new Interval(quantity.low(), Double.POSITIVE_INFINITY);
    return switch (disjunct) {
      case SURPLUS, PRICED -> sums(atMost, atLeast);
      case SHORTAGE -> sums(atLeast, atMost);
      case BALANCED -> sums(UnaryOperator.identity(), UnaryOperator.identity());
    };
  }

  private List<Interval> sums(UnaryOperator<Interval> rows, UnaryOperator<Interval> columns) {
    return Stream.concat(box.supplies().stream().map(rows), box.demands().stream().map(columns))
        .toList();
  }

  /** Widens the envelope by one disjunct, and returns why it could not. */
  private Optional<OuterFlowsAnswer.Missing> search(OuterFlowModel model, Deadline deadline) {
    List<Route> routes = model.routes();
    boolean hasPlan =
        model.admits(cost.min().witness().plan()) || model.admits(cost.max().witness().plan());
    proven &= model.isWellScaled();
    for (Side side : List.of(Side.MAX, Side.MIN)) {
      for (int k = 0; k < routes.size(); k++) {
        Route route = routes.get(k);
        double[] ends = (side == Side.MAX ? most : least)[route.source()];
        double limit = side == Side.MAX ? rounded(model.capacity(route)) : 0;
        if (!side.isBeyond(limit, ends[route.destination()])) {
          continue;
        }
        OuterFlowModel.Outcome outcome = model.furthest(ojAlgo, k, side, deadline);
        if (outcome instanceof OuterFlowModel.Furthest plan) {
          hasPlan = true;
          widen(routes, plan.amounts());
        } else if (!hasPlan
            && outcome.equals(new OuterFlowModel.NoPlan(OjAlgo.NoPoint.INFEASIBLE))) {
          return Optional.empty();
        } else {
          return Optional.of(cause(model, deadline));
        }
      }
    }
    return Optional.empty();
  }

  private OuterFlowsAnswer.Missing cause(OuterFlowModel model, Deadline deadline) {
    if (deadline.hasPassed()) {
      return OuterFlowsAnswer.Missing.OUT_OF_TIME;
    }
    if (!model.isWellScaled()) {
      return OuterFlowsAnswer.Missing.PRECISION;
    }
    ojAlgo.failed("gave no sound answer for an outer flow");
    return OuterFlowsAnswer.Missing.SOLVER_FAILED;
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
    double noise = Tolerance.LP_NOISE * volume;
    return amount <= noise ? 0 : Fraction.snapped(amount, noise / amount, Integer.MAX_VALUE);
  }

  private RouteTable table(double[][] ends) {
    return RouteTable.of(box.sources(), box.destinations(), (i, j) -> ends[i][j]);
  }
}
