package org.trapeze.decision.plan;

import org.trapeze.Internal;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Scenario;

/**
 * The most that can go wrong with a fixed plan, over all scenarios of µ. A plan is feasible at a
 * level if it fits just one scenario there, so only its exposure says whether it is safe.
 *
 * @param uncovered the total by which the greatest demands pass what the plan delivers
 * @param overdrawn the total by which the plan passes the least supplies
 * @param overloaded the total by which it passes the least capacities of routes and depots
 */
public record Exposure(double uncovered, double overdrawn, double overloaded) {
  /** Takes the totals as they are. */
  @Internal
  public Exposure {}

  /** Returns the plan's exposure to one scenario. */
  static Exposure of(PlanAmounts amounts, Scenario scenario) {
    return new Exposure(
        amounts.totalRest(scenario, Parameter.DEMAND),
        amounts.totalExcess(scenario, Parameter.SUPPLY),
        amounts.totalExcess(scenario, Parameter.CAPACITY)
            + amounts.totalExcess(scenario, Parameter.DEPOT_CAPACITY));
  }

  /** {@return whether the plan covers every demand, within every supply and capacity} */
  public boolean isNone() {
    return uncovered == 0 && overdrawn == 0 && overloaded == 0;
  }
}
