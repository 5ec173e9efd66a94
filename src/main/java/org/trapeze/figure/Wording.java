package org.trapeze.figure;

import java.text.Bidi;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;

/** The words and numbers that figures and result panes share. */
public final class Wording {
  private static final int LEAST_DIGITS = 6;
  private static final int MOST_DIGITS = 15;
  private static final int LONGEST_NAME = 60;
  private static final char LEFT_TO_RIGHT_MARK = 0x200e;

  private Wording() {}

  /** Names what a plan is judged by, as a heading. */
  public static String quantity(Objective objective) {
    return switch (objective) {
      case COST -> "Total cost";
      case PROFIT -> "Total profit";
      case RATIO -> "Ratio";
    };
  }

  /** Names what a plan is judged by, inside a sentence. */
  public static String noun(Objective objective) {
    return switch (objective) {
      case COST -> "cost";
      case PROFIT -> "profit";
      case RATIO -> "ratio";
    };
  }

  /** Names an end of the objective. The least profit is the worst case. */
  public static String outcome(Objective objective, Side side) {
    return (side == Side.MIN) == (objective == Objective.PROFIT) ? "Worst case" : "Best case";
  }

  /** Returns µ or ν. */
  public static String symbol(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "µ" : "ν";
  }

  /** Says whether optimal plans use a route. */
  public static String use(RouteUse use) {
    return switch (use) {
      case ALWAYS -> "always used";
      case SOMETIMES -> "sometimes used";
      case NEVER -> "never used";
      case UNDECIDED -> "not yet decided";
    };
  }

  /** Names a route, as in "from Niš to Graz". An arrow would flip between right-to-left names. */
  public static String route(Problem problem, Route route) {
    return "from "
        + name(problem.sources().get(route.source()).name())
        + " to "
        + name(problem.destinations().get(route.destination()).name());
  }

  /** Puts a user's name on one line of bounded length, where it cannot reorder what follows. */
  public static String name(String text) {
    return name(text, LONGEST_NAME);
  }

  /** Does the same, and keeps at most so many characters. */
  public static String name(String text, int longest) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    if (line.codePointCount(0, line.length()) > longest) {
      line = line.substring(0, line.offsetByCodePoints(0, longest - 1)).strip() + "…";
    }
    return Bidi.requiresBidi(line.toCharArray(), 0, line.length())
        ? line + LEFT_TO_RIGHT_MARK
        : line;
  }

  /** Writes six significant digits, or more where it takes more to keep two decimals. */
  public static String number(double value) {
    double whole = Math.floor(Math.log10(Math.abs(value))) + 1;
    return number(value, (int) Math.max(LEAST_DIGITS, Math.min(MOST_DIGITS, whole + 2)));
  }

  static String number(double value, int digits) {
    return Decimals.rounded(value, digits).replace('-', '−');
  }

  /** Writes "3 to 5", or one number if the ends read the same. */
  public static String range(double low, double high) {
    return span(number(low), number(high));
  }

  static String span(String low, String high) {
    return low.equals(high) ? low : low + " to " + high;
  }

  /** Writes an end's gap, with its share of the value where that has a meaning. */
  public static String gap(End end) {
    return number(end.gap())
        + (end.value() == 0
            ? ""
            : " (" + number(100 * end.gap() / Math.abs(end.value()), 3) + "%)");
  }
}
