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

  /**
   * Two sums of many products of doubles are the same if they differ by this share of their terms.
   */
  public static final double SUMS = 1e-12;

  /** What two or three roundings to a double can move a number by, as a share of it. */
  public static final double LAST_DIGIT = 4e-16;

  /**
   * A quantity that the engines' unit does not hold must keep this share of its size, or the
   * problem is refused. A cost that the rounding could move by more than {@link #CHECK} is left
   * unproven.
   */
  public static final double HELD = 1e-6;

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

  /**
   * The greatest whole cost or denominator. Doubles hold it exactly, and a long holds the sum of a
   * thousand.
   */
  public static final double LARGEST_WHOLE = 1e15;

  private Tolerance() {}

  /** Returns whether two results differ by rounding alone. */
  public static boolean same(double one, double other) {
    return Math.abs(one - other) <= CHECK * Math.min(Math.abs(one), Math.abs(other));
  }
}
