package org.trapeze.methods;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.FuzzyShape;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;

/**
 * Makes crisp scenarios of a problem, whose quantities keep the slack of the numbers behind them.
 */
@Internal
public final class CrispScenarios {
  private CrispScenarios() {}

  /**
   * Returns the scenario with one value of each number, such as its mean. A value that is worked
   * out from corners with 16 or 17 digits is no more exact than they are, however few it shows.
   */
  public static Scenario of(Problem problem, ToDoubleFunction<FuzzyNumber> value) {
    return withSlack(problem, problem.scenario(value));
  }

  /** Likewise for the quantities alone. The caller gives the scenario its prices. */
  static Scenario ofQuantities(Problem problem, ToDoubleFunction<FuzzyNumber> value) {
    Scenario scenario = Box.cut(problem, Curve.MEMBERSHIP, 0, BalanceRule.EITHER).low();
    for (Parameter kind : Parameter.QUANTITIES) {
      scenario = with(problem, scenario, kind, value);
    }
    return withSlack(problem, scenario);
  }

  /** Returns the scenario with another value of each number of one kind, taken in their order. */
  static Scenario with(
      Problem problem, Scenario scenario, Parameter kind, ToDoubleFunction<FuzzyNumber> value) {
    return problem.has(kind) ? scenario.with(kind, problem.values(kind, value)) : scenario;
  }

  private static Scenario withSlack(Problem problem, Scenario written) {
    Scenario scenario = written;
    for (Parameter kind : Parameter.QUANTITIES) {
      if (scenario.has(kind)) {
        IntToDoubleFunction values = scenario.values(kind).numbers();
        IntFunction<Quantity> quantities =
            index -> derived(values.applyAsDouble(index), problem.number(kind, index));
        scenario = scenario.with(kind, new Scenario.Values(values, quantities));
      }
    }
    return scenario;
  }

  private static Quantity derived(double value, Optional<FuzzyNumber> number) {
    Quantity own = Quantity.of(value);
    if (number.isEmpty() || corners(number.get()).anyMatch(corner -> corner == value)) {
      return own;
    }
    double slack = slackOf(number.get());
    return slack > own.slack() && value != 0 ? Quantity.near(value, slack) : own;
  }

  /** Returns the greatest slack among a number's corners. */
  static double slackOf(FuzzyNumber number) {
    return corners(number).map(corner -> Quantity.of(corner).slack()).max().orElse(0);
  }

  private static DoubleStream corners(FuzzyNumber number) {
    return Stream.of(number.membershipShape(), number.nonMembershipShape())
        .flatMap(shape -> shape.corners().stream())
        .mapToDouble(FuzzyShape.Corner::value);
  }
}
