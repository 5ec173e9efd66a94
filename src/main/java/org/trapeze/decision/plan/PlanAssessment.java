package org.trapeze.decision.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;

/**
 * How good one crisp plan is over all scenarios. In a problem that is not intuitionistic, both
 * curves give the same answers.
 */
public final class PlanAssessment {
  private record OnCurve(PlanCost cost, OptionalDouble feasibleUpTo, OptimalityDegree optimality) {}

  private final Plan plan;
  private final Map<Curve, OnCurve> curves;
  private final List<Misfit> misfits;
  private final Exposure exposure;

  private PlanAssessment(
      Plan plan, Map<Curve, OnCurve> curves, List<Misfit> misfits, Exposure exposure) {
    this.exposure = exposure;
    this.plan = plan;
    this.curves = curves;
    this.misfits = misfits;
  }

  static PlanAssessment of(
      Problem problem, BalanceRule rule, PlanAmounts amounts, Deadline deadline) {
    return of(problem, rule, amounts, OptionalDouble.empty(), deadline);
  }

  /** Takes a level of µ at which the plan is known to be optimal, which may spare the search. */
  static PlanAssessment of(
      Problem problem,
      BalanceRule rule,
      PlanAmounts amounts,
      OptionalDouble optimalAt,
      Deadline deadline) {
    Map<Curve, OnCurve> curves = new EnumMap<>(Curve.class);
    for (Curve curve : problem.curves()) {
      DoubleFunction<PlanFit> fits =
          alpha -> {
            deadline.throwIfCancelled();
            Box box = Box.cut(problem, curve, alpha, rule);
            return new PlanFit(amounts, problem.objective().isMaximised() ? box.negated() : box);
          };
      double height = problem.height(curve);
      OptionalDouble feasible =
          LevelBisection.highest(height, optimalAt, alpha -> fits.apply(alpha).holds());
      OptionalDouble shown =
          feasible.stream().map(level -> LevelBisection.tidy(level, height)).findAny();
      OptimalityDegree optimality;
      if (feasible.isEmpty() || problem.objective() == Objective.RATIO) {
        optimality = OptimalityDegree.NONE;
      } else if (curve == Curve.MEMBERSHIP && shown.equals(optimalAt)) {
        optimality = new OptimalityDegree(shown, Optional.empty());
      } else {
        optimality = OptimalityDegree.find(fits, feasible.getAsDouble(), height, deadline);
      }
      curves.put(curve, new OnCurve(new PlanCost(problem, curve, amounts), shown, optimality));
    }
    curves.putIfAbsent(Curve.NON_MEMBERSHIP, curves.get(Curve.MEMBERSHIP));
    Box widest = Box.cut(problem, Curve.MEMBERSHIP, 0, rule);
    return new PlanAssessment(
        amounts.plan(),
        curves,
        new PlanFit(amounts, widest).misfits(),
        Exposure.of(amounts, widest.tightest()));
  }

  private OnCurve on(Curve curve) {
    return Objects.requireNonNull(curves.get(curve));
  }

  /** {@return the plan that was assessed} */
  public Plan plan() {
    return plan;
  }

  /** {@return the plan's fuzzy cost, profit or ratio} */
  public PlanCost cost(Curve curve) {
    return on(curve).cost();
  }

  /** {@return the highest level at which it is a plan of some scenario that counts, if any} */
  public OptionalDouble feasibleUpTo(Curve curve) {
    return on(curve).feasibleUpTo();
  }

  /**
   * {@return the highest level at which it is optimal in some scenario, if any} On µ this is the
   * plan's membership in the fuzzy optimal solution. For a ratio it is not computed, and is empty.
   */
  public OptionalDouble optimalUpTo(Curve curve) {
    return on(curve).optimality().level();
  }

  /** {@return what the plan may leave uncovered, and what it may overdraw} */
  public Exposure exposure() {
    return exposure;
  }

  /** Returns what keeps the plan from fitting any scenario of µ, the likeliest cause first. */
  @Internal
  public List<Misfit> misfits() {
    return misfits;
  }

  /**
   * {@return a change that pays, if the plan is feasible at a level of µ where it is never optimal}
   */
  public Optional<Improvement> improvement() {
    return on(Curve.MEMBERSHIP).optimality().improvement();
  }
}
