package org.trapeze.methods;

import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;

/**
 * What a method gives for the objective, or for one shipment.
 *
 * @param membership the curve µ
 * @param nonMembership the curve 1 − ν, present for an intuitionistic problem only
 */
public record Estimate(Outline membership, Optional<Outline> nonMembership) {
  static Estimate of(FuzzyNumber number, Problem problem) {
    return new Estimate(
        Outline.of(number.membership()),
        problem.isIntuitionistic()
            ? Optional.of(Outline.of(number.nonMembership()))
            : Optional.empty());
  }

  /** Returns that curve, if the problem has it. */
  public Optional<Outline> outline(Curve curve) {
    return curve == Curve.MEMBERSHIP ? Optional.of(membership) : nonMembership;
  }

  /** Returns whether every range of both curves is proven. */
  public boolean proven() {
    return membership.proven() && nonMembership.map(Outline::proven).orElse(true);
  }
}
