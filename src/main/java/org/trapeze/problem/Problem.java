package org.trapeze.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;

/**
 * An immutable transportation problem whose supplies, demands and unit costs are fuzzy.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *     .source("Niš", FuzzyNumber.of(70, 90, 100))
 *     .destination("Graz", FuzzyNumber.of(30, 40, 50))
 *     .destination("Pécs", FuzzyNumber.of(45))
 *     .costRow(FuzzyNumber.of(8, 10, 14), FuzzyNumber.of(12))
 *     .build();
 * }</pre>
 *
 * <p>A <em>network</em> also has depots, capacities, minimums or penalties, or lists its routes one
 * by one with {@link Builder#route}.
 */
public final class Problem {
  private final String name;
  private final ProblemNumbers numbers;
  private final Objective objective;
  private final Optional<RatioTerms<FuzzyTable, FuzzyNumber>> ratio;
  private final List<Parameter> parameters;
  private final boolean intuitionistic;
  private final boolean crisp;
  private final double membershipHeight;
  private final double nonMembershipHeight;

  private Problem(
      String name,
      Objective objective,
      ProblemNumbers numbers,
      Optional<RatioTerms<FuzzyTable, FuzzyNumber>> ratio) {
    this.name = name;
    this.objective = objective;
    this.numbers = numbers;
    this.ratio = ratio;
    parameters =
        Stream.of(Parameter.values())
            .filter(kind -> kind == Parameter.COST || numbers.given(kind).findAny().isPresent())
            .toList();
    intuitionistic = numbers().anyMatch(FuzzyNumber::isIntuitionistic);
    crisp = numbers().allMatch(FuzzyNumber::isCrisp);
    membershipHeight = leastHeight(Curve.MEMBERSHIP);
    nonMembershipHeight = intuitionistic ? leastHeight(Curve.NON_MEMBERSHIP) : membershipHeight;
  }

  private double leastHeight(Curve curve) {
    return numbers().mapToDouble(number -> number.shapeOf(curve).height()).min().orElseThrow();
  }

  /** {@return a builder of an unnamed problem that minimises cost} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return the problem's name, which may be empty} */
  public String name() {
    return name;
  }

  /** {@return the sources and their supplies} */
  public List<Place> sources() {
    return numbers.sources();
  }

  /** {@return the depots} */
  public List<Depot> depots() {
    return numbers.depots();
  }

  /** {@return the destinations and their demands} */
  public List<Place> destinations() {
    return numbers.destinations();
  }

  /** {@return the unit costs, or the unit profits of a profit problem} */
  public FuzzyTable costs() {
    return numbers.costs();
  }

  /** {@return the most that each route may carry, where there is a limit} */
  public FuzzyTable capacities() {
    return numbers.capacities();
  }

  /**
   * {@return the least that each route must carry, where that is above 0} These numbers are crisp.
   */
  public FuzzyTable minimums() {
    return numbers.minimums();
  }

  /** {@return the price of each unit that a destination, counted from 0, does not get} */
  public Optional<FuzzyNumber> penalty(int destination) {
    return numbers.penalties().get(destination);
  }

  /** {@return the routes as they were listed, or every cell of a table, row by row} */
  public List<Route> routes() {
    return network().cells();
  }

  /** {@return the name of the place that the routes of a row leave} */
  public String sourceName(int source) {
    return numbers.placeName(source);
  }

  /** {@return the name of the place that the routes of a column reach} */
  public String destinationName(int destination) {
    return sourceName(network().placeOf(destination));
  }

  /**
   * {@return whether it is more than a plain table} Outer flows and ratios are defined for plain
   * tables only.
   */
  public boolean isNetwork() {
    return network().isListed()
        || has(Parameter.CAPACITY)
        || has(Parameter.MINIMUM)
        || has(Parameter.PENALTY);
  }

  /** Returns the places and routes. */
  @Internal
  public Network network() {
    return numbers.network();
  }

  /** {@return what a plan is judged by} */
  public Objective objective() {
    return objective;
  }

  /** {@return the ratio's other terms, present exactly when the objective is a ratio} */
  public Optional<RatioTerms<FuzzyTable, FuzzyNumber>> ratio() {
    return ratio;
  }

  /** {@return whether any number has a non-membership curve of its own} */
  public boolean isIntuitionistic() {
    return intuitionistic;
  }

  /** {@return whether every number is crisp} */
  public boolean isCrisp() {
    return crisp;
  }

  /** {@return the curves that a result has: µ, and for an intuitionistic problem also ν} */
  public List<Curve> curves() {
    return intuitionistic ? List.of(Curve.values()) : List.of(Curve.MEMBERSHIP);
  }

  /** {@return the least height among the numbers} Above that level the curve has no scenario. */
  public double height(Curve curve) {
    return curve == Curve.MEMBERSHIP ? membershipHeight : nonMembershipHeight;
  }

  /**
   * Returns the levels at which some number bends, rising from 0 to the height. Between two of them
   * every end of the box is linear in α. At a ledge an end jumps just above the level.
   */
  @Internal
  public List<Double> kinks(Curve curve) {
    SortedSet<Double> levels = new TreeSet<>(List.of(0.0, height(curve)));
    numbers()
        .filter(number -> !number.isTrapezoidal())
        .forEach(number -> levels.addAll(number.shapeOf(curve).kinks()));
    return levels.stream().filter(alpha -> alpha <= height(curve)).toList();
  }

  /** Returns the kinds of numbers that the problem has. */
  @Internal
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns whether the problem has any number of this kind. */
  @Internal
  public boolean has(Parameter parameter) {
    return parameters.contains(parameter);
  }

  /** Returns the number of one source, destination, depot or route, if it is given. */
  @Internal
  public Optional<FuzzyNumber> number(Parameter parameter, int index) {
    return Optional.ofNullable(numbersOf(parameter).apply(index));
  }

  IntFunction<@Nullable FuzzyNumber> numbersOf(Parameter parameter) {
    return numbers.of(parameter);
  }

  /** Returns the scenario with the same crisp value of every number, such as its middle. */
  @Internal
  public Scenario scenario(ToDoubleFunction<FuzzyNumber> value) {
    Scenario scenario = new Scenario(network(), objective.isMaximised());
    for (Parameter parameter : parameters) {
      scenario = scenario.with(parameter, values(parameter, value));
    }
    return withRatio(scenario, value, value);
  }

  /** Returns one crisp value of each number of a kind. It takes the numbers in their order. */
  @Internal
  public Scenario.Values values(Parameter parameter, ToDoubleFunction<FuzzyNumber> value) {
    return numbers.crisp(parameter, value);
  }

  /**
   * Gives a scenario crisp terms of the ratio, if there is one: one value of those above its line,
   * and another of those below.
   */
  @Internal
  public Scenario withRatio(
      Scenario scenario, ToDoubleFunction<FuzzyNumber> above, ToDoubleFunction<FuzzyNumber> below) {
    return ratio
        .map(
            terms ->
                scenario.withRatio(
                    new RatioTerms<>(
                        terms.denominators().crisp(below),
                        above.applyAsDouble(terms.fixedCost()),
                        below.applyAsDouble(terms.fixedDenominator()))))
        .orElse(scenario);
  }

  /** Returns the problem with other numbers. Each must lie within the one that it replaces. */
  @Internal
  public Problem with(
      String name,
      Parameter.Replacement replacement,
      Optional<RatioTerms<FuzzyTable, FuzzyNumber>> ratio) {
    return new Problem(name, objective, numbers.replaced(replacement), ratio);
  }

  /** Names a number, in words such as "the supply of Arad". */
  @Internal
  public String nameOf(Parameter parameter, int index) {
    return EntryNames.of(this, parameter, index);
  }

  /** Names the first number that passes the test. */
  @Internal
  public Optional<String> nameOfFirst(Predicate<FuzzyNumber> test) {
    return EntryNames.first(this, test);
  }

  /** Returns every number of the problem. */
  @Internal
  public Stream<FuzzyNumber> numbers() {
    Stream<FuzzyNumber> terms =
        ratio.stream()
            .flatMap(
                r ->
                    Stream.concat(
                        r.denominators().numbers(),
                        Stream.of(r.fixedCost(), r.fixedDenominator())));
    return Stream.concat(parameters.stream().flatMap(numbers::given), terms);
  }

  private List<Object> parts() {
    return List.of(name, numbers, objective, ratio);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem && parts().equals(problem.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /**
   * Collects a problem's parts. Its routes come either as rows, in the order of the sources, or one
   * by one.
   */
  public static final class Builder {
    private final ProblemParts parts = new ProblemParts();
    private String name = "";
    private Objective objective = Objective.COST;

    private Builder() {}

    /** Names the problem. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Adds a source. */
    public Builder source(String name, FuzzyNumber supply) {
      parts.sources.add(new Place(name, supply));
      return this;
    }

    /** Adds a depot, with the most that may pass through it, or null for no limit. */
    public Builder depot(String name, @Nullable FuzzyNumber capacity) {
      parts.depots.add(new Depot(name, Optional.ofNullable(capacity)));
      return this;
    }

    /** Adds a destination. */
    public Builder destination(String name, FuzzyNumber demand) {
      return destination(name, demand, null);
    }

    /** Adds a destination, with the price of each unit that it does not get, or null for none. */
    public Builder destination(String name, FuzzyNumber demand, @Nullable FuzzyNumber penalty) {
      parts.destinations.add(new Place(name, demand));
      parts.penalties.add(penalty);
      return this;
    }

    /** Adds a route between the places of these names, which may be added later. */
    public Builder route(String from, String to, FuzzyNumber cost) {
      return route(from, to, cost, null, 0);
    }

    /** Adds a route with the most that it may carry, or null for no limit, and the least. */
    public Builder route(
        String from, String to, FuzzyNumber cost, @Nullable FuzzyNumber capacity, double minimum) {
      parts.routes.add(new ProblemParts.NamedRoute(from, to, cost, capacity, minimum));
      return this;
    }

    /** Adds the next source's unit costs, one for each destination. A null forbids the route. */
    public Builder costRow(@Nullable FuzzyNumber... row) {
      parts.costs.add(Arrays.asList(row.clone()));
      return this;
    }

    /** Adds the capacities of the next source's routes. A null is no limit. */
    public Builder capacityRow(@Nullable FuzzyNumber... row) {
      parts.capacities.add(Arrays.asList(row.clone()));
      return this;
    }

    /** Adds the least that each of the next source's routes must carry. */
    public Builder minimumRow(double... row) {
      parts.minimums.add(
          Arrays.stream(row).<@Nullable FuzzyNumber>mapToObj(ProblemParts::minimum).toList());
      return this;
    }

    /** Chooses the objective. A ratio also needs its denominators. */
    public Builder objective(Objective objective) {
      this.objective = objective;
      return this;
    }

    /** Adds the next source's denominators d of a ratio. A forbidden route may have null. */
    public Builder denominatorRow(@Nullable FuzzyNumber... row) {
      parts.denominators.add(Arrays.asList(row.clone()));
      return this;
    }

    /** Sets a ratio's θ and β, which are otherwise 0. */
    public Builder fixedTerms(FuzzyNumber fixedCost, FuzzyNumber fixedDenominator) {
      parts.fixedCost = fixedCost;
      parts.fixedDenominator = fixedDenominator;
      return this;
    }

    /**
     * {@return the problem}
     *
     * @throws IllegalArgumentException naming the place and the cause, if the parts do not fit
     */
    public Problem build() {
      ProblemNumbers numbers = parts.numbers();
      Problem problem =
          new Problem(name, objective, numbers, parts.ratioTerms(objective, numbers.network()));
      Conditions.require(problem);

      return problem;
    }
  }
}
