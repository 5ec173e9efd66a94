package org.trapeze.methods;

import java.util.Optional;
import java.util.function.Function;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;

/**
 * What a method gives for the objective, or for one shipment.
 *
 * @param membership the curve µ
 * @param nonMembership the curve 1 − ν, present for an intuitionistic problem only
 */
public record Estimate(SlicedCurve membership, Optional<SlicedCurve> nonMembership) {
  static Estimate of(Problem problem, Function<Curve, SlicedCurve> curves) {
    return new Estimate(
        curves.apply(Curve.MEMBERSHIP),
        Optional.of(Curve.NON_MEMBERSHIP).filter(problem.curves()::contains).map(curves));
  }

  static Estimate of(FuzzyNumber number, Problem problem) {
    return of(problem, curve -> SlicedCurve.of(number.shapeOf(curve)));
  }

  /** Returns that curve, if the problem has it. */
  public Optional<SlicedCurve> outline(Curve curve) {
    return curve == Curve.MEMBERSHIP ? Optional.of(membership) : nonMembership;
  }

  /** Returns whether every range of both curves is proven. */
  public boolean proven() {
    return membership.proven() && nonMembership.map(SlicedCurve::proven).orElse(true);
  }
}
