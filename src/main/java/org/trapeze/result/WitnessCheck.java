package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Interval;
import org.trapeze.problem.Box;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/**
 * Checks a witness by arithmetic that shares nothing with the engines: the scenario lies in the box
 * and counts, the plan is a plan for it, and no cheaper plan exists.
 */
@Internal
public final class WitnessCheck {
  private WitnessCheck() {}

  /** Refuses to go on with a witness that does not hold, since no wrong number may be shown. */
  public static void require(Witness witness, Box box) {
    Optional<String> fault = faultOf(witness, box);
    if (fault.isPresent()) {
      throw new InvalidProblemException(
          "an answer failed its check ("
              + fault.get()
              + "); the numbers may span more orders of magnitude than can be solved exactly");
    }
  }

  /** Returns what is wrong with a witness of the box, or nothing if it holds. */
  public static Optional<String> faultOf(Witness witness, Box box) {
    return scenarioFault(witness.scenario(), box).or(() -> faultOf(witness));
  }

  /** Returns why the plan is not a cheapest plan of its scenario, or nothing if it is. */
  public static Optional<String> faultOf(Witness witness) {
    Scenario scenario = witness.scenario();
    RouteTable costs = scenario.costs();
    double[] sent = new double[costs.sources()];
    double[] received = new double[costs.destinations()];
    for (Shipment shipment : witness.plan().shipments()) {
      if (!(shipment.amount() > 0) || !costs.isOpen(shipment.source(), shipment.destination())) {
        return Optional.of("the plan has a negative amount or uses a forbidden route");
      }
      sent[shipment.source()] += shipment.amount();
      received[shipment.destination()] += shipment.amount();
    }
    double total = Math.min(scenario.totalSupply(), scenario.totalDemand());
    Optional<boolean[]> spareSupply = spare(scenario.supplies(), sent, total);
    Optional<boolean[]> spareDemand = spare(scenario.demands(), received, total);
    if (spareSupply.isEmpty() || spareDemand.isEmpty()) {
      return Optional.of("the plan exceeds a supply or a demand");
    }
    if (any(spareSupply.get()) && any(spareDemand.get())) {
      return Optional.of("the plan ships less than it must");
    }
    return new ResidualNetwork(witness, spareSupply.get(), spareDemand.get()).hasNegativeCycle()
        ? Optional.of("a cheaper plan exists")
        : Optional.empty();
  }

  /** Returns which quantities are not used up, or nothing if one is exceeded. */
  private static Optional<boolean[]> spare(List<Double> quantities, double[] used, double total) {
    boolean[] spare = new boolean[used.length];
    for (int k = 0; k < used.length; k++) {
      double rest = quantities.get(k) - used[k];
      double slack = Tolerance.CHECK * used[k] + 2 * Tolerance.TOTALS * total;
      if (rest < -slack) {
        return Optional.empty();
      }
      spare[k] = rest > slack;
    }
    return Optional.of(spare);
  }

  private static boolean any(boolean[] flags) {
    return IntStream.range(0, flags.length).anyMatch(k -> flags[k]);
  }

  private static Optional<String> scenarioFault(Scenario scenario, Box box) {
    if (!inside(scenario.supplies(), box.supplies())
        || !inside(scenario.demands(), box.demands())) {
      return Optional.of("a quantity lies outside its interval");
    }
    for (int i = 0; i < box.sources(); i++) {
      for (int j = 0; j < box.destinations(); j++) {
        if (!inside(
            scenario.costs().get(i, j), box.lowCosts().get(i, j), box.highCosts().get(i, j))) {
          return Optional.of("a cost lies outside its interval");
        }
      }
    }
    double supply = scenario.totalSupply();
    double demand = scenario.totalDemand();
    return box.rule().admits(supply, demand) || Tolerance.same(supply, demand)
        ? Optional.empty()
        : Optional.of("the balance rule rejects the totals");
  }

  private static boolean inside(List<Double> values, List<Interval> intervals) {
    return IntStream.range(0, intervals.size())
        .allMatch(k -> inside(values.get(k), intervals.get(k).low(), intervals.get(k).high()));
  }

  private static boolean inside(double value, double low, double high) {
    return (low <= value && value <= high)
        || (Double.isFinite(value + low + high)
            && (Tolerance.same(value, low) || Tolerance.same(value, high)));
  }
}
