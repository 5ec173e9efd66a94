package org.trapeze.io.report;

import java.util.Locale;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Side;

/** The words and the rounded numbers that all reports share. */
final class Wording {
  /** Follows a figure that is not proven. */
  static final String UNPROVEN = "*";

  /** A page lists the routes of problems up to this size; the other formats list them always. */
  static final int MOST_ROUTES = 400;

  private static final int DIGITS = 9;

  private Wording() {}

  static String number(double value) {
    return Decimals.rounded(value, Math.abs(value) < 1e9 ? DIGITS : DIGITS + 3);
  }

  static Entry figure(double value) {
    return figure(value, true);
  }

  static Entry figure(double value, boolean proven) {
    return new Entry(Entry.Kind.NUMBER, marked(number(value), proven));
  }

  static String marked(String text, boolean proven) {
    return proven ? text : text + UNPROVEN;
  }

  static String range(double low, double high) {
    return number(low).equals(number(high)) ? number(low) : number(low) + " to " + number(high);
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String objective(Problem problem) {
    return switch (problem.objective()) {
      case COST -> "Total cost";
      case PROFIT -> "Total profit";
      case RATIO -> "Ratio";
    };
  }

  static String end(Problem problem, Side side) {
    boolean best = (side == Side.MIN) != (problem.objective() == Objective.PROFIT);
    return best ? "Best case" : "Worst case";
  }

  static String curve(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "membership µ" : "non-membership ν";
  }

  static String symbol(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "µ" : "ν";
  }

  /** Returns the name by which JSON and CSV know the curve. */
  static String key(Curve curve) {
    return curve == Curve.MEMBERSHIP ? "membership" : "nonMembership";
  }

  static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String status(boolean proven) {
    return proven ? "proven" : "unproven";
  }

  static String tooManyRoutes() {
    return "They are not listed for more than " + MOST_ROUTES + " routes. CSV and JSON hold them.";
  }
}
