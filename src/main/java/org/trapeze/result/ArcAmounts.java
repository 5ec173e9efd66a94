package org.trapeze.result;

import org.trapeze.Internal;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;

/**
 * What a witness's plan puts on each arc of its {@link Circulation}. An amount that is within its
 * own slack of a limit is exactly at it, so callers compare without a tolerance.
 */
@Internal
public final class ArcAmounts {
  private final Witness witness;
  private final Scenario scenario;
  private final Circulation circulation;
  private final double[] amounts;

  /**
   * Takes the disjunct that the plan's leftovers imply. The plan must keep to the network's routes.
   */
  public ArcAmounts(Witness witness) {
    this(witness, disjunctOf(witness));
  }

  /** Takes a disjunct that holds the plan. */
  public ArcAmounts(Witness witness, Disjunct disjunct) {
    this.witness = witness;
    scenario = witness.scenario();
    Network network = scenario.network();
    circulation = new Circulation(network, disjunct);
    amounts = new double[circulation.arcs()];
    for (Shipment shipment : witness.plan().shipments()) {
      int route = network.route(shipment);
      amounts[route] =
          atLimit(
              Parameter.MINIMUM,
              route,
              atLimit(Parameter.CAPACITY, route, shipment.amount(), 0),
              0);
    }
    for (int arc = network.routes(); arc < amounts.length; arc++) {
      amounts[arc] = derived(circulation.kind(arc), circulation.index(arc));
    }
  }

  private static Disjunct disjunctOf(Witness witness) {
    Network network = witness.scenario().network();
    if (witness.scenario().has(Parameter.PENALTY)) {
      return Disjunct.PRICED;
    }
    for (int source = 0; source < network.sources(); source++) {
      if (witness.unusedSupply(source) > 0) {
        return Disjunct.SURPLUS;
      }
    }
    for (int destination = 0; destination < network.destinations(); destination++) {
      if (witness.unmetDemand(destination) > 0) {
        return Disjunct.SHORTAGE;
      }
    }
    return Disjunct.BALANCED;
  }

  private double derived(Circulation.Kind kind, int index) {
    Plan plan = witness.plan();
    Network network = scenario.network();
    return switch (kind) {
      case ROUTE -> amounts[index];
      case DEPOT ->
          atLimit(Parameter.DEPOT_CAPACITY, index, plan.sentFrom(network.sources() + index), 0);
      case SUPPLY ->
          atLimit(
              Parameter.SUPPLY, index, plan.sentFrom(index), plan.sentTo(network.columnOf(index)));
      case DEMAND ->
          circulation.disjunct() == Disjunct.PRICED ? scenario.demand(index) : delivered(index);
      case UNMET -> witness.unmetDemand(index);
      case DELIVERY -> delivered(index);
    };
  }

  /** Returns a destination's net inflow. */
  double delivered(int destination) {
    Plan plan = witness.plan();
    return atLimit(
        Parameter.DEMAND,
        destination,
        plan.sentTo(destination),
        plan.sentFrom(scenario.network().placeOfDestination(destination)));
  }

  /**
   * Returns the net amount, or the scenario's number or 0 if it differs from those by rounding
   * alone.
   */
  private double atLimit(Parameter parameter, int index, double used, double returned) {
    if (scenario.has(parameter) && witness.rest(parameter, index, used, returned) == 0) {
      return scenario.get(parameter, index);
    }
    return Math.abs(used - returned) <= Tolerance.SLACK * returned ? 0 : used - returned;
  }

  public Circulation circulation() {
    return circulation;
  }

  public double on(int arc) {
    return amounts[arc];
  }

  /**
   * Returns whether another plan of the same scenario and disjunct could put more on the arc, if it
   * is open.
   */
  public boolean canRise(int arc) {
    return amounts[arc] < circulation.most(arc, scenario);
  }

  /** Returns whether such a plan could put less on it. */
  public boolean canFall(int arc) {
    return amounts[arc] > 0 && amounts[arc] > circulation.least(arc, scenario);
  }
}
