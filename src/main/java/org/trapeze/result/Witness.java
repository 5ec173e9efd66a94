package org.trapeze.result;

import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;

/**
 * A scenario together with a plan that is optimal in it.
 *
 * @param scenario the crisp supplies, demands and costs
 * @param plan an optimal plan for them
 */
public record Witness(Scenario scenario, Plan plan) {
  /** Pairs them without a check. */
  @Internal
  public Witness {}

  /** {@return the plan's total cost, total profit or ratio, with the penalties for unmet demand} */
  public double objective() {
    double total =
        plan.priceAt(scenario.costs()) + (scenario.isProfit() ? -penalties() : penalties());
    return scenario
        .ratio()
        .map(r -> (total + r.fixedCost()) / (plan.priceAt(r.denominators()) + r.fixedDenominator()))
        .orElse(total);
  }

  /** {@return the penalties for all the demand that goes unmet} */
  public double penalties() {
    double sum = 0;
    for (int j = 0; scenario.has(Parameter.PENALTY) && j < scenario.network().destinations(); j++) {
      sum += scenario.penalty(j).orElse(0) * Math.max(0, unmetDemand(j));
    }
    return sum;
  }

  /**
   * Returns the sum of the sizes of the costs that it pays, to which the objective's rounding is
   * proportional.
   */
  @Internal
  public double size() {
    return plan.priceAt(scenario.costs().map(Math::abs)) + penalties();
  }

  /** {@return what stays at a source, counted from 0} */
  public double unusedSupply(int source) {
    return rest(
        Parameter.SUPPLY,
        source,
        plan.sentFrom(source),
        plan.sentTo(scenario.network().columnOf(source)));
  }

  /** {@return what a destination, counted from 0, goes without} */
  public double unmetDemand(int destination) {
    return rest(
        Parameter.DEMAND,
        destination,
        plan.sentTo(destination),
        plan.sentFrom(scenario.network().placeOfDestination(destination)));
  }

  /** Returns what all destinations together go without. */
  @Internal
  public double totalUnmetDemand() {
    return IntStream.range(0, scenario.network().destinations())
        .mapToDouble(j -> Math.max(0, unmetDemand(j)))
        .sum();
  }

  /** Returns what is left of one of the scenario's quantities, which is 0 within its own slack. */
  double rest(Parameter parameter, int index, double used, double returned) {
    double quantity = scenario.get(parameter, index);
    double rest = quantity - (used - returned);
    // The amounts are rounded, and so are the corners and the cut of a quantity that is not whole.
    double beyondRounding =
        Math.abs(rest)
            - (quantity == Math.rint(quantity) ? 1 : 3) * Tolerance.LAST_DIGIT * (used + returned);
    // No slack is as large as half of an amount, and looking it up takes time.
    boolean small = Double.isFinite(rest) && (used == 0 || 2 * beyondRounding < used);
    boolean none =
        beyondRounding <= 0
            || (small && beyondRounding <= scenario.quantity(parameter, index).slack());
    return none ? 0 : rest;
  }

  /** Returns the same quantities and plan under other costs. */
  @Internal
  public Witness withCosts(RouteTable costs) {
    return new Witness(scenario.withCosts(costs), plan);
  }
}
