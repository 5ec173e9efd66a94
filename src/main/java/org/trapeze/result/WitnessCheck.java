package org.trapeze.result;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.trapeze.Internal;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/**
 * Checks a witness by arithmetic that shares nothing with the engines: the scenario lies in the box
 * and counts, the plan is a plan for it, and no cheaper plan exists. Each quantity gets its own
 * slack, and no share of a total.
 */
@Internal
public final class WitnessCheck {
  /**
   * An engine may round a quantity by this share of all the box's quantities, and say so in its
   * slack.
   */
  private static final double FINEST_UNIT = 1e-15;

  private WitnessCheck() {}

  /** Refuses to go on with a witness that does not hold, since no wrong number may be shown. */
  public static void require(Witness witness, Box box) {
    faultOf(witness, box)
        .ifPresent(
            fault -> {
              throw failure(fault);
            });
  }

  /** Returns the refusal of an answer that has this fault. */
  static InvalidProblemException failure(String fault) {
    return new InvalidProblemException(
        "an answer failed its check ("
            + fault
            + "); the numbers may span more orders of magnitude than can be solved exactly");
  }

  /** Returns what is wrong with a witness of the box, or nothing if it holds. */
  public static Optional<String> faultOf(Witness witness, Box box) {
    return scenarioFault(witness.scenario(), box)
        .or(() -> routeFault(witness))
        .or(
            () -> {
              ArcAmounts amounts = new ArcAmounts(witness);
              Disjunct disjunct = amounts.circulation().disjunct();
              if (disjunct != Disjunct.BALANCED && !box.disjuncts().contains(disjunct)) {
                return Optional.of("the balance rule rejects the totals");
              }
              return slackFault(witness, box).or(() -> planFault(witness, amounts));
            });
  }

  /** Returns why the plan is not a cheapest plan of its scenario, or nothing if it is. */
  public static Optional<String> faultOf(Witness witness) {
    return routeFault(witness).or(() -> planFault(witness, new ArcAmounts(witness)));
  }

  private static Optional<String> routeFault(Witness witness) {
    RouteTable costs = witness.scenario().costs();
    for (Shipment shipment : witness.plan().shipments()) {
      if (!(shipment.amount() > 0) || !costs.isOpen(shipment.source(), shipment.destination())) {
        return Optional.of("the plan has a negative amount or uses a forbidden route");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> planFault(Witness witness, ArcAmounts amounts) {
    Scenario scenario = witness.scenario();
    Circulation circulation = amounts.circulation();
    Network network = circulation.network();
    boolean routeLimits = scenario.has(Parameter.CAPACITY) || scenario.has(Parameter.MINIMUM);
    for (int arc = routeLimits ? 0 : network.routes(); arc < circulation.arcs(); arc++) {
      double amount = amounts.on(arc);
      if (amount < 0 || amount > circulation.most(arc, scenario)) {
        return Optional.of("the plan exceeds a supply, a demand or a capacity");
      }
      if (amount < circulation.least(arc, scenario)
          || (amount > 0 && circulation.cost(arc, scenario) == RouteTable.FORBIDDEN)) {
        return Optional.of("the plan ships less than it must");
      }
    }
    for (int place = network.sources(); place < network.placeOfDestination(0); place++) {
      double out = witness.plan().sentFrom(place);
      if (Math.abs(out - witness.plan().sentTo(network.columnOf(place))) > Tolerance.SLACK * out) {
        return Optional.of("goods appear or vanish at a depot");
      }
    }
    return new ResidualNetwork(witness, amounts).hasNegativeCycle()
        ? Optional.of("a cheaper plan exists")
        : Optional.empty();
  }

  /**
   * A witness states the slack of its own quantities, so this checks that it claims no more than
   * rounding.
   */
  private static Optional<String> slackFault(Witness witness, Box box) {
    Scenario scenario = witness.scenario();
    double unit = FINEST_UNIT * total(box);
    Plan plan = witness.plan();
    Network network = scenario.network();
    for (int place = 0; place < network.places(); place++) {
      boolean source = place < network.sources();
      int index = source ? place : place - network.placeOfDestination(0);
      double net = Math.abs(plan.sentFrom(place) - plan.sentTo(network.columnOf(place)));
      if (index >= 0 && (source ? witness.unusedSupply(index) : witness.unmetDemand(index)) == 0) {
        double quantity = source ? scenario.supply(index) : scenario.demand(index);
        if (Math.abs(net - quantity)
            > 2 * Tolerance.SLACK * (quantity + plan.sentFrom(place)) + unit) {
          return Optional.of("a quantity was rounded by more than its slack");
        }
      }
    }
    return Optional.empty();
  }

  private static double total(Box box) {
    double total = 0;
    for (Parameter parameter : Parameter.QUANTITIES) {
      for (int k = 0; box.high().has(parameter) && k < box.network().count(parameter); k++) {
        double quantity = box.high().get(parameter, k);
        total += Double.isFinite(quantity) ? quantity : 0;
      }
    }
    return total;
  }

  private static Optional<String> scenarioFault(Scenario scenario, Box box) {
    for (Parameter parameter : Parameter.values()) {
      IntToDoubleFunction numbers = scenario.values(parameter).numbers();
      if (numbers == box.low().values(parameter).numbers()
          || numbers == box.high().values(parameter).numbers()) {
        continue; // They are the box's own ends.
      }
      boolean quantity = Parameter.QUANTITIES.contains(parameter);
      double slack = quantity ? Tolerance.LAST_DIGIT : Tolerance.CHECK;
      int count =
          scenario.has(parameter) || box.low().has(parameter) ? box.network().count(parameter) : 0;
      for (int k = 0; k < count; k++) {
        if (!inside(
            scenario.get(parameter, k),
            box.low().get(parameter, k),
            box.high().get(parameter, k),
            slack)) {
          return Optional.of((quantity ? "a quantity" : "a cost") + " lies outside its interval");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean inside(double value, double low, double high, double slack) {
    double room = slack * Math.abs(value);
    return (low <= value && value <= high)
        || (Double.isFinite(value + low + high) && low - room <= value && value <= high + room);
  }
}
