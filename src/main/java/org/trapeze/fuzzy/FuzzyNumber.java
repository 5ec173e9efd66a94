package org.trapeze.fuzzy;

/**
 * A crisp, fuzzy or intuitionistic fuzzy number.
 *
 * @param membership the trapezoid t, which is µ
 * @param nonMembership the trapezoid t′, which is 1 − ν; equal to t for a plain fuzzy number
 */
public record FuzzyNumber(Trapezoid membership, Trapezoid nonMembership) {
  /** Refuses a pair for which µ + ν exceeds 1 anywhere. */
  public FuzzyNumber {
    requireOutside(nonMembership.t1(), membership.t1(), true);
    requireOutside(nonMembership.t2(), membership.t2(), true);
    requireOutside(nonMembership.t3(), membership.t3(), false);
    requireOutside(nonMembership.t4(), membership.t4(), false);
  }

  /**
   * {@return the crisp number (one corner), interval (two), triangle (three) or trapezoid (four)}
   */
  public static FuzzyNumber of(double... corners) {
    Trapezoid shape = Trapezoid.of(corners);
    return new FuzzyNumber(shape, shape);
  }

  private static void requireOutside(double outer, double inner, boolean left) {
    if (left ? outer > inner : outer < inner) {
      throw new IllegalArgumentException(
          "µ + ν exceeds 1: the non-membership corner "
              + Decimals.exact(outer)
              + (left ? " must be at most" : " must be at least")
              + " the membership corner "
              + Decimals.exact(inner));
    }
  }

  /** {@return the trapezoid whose cuts give the curve's levels} */
  public Trapezoid shape(Curve curve) {
    return curve == Curve.MEMBERSHIP ? membership : nonMembership;
  }

  /** {@return whether ν differs from 1 − µ} */
  public boolean isIntuitionistic() {
    return !membership.equals(nonMembership);
  }

  /** {@return whether this is a single real number} */
  public boolean isCrisp() {
    return nonMembership.t1() == nonMembership.t4();
  }

  /** {@return µ at the value} */
  public double membershipOf(double value) {
    return membership.degreeOf(value);
  }

  /** {@return ν at the value} */
  public double nonMembershipOf(double value) {
    return 1 - nonMembership.degreeOf(value);
  }

  /** {@return the sum by the extension principle} */
  public FuzzyNumber plus(FuzzyNumber other) {
    return new FuzzyNumber(
        membership.plus(other.membership), nonMembership.plus(other.nonMembership));
  }

  /** {@return the difference by the extension principle} */
  public FuzzyNumber minus(FuzzyNumber other) {
    return plus(other.times(-1));
  }

  /** {@return the multiple; a negative factor mirrors the corners} */
  public FuzzyNumber times(double factor) {
    return new FuzzyNumber(membership.times(factor), nonMembership.times(factor));
  }
}
