package org.trapeze.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** One crisp choice of every number of a problem. It is immutable. */
@SuppressWarnings(
    "EnumOrdinal") // Searches read millions of numbers, which an array serves fastest.
public final class Scenario {
  private final Network network;

  /** By the parameter's ordinal. A kind of which the problem has no number has no values. */
  private final @Nullable Values[] values;

  private final boolean profit;
  private final Optional<RatioTerms<RouteTable, Double>> ratio;

  /**
   * All parameters of one kind, by their index. Neither function ever changes its answer.
   *
   * @param quantities says how exactly each amount of goods is known
   */
  @Internal
  public record Values(IntToDoubleFunction numbers, IntFunction<Quantity> quantities) {
    /** Returns numbers that count as they are written. */
    public static Values of(IntToDoubleFunction numbers) {
      return new Values(numbers, index -> Quantity.of(numbers.applyAsDouble(index)));
    }

    /** Copies numbers that count as they are written. */
    public static Values of(double[] numbers) {
      double[] copy = numbers.clone();
      return of(index -> copy[index]);
    }
  }

  /** Makes the scenario of a plain table. It copies the quantities. */
  @Internal
  public Scenario(double[] supplies, double[] demands, RouteTable costs) {
    this(costs.network(), false);
    values[Parameter.SUPPLY.ordinal()] = Values.of(supplies);
    values[Parameter.DEMAND.ordinal()] = Values.of(demands);
    values[Parameter.COST.ordinal()] = Values.of(costs.entries());
  }

  /** Makes a scenario with no numbers yet. */
  Scenario(Network network, boolean profit) {
    this(network, new Values[Parameter.values().length], profit, Optional.empty());
  }

  private Scenario(
      Network network,
      @Nullable Values[] values,
      boolean profit,
      Optional<RatioTerms<RouteTable, Double>> ratio) {
    this.network = network;
    this.values = values;
    this.profit = profit;
    this.ratio = ratio;
  }

  /** Returns the places and routes. */
  @Internal
  public Network network() {
    return network;
  }

  /** Returns whether any number of this kind is given. */
  @Internal
  public boolean has(Parameter parameter) {
    return values[parameter.ordinal()] != null;
  }

  /** Returns all numbers of one kind. */
  @Internal
  public Values values(Parameter parameter) {
    Values given = values[parameter.ordinal()];
    return given == null ? Values.of(index -> parameter.absent()) : given;
  }

  /** Returns one number, or {@link Parameter#absent} if it is not given. */
  @Internal
  public double get(Parameter parameter, int index) {
    Values given = values[parameter.ordinal()];
    return given == null ? parameter.absent() : given.numbers.applyAsDouble(index);
  }

  /** Returns one amount of goods, with how exactly it is known. */
  @Internal
  public Quantity quantity(Parameter parameter, int index) {
    return values(parameter).quantities.apply(index);
  }

  private DoubleStream all(Parameter parameter) {
    return IntStream.range(0, network.count(parameter)).mapToDouble(values(parameter).numbers);
  }

  private double total(Parameter parameter) {
    DoubleSummaryStatistics total = new DoubleSummaryStatistics();
    for (int index = 0; index < network.count(parameter); index++) {
      total.accept(get(parameter, index));
    }
    return total.getSum();
  }

  /** {@return each source's supply} */
  public List<Double> supplies() {
    return all(Parameter.SUPPLY).boxed().toList();
  }

  /** {@return each destination's demand} */
  public List<Double> demands() {
    return all(Parameter.DEMAND).boxed().toList();
  }

  /** {@return the supply of one source, counted from 0} */
  public double supply(int source) {
    return get(Parameter.SUPPLY, source);
  }

  /** {@return the demand of one destination, counted from 0} */
  public double demand(int destination) {
    return get(Parameter.DEMAND, destination);
  }

  /** {@return the sum of the supplies} */
  public double totalSupply() {
    return total(Parameter.SUPPLY);
  }

  /** {@return the sum of the demands} */
  public double totalDemand() {
    return total(Parameter.DEMAND);
  }

  /** Returns total supply less total demand, which is 0 if they balance within their slack. */
  @Internal
  public double surplus() {
    double supply = totalSupply();
    double demand = totalDemand();
    if (!Tolerance.same(supply, demand)) {
      return supply - demand;
    }
    QuantitySum sum = new QuantitySum();
    IntStream.range(0, network.sources()).forEach(i -> sum.add(quantity(Parameter.SUPPLY, i)));
    IntStream.range(0, network.destinations())
        .forEach(j -> sum.subtract(quantity(Parameter.DEMAND, j)));
    return sum.value();
  }

  /** {@return the unit costs, or the unit profits of a profit problem} */
  public RouteTable costs() {
    return RouteTable.view(network, values(Parameter.COST).numbers);
  }

  /** {@return the most that each route may carry, which is infinite where there is no limit} */
  public RouteTable capacities() {
    return RouteTable.view(network, values(Parameter.CAPACITY).numbers);
  }

  /** {@return the most that may pass through a depot, counted from 0; infinite for no limit} */
  public double depotCapacity(int depot) {
    return get(Parameter.DEPOT_CAPACITY, Objects.checkIndex(depot, network.depots()));
  }

  /** {@return the price of each unit that a destination, counted from 0, does not get} */
  public OptionalDouble penalty(int destination) {
    double penalty =
        get(Parameter.PENALTY, Objects.checkIndex(destination, network.destinations()));
    return penalty == Parameter.PENALTY.absent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(penalty);
  }

  /** Returns whether its costs are profits, from which penalties are taken. */
  @Internal
  public boolean isProfit() {
    return profit;
  }

  /** {@return the ratio's other terms, if the objective is a ratio} */
  public Optional<RatioTerms<RouteTable, Double>> ratio() {
    return ratio;
  }

  /** Returns this scenario with other numbers of one kind. */
  @Internal
  public Scenario with(Parameter parameter, Values others) {
    @Nullable Values[] changed = values.clone();
    changed[parameter.ordinal()] = others;
    return new Scenario(network, changed, profit, ratio);
  }

  /**
   * Returns this scenario with another's numbers of these kinds, or with none where that has none.
   */
  @Internal
  public Scenario taking(Scenario other, Parameter... parameters) {
    @Nullable Values[] changed = values.clone();
    for (Parameter parameter : parameters) {
      changed[parameter.ordinal()] = other.values[parameter.ordinal()];
    }
    return new Scenario(network, changed, profit, ratio);
  }

  /** Returns this scenario with no numbers of these kinds. */
  @Internal
  public Scenario without(Parameter... parameters) {
    return taking(new Scenario(network, profit), parameters);
  }

  /** Returns the same quantities under other costs, and with no ratio. */
  @Internal
  public Scenario withCosts(RouteTable other) {
    return new Scenario(
        network, with(Parameter.COST, Values.of(other.entries())).values, profit, Optional.empty());
  }

  /** Returns the same quantities under another scenario's costs, penalties and ratio. */
  @Internal
  public Scenario withPricesOf(Scenario other) {
    return new Scenario(
        network,
        taking(other, Parameter.COST, Parameter.PENALTY).values,
        other.profit,
        other.ratio);
  }

  /** Turns profits into costs, or back. Penalties stay as they are. */
  @Internal
  public Scenario negated() {
    return new Scenario(network, withCosts(costs().negated()).values, !profit, Optional.empty());
  }

  /** Returns this scenario with the terms of a ratio. */
  @Internal
  public Scenario withRatio(RatioTerms<RouteTable, Double> terms) {
    return new Scenario(network, values, profit, Optional.of(terms));
  }

  /**
   * {@return this scenario as a crisp problem of that name, with the original's places and
   * objective}
   */
  public Problem asProblem(Problem original, String name) {
    return original.with(
        name,
        (parameter, index, number) -> FuzzyNumber.of(get(parameter, index)),
        ratio.map(
            terms ->
                new RatioTerms<>(
                    crisp(terms.denominators()),
                    FuzzyNumber.of(terms.fixedCost()),
                    FuzzyNumber.of(terms.fixedDenominator()))));
  }

  private FuzzyTable crisp(RouteTable table) {
    List<@Nullable FuzzyNumber> cells = new ArrayList<>();
    for (double entry : table.toArray()) {
      cells.add(entry == RouteTable.FORBIDDEN ? null : FuzzyNumber.of(entry));
    }
    return new FuzzyTable(network, cells);
  }
}
