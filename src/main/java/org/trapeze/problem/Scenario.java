package org.trapeze.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** One crisp choice of every supply, demand and unit cost. It is immutable. */
public final class Scenario {
  private final double[] supplies;
  private final double[] demands;
  private final RouteTable costs;
  private final Optional<RatioTerms<RouteTable, Double>> ratio;

  /** Copies the quantities. */
  @Internal
  public Scenario(double[] supplies, double[] demands, RouteTable costs) {
    this(supplies.clone(), demands.clone(), costs, Optional.empty());
  }

  private Scenario(
      double[] supplies,
      double[] demands,
      RouteTable costs,
      Optional<RatioTerms<RouteTable, Double>> ratio) {
    this.supplies = supplies;
    this.demands = demands;
    this.costs = costs;
    this.ratio = ratio;
  }

  /** {@return each source's supply} */
  public List<Double> supplies() {
    return Arrays.stream(supplies).boxed().toList();
  }

  /** {@return each destination's demand} */
  public List<Double> demands() {
    return Arrays.stream(demands).boxed().toList();
  }

  /** {@return the supply of one source, counted from 0} */
  public double supply(int source) {
    return supplies[source];
  }

  /** {@return the demand of one destination, counted from 0} */
  public double demand(int destination) {
    return demands[destination];
  }

  /** {@return the sum of the supplies} */
  public double totalSupply() {
    return Arrays.stream(supplies).sum();
  }

  /** {@return the sum of the demands} */
  public double totalDemand() {
    return Arrays.stream(demands).sum();
  }

  /** {@return the unit costs, or the unit profits of a profit problem} */
  public RouteTable costs() {
    return costs;
  }

  /** {@return the ratio's other terms, if the objective is a ratio} */
  public Optional<RatioTerms<RouteTable, Double>> ratio() {
    return ratio;
  }

  /** Returns the same quantities under other costs, and with no ratio. */
  @Internal
  public Scenario withCosts(RouteTable other) {
    return new Scenario(supplies, demands, other, Optional.empty());
  }

  /** Returns this scenario with the terms of a ratio. */
  @Internal
  public Scenario withRatio(RatioTerms<RouteTable, Double> terms) {
    return new Scenario(supplies, demands, costs, Optional.of(terms));
  }

  /**
   * {@return this scenario as a crisp problem of that name, with the original's places and
   * objective}
   */
  public Problem asProblem(Problem original, String name) {
    Problem.Builder builder = Problem.builder().name(name);
    builder.objective(original.objective());
    for (int j = 0; j < demands.length; j++) {
      builder.destination(original.destinations().get(j).name(), FuzzyNumber.of(demands[j]));
    }
    for (int i = 0; i < supplies.length; i++) {
      builder.source(original.sources().get(i).name(), FuzzyNumber.of(supplies[i]));
      builder.costRow(row(costs, i));
      if (ratio.isPresent()) {
        builder.denominatorRow(row(ratio.get().denominators(), i));
      }
    }
    ratio.ifPresent(
        terms ->
            builder.fixedTerms(
                FuzzyNumber.of(terms.fixedCost()), FuzzyNumber.of(terms.fixedDenominator())));
    return builder.build();
  }

  private static @Nullable FuzzyNumber[] row(RouteTable table, int source) {
    @Nullable FuzzyNumber[] row = new FuzzyNumber[table.destinations()];
    for (int j = 0; j < row.length; j++) {
      if (table.isOpen(source, j)) {
        row[j] = FuzzyNumber.of(table.get(source, j));
      }
    }
    return row;
  }
}
