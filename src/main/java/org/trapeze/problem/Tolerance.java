package org.trapeze.problem;

import org.trapeze.Internal;

/** The tolerances of the algorithms, each with its reason. All are relative. */
@Internal
public final class Tolerance {
  /**
   * A double this close to a fraction stands for it. Parsing, a cut and a spreadsheet's 15 digits
   * together move a number by less.
   */
  public static final double FRACTION = 1e-14;

  /**
   * A quantity with 16 or 17 digits stands for anything within this share of itself. That is some
   * fifty roundings, which a spreadsheet's sums and shares stay below.
   */
  public static final double SLACK = 1e-14;

  /** The error of a sum or a product of a few doubles, with room to spare. */
  public static final double ROUNDING = 1e-14;

  /** Totals this close are equal, so that 1 balances three times 0.3333333333333333. */
  public static final double TOTALS = 1e-12;

  /**
   * The slack of the witness check, and how near a value must come to its bound to be proven. It is
   * far above the rounding in a sum of a million terms, and far below any digit that is printed.
   */
  public static final double CHECK = 1e-9;

  /**
   * A scenario that gains less than this share of a cost ties with it. It is well inside {@link
   * #CHECK}.
   */
  public static final double COST_GAIN = 1e-12;

  /**
   * A step of Dinkelbach's iteration that gains less than this share is rounding: a ratio divides
   * two costs.
   */
  public static final double RATIO_GAIN = 1e-11;

  /** The noise that the simplex method leaves in an amount, as a share of all that is shipped. */
  public static final double LP_NOISE = 1e-12;

  /** A share of all that is shipped which vanishes in {@link #LP_NOISE}. */
  public static final double LP_NEGLIGIBLE = 1e-13;

  /**
   * A linear program's answer is good to this share of its largest amount, which is ojAlgo's pivot
   * tolerance.
   */
  public static final double LP_ANSWER = 1e-6;

  /** Doubles hold the whole numbers up to here exactly, and a long holds the sum of a thousand. */
  public static final double LARGEST_WHOLE = 1e15;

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
