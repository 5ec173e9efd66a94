package org.trapeze.decision.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Tolerance;

/**
 * The highest level of one curve at which a plan is optimal in some scenario.
 *
 * <p><b>Method.</b> Start at the highest level that the plan fits, and look in its {@code
 * PlanResidualNetwork} for a cycle that saves money. A cycle saves less as the level falls, so
 * bisection on that one cycle finds the level at which it stops saving. Look again there, until no
 * cycle is left. This is Newton's method for a parametric shortest path, and takes a few rounds.
 *
 * @param level none if the plan is never optimal
 * @param improvement a change that pays at level 0 if there is one, or else at the highest level
 */
record OptimalityDegree(OptionalDouble level, Optional<Improvement> improvement) {
  static final OptimalityDegree NONE =
      new OptimalityDegree(OptionalDouble.empty(), Optional.empty());

  /** A cost that moves by this share no longer stands for the same fraction. */
  private static final double PAST_ROUNDING = 4 * Tolerance.FRACTION;

  /** Takes the plan's fit to the minimised box of each level up to the highest that it fits. */
  static OptimalityDegree find(
      DoubleFunction<PlanFit> fits, double feasibleUpTo, double height, Deadline deadline) {
    double alpha = feasibleUpTo;
    Optional<Improvement> atTheTop = Optional.empty();
    for (Optional<SavingCycle> found = savingCycle(fits.apply(alpha), deadline);
        found.isPresent();
        found = savingCycle(fits.apply(alpha), deadline)) {
      SavingCycle cycle = found.get();
      OptionalDouble lower =
          LevelBisection.highest(alpha, level -> !cycle.saves(fits.apply(level)));
      if (lower.isEmpty()) {
        return new OptimalityDegree(lower, Optional.of(cycle.improvement(fits.apply(0), 0)));
      }
      if (atTheTop.isEmpty()) {
        double top = LevelBisection.tidy(feasibleUpTo, height);
        atTheTop = Optional.of(cycle.improvement(fits.apply(top), top));
      }
      alpha = lower.getAsDouble();
    }
    double level = LevelBisection.tidy(alpha, height);
    return new OptimalityDegree(
        OptionalDouble.of(level), atTheTop.filter(change -> change.alpha() > level));
  }

  /** A cycle that saves only by rounding may hide one that truly does, so it is looked past. */
  private static Optional<SavingCycle> savingCycle(PlanFit fit, Deadline deadline) {
    for (double margin : new double[] {0, PAST_ROUNDING}) {
      PlanResidualNetwork changes = new PlanResidualNetwork(fit, margin, deadline);
      if (changes.savingCycle().isEmpty()) {
        break;
      }
      SavingCycle cycle = new SavingCycle(changes.circulation(), changes.savingCycle());
      if (cycle.saves(fit)) {
        return Optional.of(cycle);
      }
    }
    return Optional.empty();
  }
}
