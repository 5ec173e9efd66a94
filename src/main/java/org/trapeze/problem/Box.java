package org.trapeze.problem;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Circulation.Disjunct;

/**
 * The intervals that one level cuts from a problem, with the rule that says which of their
 * scenarios count. Engines minimise cost over a box, and know nothing of fuzzy numbers.
 *
 * @param low the lower end of every interval
 * @param high the upper end of every interval
 */
@Internal
public record Box(Scenario low, Scenario high, BalanceRule rule) {

  /** Makes the box of a plain table. */
  public Box(
      List<Interval> supplies,
      List<Interval> demands,
      RouteTable lowCosts,
      RouteTable highCosts,
      BalanceRule rule) {
    this(
        new Scenario(ends(supplies, Interval::low), ends(demands, Interval::low), lowCosts),
        new Scenario(ends(supplies, Interval::high), ends(demands, Interval::high), highCosts),
        rule);
  }

  private static double[] ends(List<Interval> intervals, ToDoubleFunction<Interval> end) {
    return intervals.stream().mapToDouble(end).toArray();
  }

  /**
   * Cuts the problem's numbers, as they are written, at one level. The level must not be above
   * {@link Problem#height}.
   */
  public static Box cut(Problem problem, Curve curve, double alpha, BalanceRule rule) {
    return cut(problem, curve, new Cut(alpha), rule);
  }

  /** Likewise, at a level that is already prepared. */
  public static Box cut(Problem problem, Curve curve, Cut cut, BalanceRule rule) {
    return new Box(
        ends(
            problem,
            number -> cut.low(number.shapeOf(curve)),
            number -> Quantity.on(cut.lowEdge(number.shapeOf(curve)), cut)),
        ends(
            problem,
            number -> cut.high(number.shapeOf(curve)),
            number -> Quantity.on(cut.highEdge(number.shapeOf(curve)), cut)),
        rule);
  }

  /** Stores nothing for the routes, so that many levels of a large problem fit in memory. */
  private static Scenario ends(
      Problem problem,
      ToDoubleFunction<FuzzyNumber> end,
      Function<FuzzyNumber, Quantity> exactEnd) {
    Scenario ends = new Scenario(problem.network(), problem.objective().isMaximised());
    for (Parameter parameter : problem.parameters()) {
      IntFunction<@Nullable FuzzyNumber> numbers = problem.numbersOf(parameter);
      IntToDoubleFunction values =
          index -> {
            FuzzyNumber number = numbers.apply(index);
            return number == null ? parameter.absent() : end.applyAsDouble(number);
          };
      if (parameter == Parameter.SUPPLY || parameter == Parameter.DEMAND) {
        double[] stored = new double[problem.network().count(parameter)];
        Arrays.setAll(stored, values);
        values = index -> stored[index];
      }
      IntFunction<Quantity> quantities =
          index -> {
            FuzzyNumber number = numbers.apply(index);
            return number == null ? Quantity.of(parameter.absent()) : exactEnd.apply(number);
          };
      ends = ends.with(parameter, new Scenario.Values(values, quantities));
    }
    return ends;
  }

  /** Returns the box that holds this scenario alone. */
  public static Box of(Scenario scenario) {
    return new Box(scenario, scenario, BalanceRule.EITHER);
  }

  /** Returns the places and routes. */
  public Network network() {
    return low.network();
  }

  /** Returns m. */
  public int sources() {
    return network().sources();
  }

  /** Returns n. */
  public int destinations() {
    return network().destinations();
  }

  /** Returns the interval of one number. */
  public Interval interval(Parameter parameter, int index) {
    return new Interval(low.get(parameter, index), high.get(parameter, index));
  }

  /** Returns each source's supply. The list stores nothing. */
  public List<Interval> supplies() {
    return intervals(Parameter.SUPPLY);
  }

  /** Returns each destination's demand. The list stores nothing. */
  public List<Interval> demands() {
    return intervals(Parameter.DEMAND);
  }

  private List<Interval> intervals(Parameter parameter) {
    return new AbstractList<>() {
      @Override
      public Interval get(int index) {
        return interval(parameter, Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return network().count(parameter);
      }
    };
  }

  public RouteTable lowCosts() {
    return low.costs();
  }

  public RouteTable highCosts() {
    return high.costs();
  }

  /** Returns whether the route may be used. */
  public boolean isOpen(int source, int destination) {
    return lowCosts().isOpen(source, destination);
  }

  /** Returns whether some destination has a penalty, so that the balance rule plays no part. */
  public boolean isPriced() {
    return low.has(Parameter.PENALTY);
  }

  /** Returns whether it is a plain transportation problem, however its routes were given. */
  public boolean isTable() {
    return !isPriced()
        && !low.has(Parameter.CAPACITY)
        && !low.has(Parameter.MINIMUM)
        && network().isBipartite();
  }

  /** Returns whether no supply, demand or capacity can vary. */
  public boolean hasCrispQuantities() {
    for (Parameter parameter : Parameter.QUANTITIES) {
      for (int index = 0; low.has(parameter) && index < network().count(parameter); index++) {
        if (low.get(parameter, index) != high.get(parameter, index)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the most that one route can carry, leaving aside goods that go round a cycle for
   * nothing.
   */
  public double volume() {
    double volume = Math.min(high.totalSupply(), high.totalDemand());
    for (int route = 0; high.has(Parameter.MINIMUM) && route < network().routes(); route++) {
      volume += high.get(Parameter.MINIMUM, route);
    }
    return volume;
  }

  /** Returns the least supplies and capacities, with the greatest demands, costs and penalties. */
  public Scenario tightest() {
    return high.taking(low, Parameter.SUPPLY, Parameter.DEPOT_CAPACITY, Parameter.CAPACITY);
  }

  /** Returns the greatest supplies and capacities, with the least demands, costs and penalties. */
  public Scenario loosest() {
    return low.taking(high, Parameter.SUPPLY, Parameter.DEPOT_CAPACITY, Parameter.CAPACITY);
  }

  /** Returns the disjuncts whose plans together are those of the scenarios that count. */
  public List<Disjunct> disjuncts() {
    if (isPriced()) {
      return List.of(Disjunct.PRICED);
    }
    return switch (rule) {
      case EITHER -> List.of(Disjunct.SURPLUS, Disjunct.SHORTAGE);
      case SURPLUS -> List.of(Disjunct.SURPLUS);
      case BALANCED -> List.of(Disjunct.BALANCED);
    };
  }

  /** Returns the same quantities and rule under other costs. */
  public Box withCosts(RouteTable lowCosts, RouteTable highCosts) {
    return new Box(low.withCosts(lowCosts), high.withCosts(highCosts), rule);
  }

  /** Returns the same box with its costs computed once, for a caller that reads them often. */
  public Box withStoredCosts() {
    return withCosts(lowCosts().stored(), highCosts().stored());
  }

  /** Returns the box whose costs are these profits negated. */
  public Box negated() {
    return new Box(
        low.taking(high, Parameter.COST).negated(),
        high.taking(low, Parameter.COST).negated(),
        rule);
  }
}
