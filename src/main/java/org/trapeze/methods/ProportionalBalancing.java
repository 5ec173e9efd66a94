package org.trapeze.methods;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SpreadException;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;

/** Moves a scenario's supplies and demands within a box, until the box's balance rule is met. */
public final class ProportionalBalancing {
  /** A slack allows for some fifty roundings, and a sum is usually off by one. */
  private static final double USUAL_SHARE_OF_SLACK = 0.02;

  private ProportionalBalancing() {}

  /**
   * If the rule rejects the totals, moves every quantity the same share of the way to the end of
   * its interval that closes the gap. All other numbers stay.
   *
   * @param scenario its quantities lie in the box
   * @return the same object if nothing had to move, and nothing if the box leaves too little room
   */
  public static Optional<Scenario> meet(Scenario scenario, Box box) {
    if (box.rule().admits(scenario)) {
      return Optional.of(scenario);
    }
    return closed(scenario, box, Scenario::surplus)
        .or(() -> closed(scenario, box, ProportionalBalancing::exactSurplus));
  }

  /**
   * Solves a scenario that {@link #meet} has moved. Its totals balance within the slack of all its
   * quantities, and some of that may lie in a region that no route connects. If the plan then
   * misses by a residue, the engine moves the quantities that much further. Beside a huge quantity,
   * it rounds them to the decimals that it can hold.
   */
  public static Optional<Witness> solve(
      Objective objective, Scenario moved, Box box, Deadline deadline) {
    Optional<Witness> first;
    try {
      first = BoxSolver.optimum(objective, moved, deadline);
    } catch (SpreadException tooFine) {
      Box rounded = new DrawRounding(box).outwards(new Box(moved, moved, BalanceRule.BALANCED));
      return solveWithin(objective, moved, rounded, deadline);
    }
    if (first
        .filter(plan -> plan.totalUnmetDemand() == 0 && !FuzzyPlan.leavesSupply(plan))
        .isPresent()) {
      return first;
    }
    double slack = 0;
    boolean fixedHasSlack = false;
    for (Parameter kind : List.of(Parameter.SUPPLY, Parameter.DEMAND)) {
      for (int k = 0; k < box.network().count(kind); k++) {
        double own = moved.quantity(kind, k).slack();
        slack += own;
        fixedHasSlack |= own > 0 && box.low().get(kind, k) == box.high().get(kind, k);
      }
    }
    if (first.isEmpty() && !fixedHasSlack) {
      return first;
    }
    for (double shift : List.of(USUAL_SHARE_OF_SLACK * slack, slack)) {
      Box near =
          new Box(shifted(moved, box, -shift), shifted(moved, box, shift), BalanceRule.BALANCED);
      Optional<Witness> settled = solveWithin(objective, moved, near, deadline);
      if (settled.isPresent()) {
        return settled;
      }
    }
    return first;
  }

  /** Solves the scenario with the best quantities of a narrow box around it. */
  private static Optional<Witness> solveWithin(
      Objective objective, Scenario moved, Box near, Deadline deadline) {
    Box linear = near.withCosts(moved.costs(), moved.costs());
    return BoxSolver.cheapest(objective.isMaximised() ? linear.negated() : linear, deadline)
        .map(found -> new Witness(found.scenario().withPricesOf(moved), found.plan()))
        .flatMap(
            found ->
                objective == Objective.RATIO
                    ? BoxSolver.optimum(objective, found.scenario(), deadline)
                    : Optional.of(found));
  }

  /** Shifts each quantity that is not at an end of its interval, and keeps it inside. */
  private static Scenario shifted(Scenario scenario, Box box, double shift) {
    return DrawRounding.changed(
        scenario,
        (kind, k) -> {
          double value = scenario.get(kind, k);
          double low = box.low().get(kind, k);
          double high = box.high().get(kind, k);
          return low < value && value < high ? Math.max(low, Math.min(high, value + shift)) : value;
        });
  }

  private static Optional<Scenario> closed(
      Scenario scenario, Box box, ToDoubleFunction<Scenario> surplus) {
    double gap = surplus.applyAsDouble(scenario);
    double room = Math.abs(gap - surplus.applyAsDouble(moved(scenario, box, gap < 0, 1)));
    double share = Math.min(1, Math.abs(gap) / room);
    // Stopping a rounding short of the ends would leave a residue of a quantity that ends at 0.
    return (1 - share < Tolerance.HELD ? Stream.of(1.0, share) : Stream.of(share))
        .map(way -> moved(scenario, box, gap < 0, way))
        .filter(moved -> moved.surplus() == 0)
        .findFirst();
  }

  /** Beside a large quantity, a difference of totals lacks digits that the small ones need. */
  private static double exactSurplus(Scenario scenario) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < scenario.network().sources(); i++) {
      sum = sum.add(scenario.quantity(Parameter.SUPPLY, i).decimal());
    }
    for (int j = 0; j < scenario.network().destinations(); j++) {
      sum = sum.subtract(scenario.quantity(Parameter.DEMAND, j).decimal());
    }
    return sum.doubleValue();
  }

  private static Scenario moved(Scenario scenario, Box box, boolean shortage, double share) {
    return scenario
        .with(Parameter.SUPPLY, moved(scenario, box, Parameter.SUPPLY, shortage, share))
        .with(Parameter.DEMAND, moved(scenario, box, Parameter.DEMAND, !shortage, share));
  }

  /**
   * A quantity that has moved is a result of floating-point arithmetic, however few digits it
   * shows.
   */
  private static Scenario.Values moved(
      Scenario scenario, Box box, Parameter parameter, boolean up, double share) {
    Scenario ends = up ? box.high() : box.low();
    double[] values = new double[box.network().count(parameter)];
    Arrays.setAll(values, k -> between(scenario.get(parameter, k), ends.get(parameter, k), share));
    return new Scenario.Values(
        k -> values[k],
        k ->
            values[k] == scenario.get(parameter, k)
                ? scenario.quantity(parameter, k)
                : Quantity.near(values[k], Tolerance.SLACK * values[k]));
  }

  /** Returns the point at a share of the way, which rounding never takes past the far end. */
  static double between(double from, double to, double share) {
    double point = from + share * (to - from);
    return from < to ? Math.min(point, to) : Math.max(point, to);
  }
}
