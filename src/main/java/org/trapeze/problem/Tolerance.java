package org.trapeze.problem;

import org.trapeze.Internal;

/** The tolerances that more than one algorithm uses, each with its reason. All are relative. */
@Internal
public final class Tolerance {
  /**
   * A double this close to a fraction stands for it. Parsing, a cut and a spreadsheet's 15 digits
   * together move a number by less.
   */
  public static final double FRACTION = 1e-14;

  /** The error of a sum or a product of a few doubles, with room to spare. */
  public static final double ROUNDING = 1e-14;

  /** Totals this close are equal, so that 1 balances three times 0.3333333333333333. */
  public static final double TOTALS = 1e-12;

  /**
   * The slack of the witness check, and how near a value must come to its bound to be proven. It is
   * far above the rounding in a sum of a million terms, and far below any digit that is printed.
   */
  public static final double CHECK = 1e-9;

  private Tolerance() {}

  /** Returns whether a total supply and a total demand are equal. */
  public static boolean sameTotal(double supply, double demand) {
    return Math.abs(supply - demand) <= TOTALS * Math.max(supply, demand);
  }

  /** Returns whether two results differ by rounding alone. */
  public static boolean same(double one, double other) {
    return Math.abs(one - other) <= CHECK * Math.min(Math.abs(one), Math.abs(other));
  }
}
