package org.trapeze.methods;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Scenario;

/**
 * Rounds drawn quantities to the decimals that the engines can hold beside the largest ones. Beside
 * 1e12, that leaves four places. No quantity leaves the widest box, so a crisp one stays as it is.
 */
final class DrawRounding {
  /** The quantities that can be uncertain, in the order in which they are drawn. */
  static final List<Parameter> DRAWN =
      List.of(Parameter.SUPPLY, Parameter.DEMAND, Parameter.DEPOT_CAPACITY, Parameter.CAPACITY);

  /** The engines hold quantities that add up to so many units, on any network. */
  private static final double UNITS = 1e17;

  private final Box widest;
  private final int places;

  DrawRounding(Box widest) {
    this.widest = widest;
    // The engines cap a quantity that is far beyond all that can be shipped.
    double cap = 2 * (widest.isPriced() ? widest.high().totalDemand() : widest.volume());
    double total = 0;
    for (Parameter kind : DRAWN) {
      for (int k = 0; widest.high().has(kind) && k < widest.network().count(kind); k++) {
        double most = widest.high().get(kind, k);
        total += Double.isFinite(most) ? Math.min(cap, most) : 0;
      }
    }
    places = (int) Math.floor(Math.log10(UNITS / Math.max(total, 1)));
  }

  Scenario nearest(Scenario draw) {
    return rounded(draw, RoundingMode.HALF_EVEN);
  }

  /** Returns the least box with rounded ends that holds this one. */
  Box outwards(Box box) {
    return new Box(
        rounded(box.low(), RoundingMode.FLOOR),
        rounded(box.high(), RoundingMode.CEILING),
        box.rule());
  }

  private Scenario rounded(Scenario scenario, RoundingMode mode) {
    return changed(
        scenario,
        (kind, k) -> {
          double value =
              BigDecimal.valueOf(scenario.get(kind, k)).setScale(places, mode).doubleValue();
          return Math.max(widest.low().get(kind, k), Math.min(widest.high().get(kind, k), value));
        });
  }

  /** Returns the scenario with another value of each drawn quantity that is given. */
  static Scenario changed(Scenario scenario, ToDoubleBiFunction<Parameter, Integer> value) {
    Scenario changed = scenario;
    for (Parameter kind : DRAWN) {
      if (scenario.has(kind)) {
        double[] values = new double[scenario.network().count(kind)];
        Arrays.setAll(
            values,
            k ->
                Double.isFinite(scenario.get(kind, k))
                    ? value.applyAsDouble(kind, k)
                    : kind.absent());
        changed = changed.with(kind, Scenario.Values.of(values));
      }
    }
    return changed;
  }
}
