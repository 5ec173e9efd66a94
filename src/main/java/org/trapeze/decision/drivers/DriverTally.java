package org.trapeze.decision.drivers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.sweep.Profits;

/**
 * The ranges found so far, from which rankings are made. Any thread may add one. A profit is a
 * negated cost until it is ranked.
 */
final class DriverTally {
  /** Narrowings that differ by rounding alone keep the order of the table. */
  private static final Comparator<Driver> LEADERS_FIRST =
      Comparator.comparing((Driver driver) -> driver.range().isEmpty())
          .thenComparingLong(driver -> -Math.round(driver.narrowing() / Tolerance.CHECK));

  private final Problem problem;
  private final BalanceRule rule;
  private final double alpha;
  private final List<Input> inputs;
  private final List<Input> groups;
  private final Map<Input, Optional<Range>> ranges = new HashMap<>();
  private Range whole;

  DriverTally(Problem problem, BalanceRule rule, Level.Feasible level, List<Input> inputs) {
    this.problem = problem;
    this.rule = rule;
    this.inputs = inputs;
    alpha = level.alpha();
    whole = Profits.negatedIfProfit(problem, level.objective());
    groups =
        inputs.stream()
            .filter(Input::isPlaced)
            .map(Input::kind)
            .distinct()
            .map(Input::all)
            .toList();
  }

  List<Input> groups() {
    return groups;
  }

  synchronized Range whole() {
    return whole;
  }

  /** Returns whether the input is unexamined or unproven. */
  synchronized boolean isOpen(Input input) {
    Optional<Range> range = ranges.get(input);
    return range == null || range.filter(found -> !found.proven()).isPresent();
  }

  synchronized boolean hasOpen() {
    return !whole.proven()
        || Stream.concat(groups.stream(), inputs.stream()).anyMatch(this::isOpen);
  }

  synchronized void improveWhole(End worst) {
    whole = new Range(whole.min(), whole.max().combinedWith(worst, Side.MAX));
  }

  /**
   * Adds to what is known of an input. A worst case that passes an unproven one of the whole range
   * is a witness of that, too.
   */
  synchronized void put(Input input, Range range) {
    End worst =
        ranges
            .getOrDefault(input, Optional.empty())
            .map(known -> known.max().combinedWith(range.max(), Side.MAX))
            .orElse(range.max());
    ranges.put(input, Optional.of(new Range(range.min(), worst)));
    if (Side.MAX.passes(worst.value(), whole.max().value())) {
      whole = new Range(whole.min(), new End(worst.value(), whole.max().bound(), worst.witness()));
    }
  }

  /** Notes that no scenario counts once the input is fixed. */
  synchronized void putNone(Input input) {
    ranges.put(input, Optional.empty());
  }

  synchronized DriverRanking ranking(Result.Status status) {
    List<Driver> drivers = ranked(inputs);
    Level level =
        new Level.Feasible(
            alpha, Profits.negatedIfProfit(problem, whole), Optional.empty(), Optional.empty());
    return new DriverRanking(
        problem, rule, level, drivers, ranked(groups), inputs.size() - drivers.size(), status);
  }

  private List<Driver> ranked(List<Input> chosen) {
    return chosen.stream()
        .filter(ranges::containsKey)
        .map(this::driver)
        .sorted(LEADERS_FIRST)
        .toList();
  }

  private Driver driver(Input input) {
    Optional<Range> range = Objects.requireNonNull(ranges.get(input));
    return new Driver(
        input,
        range.map(found -> Profits.negatedIfProfit(problem, found)),
        range.map(this::narrowing).orElse(0.0),
        range.map(found -> found.proven() && whole.proven()).orElse(true));
  }

  private double narrowing(Range range) {
    double width = distance(whole.min(), whole.max());
    double gone = distance(whole.min(), range.min()) + distance(range.max(), whole.max());
    return width == 0 ? 0 : Math.min(1, gone / width);
  }

  private static double distance(End lower, End upper) {
    return Side.MAX.passes(upper.value(), lower.value()) ? upper.value() - lower.value() : 0;
  }
}
