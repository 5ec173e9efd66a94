package org.trapeze.decision.plan;

import org.trapeze.Internal;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;

/**
 * How a plan compares with the plausible plan, when every number is at its most plausible.
 *
 * @param value the plan's cost, profit or ratio there, with any penalties
 * @param optimum the plausible plan's
 * @param amount by how much the plan is worse; it is negative only if it is not comparable
 * @param comparable whether the plan fits that scenario. One that delivers less may well cost less.
 */
public record Gap(double value, double optimum, double amount, boolean comparable) {
  /** Takes the parts as they are. */
  @Internal
  public Gap {}

  static Gap of(Objective objective, Witness optimal, Plan plan) {
    Witness own = new Witness(optimal.scenario(), plan);
    double value = own.objective();
    double optimum = optimal.objective();
    double worse = objective.isMaximised() ? optimum - value : value - optimum;
    boolean same = Math.abs(worse) <= Tolerance.SUMS * Math.abs(optimum);
    boolean fits =
        new PlanFit(new PlanAmounts(plan, own.scenario()), Box.of(own.scenario())).holds();
    return new Gap(value, optimum, same ? 0 : worse, fits);
  }
}
