package org.trapeze.fuzzy;

/** The two curves of an intuitionistic fuzzy number. A plain fuzzy number needs only the first. */
public enum Curve {
  /** The membership µ. Level α is drawn at µ = α. */
  MEMBERSHIP,
  /** The non-membership ν. Level α is the α-cut of 1 − ν, and is drawn at ν = 1 − α. */
  NON_MEMBERSHIP;

  /** {@return the value of µ or ν at which level alpha is drawn} */
  public double degreeAt(double alpha) {
    return this == MEMBERSHIP ? alpha : 1 - alpha;
  }
}
