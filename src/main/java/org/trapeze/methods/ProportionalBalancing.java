package org.trapeze.methods;

import java.util.Arrays;
import java.util.Optional;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;

/** Moves a scenario's supplies and demands within a box, until the box's balance rule is met. */
public final class ProportionalBalancing {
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
    double gap = scenario.surplus();
    Scenario ends = moved(scenario, box, gap < 0, 1);
    double room = Math.abs(gap - ends.surplus());
    Scenario moved = moved(scenario, box, gap < 0, Math.min(1, Math.abs(gap) / room));
    return Optional.of(moved).filter(box.rule()::admits);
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
