package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;

/**
 * What a planner asks of one curve of the objective.
 *
 * <p>If the result has a {@link Trace} of the curve, they come from its formulas and are exact.
 * Otherwise the curve is taken to be straight between the solved levels. A reading that this
 * affects is {@linkplain Reading#interpolated interpolated}, and one that needs a level which the
 * sweep lacks is absent.
 */
public final class ReadOuts {
  private final boolean profit;
  private final Optional<Shortfall> shortfall;
  private final EndProfile min;
  private final EndProfile max;
  private final Reading<Double> height;

  /** The solved levels, which count before a trace because they come with their witnesses. */
  private final List<Level.Feasible> feasible;

  private final boolean reachesBottom;

  /** Whether it is known where the curve ends: at its height, or below an infeasible level. */
  private final boolean reachesTop;

  private ReadOuts(Result result, Curve curve) {
    profit = result.problem().objective().isMaximised();
    shortfall = result.shortfall(curve);
    feasible = result.feasibleLevels(curve);
    List<Level> levels = result.levels(curve);
    Optional<Trace> trace = result.trace(curve);
    min = profile(trace, Side.MIN);
    max = profile(trace, Side.MAX);
    double highest = feasible.isEmpty() ? 0 : feasible.get(feasible.size() - 1).alpha();
    reachesBottom = trace.isPresent() || (!levels.isEmpty() && levels.get(0).alpha() == 0);
    boolean endKnown =
        feasible.isEmpty() ? reachesBottom : highest == result.problem().height(curve);
    height =
        trace
            .map(traced -> new Reading<>(traced.height(), true))
            .orElse(new Reading<>(highest, Proof.PROVEN, !endKnown));
    reachesTop = !height.interpolated() || feasible.size() < levels.size();
  }

  private EndProfile profile(Optional<Trace> trace, Side side) {
    return trace
        .map(traced -> EndProfile.of(traced.end(side)))
        .orElseGet(() -> EndProfile.of(feasible, side));
  }

  /** {@return the read-outs of one of the result's curves} */
  public static ReadOuts of(Result result, Curve curve) {
    return new ReadOuts(result, curve);
  }

  /** {@return the highest level found feasible, or 0 if there is none} */
  public double height() {
    return height.value();
  }

  /** {@return the height, marked as interpolated if the curve may end a little above it} */
  public Reading<Double> heightReading() {
    return height;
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
    for (Level.Feasible level : feasible) {
      if (level.alpha() == alpha) {
        Range range = level.objective();
        return Optional.of(
            new Reading<>(interval(range.min().value(), range.max().value()), range.proven()));
      }
    }
    return min.at(alpha)
        .flatMap(
            low -> max.at(alpha).map(high -> from(interval(low.value(), high.value()), low, high)));
  }

  private static Interval interval(double low, double high) {
    return new Interval(Math.min(low, high), high);
  }

  /** {@return the mean of the range's midpoint over the levels from 0 to the height} */
  public Optional<Reading<Double>> expectedValue() {
    if (support().isEmpty() || !reachesTop) {
      return Optional.empty();
    }
    Reading<Double> low = min.mean();
    Reading<Double> high = max.mean();
    return Optional.of(from((low.value() + high.value()) / 2, low, high, height));
  }

  /** {@return the possibility that the cost is at most the budget, or the profit at least that} */
  public Optional<Reading<Double>> possibility(double budget) {
    Side best = profit ? Side.MAX : Side.MIN;
    return highestLevel(best, budget, value -> !best.passes(budget, value));
  }

  /** {@return the necessity that the cost is at most the budget, or the profit at least that} */
  public Optional<Reading<Double>> necessity(double budget) {
    Side worst = profit ? Side.MIN : Side.MAX;
    return reachesTop && height() < 1
        ? Optional.empty()
        : highestLevel(worst, budget, value -> worst.passes(value, budget))
            .map(risk -> risk.map(alpha -> 1 - alpha));
  }

  /** {@return the necessity that the budget holds and that all demand can be met} */
  public Optional<Reading<Double>> jointNecessity(double budget) {
    return shortfall.flatMap(
        known ->
            necessity(budget)
                .map(
                    ofBudget ->
                        known.certainty() == 0
                            ? new Reading<>(known.certainty(), true)
                            : ofBudget.map(value -> Math.min(value, known.certainty()))));
  }

  /** Returns the supremum of the levels whose end meets the condition, which the lower ones do. */
  private Optional<Reading<Double>> highestLevel(
      Side side, double budget, DoublePredicate condition) {
    EndProfile end = side == Side.MIN ? min : max;
    Optional<Reading<Double>> top = end.at(height());
    if (top.isEmpty()) {
      return reachesBottom ? Optional.of(height) : Optional.empty();
    }
    if (!reachesBottom && !condition.test(feasible.get(0).objective().end(side).value())) {
      return Optional.empty();
    }
    return end.highestLevel(condition, budget)
        .or(() -> top.filter(last -> reachesTop).map(last -> from(height(), last, height)));
  }

  /** Returns a figure that is as certain as the least certain of its sources. */
  private static <T> Reading<T> from(T value, Reading<?>... sources) {
    Proof proof = Proof.PROVEN;
    boolean interpolated = false;
    for (Reading<?> source : sources) {
      proof = proof.and(source.proof());
      interpolated |= source.interpolated();
    }
    return new Reading<>(value, proof, interpolated);
  }
}
