package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;

/**
 * What a planner asks of one curve of the objective. Values between levels are interpolated
 * linearly. A read-out that needs a level which the sweep lacks is absent.
 *
 * <p>All are read from the levels that the result has. Those of a sweep that is running, or was
 * stopped, may be few, and "proven" speaks only of their ends.
 */
public final class ReadOuts {
  private final List<Level> levels;
  private final List<Level.Feasible> feasible;
  private final boolean profit;

  private ReadOuts(Result result, Curve curve) {
    levels = result.levels(curve);
    feasible = result.feasibleLevels(curve);
    profit = result.problem().objective().isMaximised();
  }

  /** {@return the read-outs of one of the result's curves} */
  public static ReadOuts of(Result result, Curve curve) {
    return new ReadOuts(result, curve);
  }

  /** {@return the highest level found feasible, or 0 if there is none} */
  public double height() {
    return feasible.isEmpty() ? 0 : feasible.get(feasible.size() - 1).alpha();
  }

  /** {@return the range at α = 0} */
  public Optional<Reading<Interval>> support() {
    return rangeAt(0);
  }

  /** {@return the range at α = 1} */
  public Optional<Reading<Interval>> core() {
    return rangeAt(1);
  }

  /** {@return the range at a level, if that lies within the feasible levels} */
  public Optional<Reading<Interval>> rangeAt(double alpha) {
    for (int k = 0; k < feasible.size(); k++) {
      Level.Feasible upper = feasible.get(k);
      if (upper.alpha() == alpha
          || (k > 0 && upper.alpha() > alpha && feasible.get(0).alpha() < alpha)) {
        Level.Feasible lower = upper.alpha() == alpha ? upper : feasible.get(k - 1);
        double low = between(lower, upper, Side.MIN, alpha);
        double high = between(lower, upper, Side.MAX, alpha);
        boolean proven = lower.objective().proven() && upper.objective().proven();
        return Optional.of(new Reading<>(new Interval(Math.min(low, high), high), proven));
      }
    }
    return Optional.empty();
  }

  private static double between(
      Level.Feasible lower, Level.Feasible upper, Side side, double alpha) {
    double from = value(lower, side);
    return alpha == lower.alpha()
        ? from
        : from
            + (value(upper, side) - from)
                * (alpha - lower.alpha())
                / (upper.alpha() - lower.alpha());
  }

  /** {@return the mean of the range's midpoint over the levels from 0 to the height} */
  public Optional<Reading<Double>> expectedValue() {
    if (support().isEmpty() || !reachesTop()) {
      return Optional.empty();
    }
    double area = 0;
    for (int k = 1; k < feasible.size(); k++) {
      double step = feasible.get(k).alpha() - feasible.get(k - 1).alpha();
      area += step * (midpoint(feasible.get(k)) + midpoint(feasible.get(k - 1))) / 2;
    }
    double mean = height() == 0 ? midpoint(feasible.get(0)) : area / height();
    return Optional.of(
        new Reading<>(mean, feasible.stream().allMatch(level -> level.objective().proven())));
  }

  /** {@return the possibility that the cost is at most the budget, or the profit at least that} */
  public Optional<Reading<Double>> possibility(double budget) {
    Side best = profit ? Side.MAX : Side.MIN;
    return highestLevel(best, budget, value -> !best.passes(budget, value));
  }

  /** {@return the necessity that the cost is at most the budget, or the profit at least that} */
  public Optional<Reading<Double>> necessity(double budget) {
    Side worst = profit ? Side.MIN : Side.MAX;
    return reachesTop() && height() < 1
        ? Optional.empty()
        : highestLevel(worst, budget, value -> worst.passes(value, budget))
            .map(risk -> new Reading<>(1 - risk.value(), risk.proven()));
  }

  /** Returns the supremum of the levels whose end meets the condition, which the lower ones do. */
  private Optional<Reading<Double>> highestLevel(
      Side side, double budget, DoublePredicate condition) {
    int met =
        (int) feasible.stream().takeWhile(level -> condition.test(value(level, side))).count();
    if (met == 0) {
      return levels.isEmpty() || levels.get(0).alpha() > 0
          ? Optional.empty()
          : Optional.of(new Reading<>(0.0, feasible.isEmpty() || proven(0, side)));
    }
    if (met == feasible.size()) {
      return reachesTop()
          ? Optional.of(new Reading<>(height(), proven(met - 1, side)))
          : Optional.empty();
    }
    Level.Feasible lower = feasible.get(met - 1);
    Level.Feasible upper = feasible.get(met);
    double share = (budget - value(lower, side)) / (value(upper, side) - value(lower, side));
    double alpha =
        lower.alpha() + Math.max(0, Math.min(1, share)) * (upper.alpha() - lower.alpha());
    return Optional.of(new Reading<>(alpha, proven(met - 1, side) && proven(met, side)));
  }

  /** Returns whether the levels show where the curve ends: at 1, or below an infeasible level. */
  private boolean reachesTop() {
    return height() == 1 || feasible.size() < levels.size();
  }

  private boolean proven(int level, Side side) {
    return feasible.get(level).objective().end(side).proven();
  }

  private static double value(Level.Feasible level, Side side) {
    return level.objective().end(side).value();
  }

  private static double midpoint(Level.Feasible level) {
    return (value(level, Side.MIN) + value(level, Side.MAX)) / 2;
  }
}
