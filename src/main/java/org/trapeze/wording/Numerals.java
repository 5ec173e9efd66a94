package org.trapeze.wording;

import java.util.regex.Pattern;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.result.End;
import org.trapeze.result.Range;

/**
 * How results are rounded for reading. Five digits or more are grouped by no-break spaces, which no
 * country takes for a decimal mark. What programs read has every digit, and is neither rounded nor
 * grouped.
 */
public enum Numerals {
  /** Figures and the window: six digits, or more where it takes more to keep two decimals. */
  SCREEN,
  /** Plain text and LaTeX: nine digits, and a minus sign that can be typed. */
  PAGE;

  private static final int SCREEN_DIGITS = 6;
  private static final int PAGE_DIGITS = 9;
  private static final int MOST_DIGITS = 15;
  private static final int LEAST_GROUPED = 5;
  private static final char GROUP_MARK = 0xa0;
  private static final Pattern GROUP_MARKS =
      Pattern.compile("(?<=\\d)" + GROUP_MARK + "(?=\\d{3})");

  /** Writes a number. */
  public String number(double value) {
    double size = Math.abs(value);
    return number(
        value,
        switch (this) {
          case SCREEN ->
              (int)
                  Math.max(SCREEN_DIGITS, Math.min(MOST_DIGITS, Math.floor(Math.log10(size)) + 3));
          case PAGE -> size < 1e9 ? PAGE_DIGITS : PAGE_DIGITS + 3;
        });
  }

  /** Returns a text with its numbers in the form that a spreadsheet or a formula takes. */
  public static String ungrouped(String text) {
    return GROUP_MARKS.matcher(text).replaceAll("");
  }

  private static String grouped(String number) {
    int first = number.startsWith("-") ? 1 : 0;
    int end = first;
    while (end < number.length() && Character.isDigit(number.charAt(end))) {
      end++;
    }
    if (end - first < LEAST_GROUPED) {
      return number;
    }
    StringBuilder text = new StringBuilder(number);
    for (int at = end - 3; at > first; at -= 3) {
      text.insert(at, GROUP_MARK);
    }
    return text.toString();
  }

  /** Writes a number with what is known of it: "≥ 12" on the screen, and "12*" on a page. */
  public String number(double value, Certainty certainty) {
    return marked(number(value), certainty);
  }

  /** Marks the text of a number unless it is proven. A star needs a note that explains it. */
  public String marked(String number, Certainty certainty) {
    return switch (certainty) {
      case PROVEN -> number;
      case AT_LEAST -> this == SCREEN ? "≥ " + number : number + "*";
      case AT_MOST -> this == SCREEN ? "≤ " + number : number + "*";
      case UNPROVEN -> number + "*";
    };
  }

  private String number(double value, int digits) {
    String text = grouped(Decimals.rounded(value, digits));
    return this == SCREEN ? text.replace('-', '−') : text;
  }

  /** Writes a number that is already round, however many digits that takes. */
  public String unrounded(double value) {
    return number(value, MOST_DIGITS);
  }

  /** Writes "3 to 5", or one number if the ends read the same. */
  public String range(double low, double high) {
    String from = number(low);
    String to = number(high);
    return from.equals(to) ? from : from + " to " + to;
  }

  /**
   * Writes a range with what is known of its ends: "0 to 12 or more" or "0 or more" on the screen,
   * and "0 to 12*" on a page.
   */
  public String range(double low, Certainty ofLow, double high, Certainty ofHigh) {
    boolean lower = ofLow == Certainty.AT_MOST;
    boolean higher = ofHigh == Certainty.AT_LEAST;
    boolean point = number(low).equals(number(high));
    if (this == PAGE
        || ofLow == Certainty.UNPROVEN
        || ofHigh == Certainty.UNPROVEN
        || !(lower || higher)) {
      return marked(
          range(low, high), Certainty.of(ofLow == Certainty.PROVEN && ofHigh == Certainty.PROVEN));
    }
    if (point) {
      return number(low) + (lower && higher ? ", unproven" : lower ? " or less" : " or more");
    }
    return number(low)
        + (lower ? " or less, to " : " to ")
        + number(high)
        + (higher ? " or more" : "");
  }

  /** Writes a certainty or a possibility for a sentence: to two digits, but as 1 only if it is. */
  public String degree(double value) {
    int digits = 2;
    while (value < 1 && digits < SCREEN_DIGITS && number(value, digits).equals("1")) {
      digits++;
    }
    return number(value, digits);
  }

  /** Writes a share from 0 to 1 in per cent, to three digits. */
  public String percent(double share) {
    return number(100 * share, 3) + "%";
  }

  /** Writes what the witnesses of a range reach. */
  public String range(Range range) {
    return range(range.min().value(), range.max().value());
  }

  /** Writes an end's gap, and its share of the value where that has a meaning. */
  public String gap(End end) {
    return number(end.gap())
        + (end.value() == 0 ? "" : " (" + percent(end.gap() / Math.abs(end.value())) + ")");
  }
}
