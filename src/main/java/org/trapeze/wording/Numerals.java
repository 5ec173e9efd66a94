package org.trapeze.wording;

import java.util.Optional;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.result.End;
import org.trapeze.result.Range;

/** How results are rounded for reading. What programs read has every digit, and is not rounded. */
public enum Numerals {
  /** Figures and the window: six digits, or more where it takes more to keep two decimals. */
  SCREEN,
  /** Plain text and LaTeX: nine digits, and a minus sign that can be typed. */
  PAGE;

  private static final int SCREEN_DIGITS = 6;
  private static final int PAGE_DIGITS = 9;
  private static final int MOST_DIGITS = 15;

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

  private String number(double value, int digits) {
    String text = Decimals.rounded(value, digits);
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

  /** Writes what the witnesses of a range reach. */
  public String range(Range range) {
    return range(range.min().value(), range.max().value());
  }

  /** Writes an end's gap in per cent of its value, unless that is 0. */
  public Optional<String> relativeGap(End end) {
    return end.value() == 0
        ? Optional.empty()
        : Optional.of(number(100 * end.gap() / Math.abs(end.value()), 3) + "%");
  }

  /** Writes an end's gap, and its share of the value where that has a meaning. */
  public String gap(End end) {
    return number(end.gap()) + relativeGap(end).map(share -> " (" + share + ")").orElse("");
  }
}
