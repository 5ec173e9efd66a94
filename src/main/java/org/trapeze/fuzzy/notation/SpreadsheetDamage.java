package org.trapeze.fuzzy.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognises what a spreadsheet makes of the notation when a cell is not formatted as text. */
public final class SpreadsheetDamage {
  private static final String MONTH =
      "(jan|feb|f[eé]v|m[aä]r|mrz|a[pbv]r|ma[iyg]|ju[nli]|a[uo][gû]|ago|se[pt]|o[ckt]t|nov|d[eéi][cz]|ene)"
          + "\\p{L}*\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          String.join(
              "|",
              "\\d{1,4}([-/.]) ?\\d{1,2}\\1 ?\\d{1,4}\\.?([ t]\\d{1,2}:.*)?",
              "\\d{1,4}[-/. ]{0,2}" + MONTH + "([-/, ]{0,2}\\d{2,4})?",
              MONTH + "[-/ ]?\\d{1,4}(,? \\d{4})?",
              "(\\d+年)?\\d+月(\\d+日)?",
              "\\d{1,2}-0\\d",
              "\\d{1,8}:\\d\\d(:\\d\\d)?( [ap]m)?"));
  private static final Pattern NEGATIVE_WHOLE =
      Pattern.compile("-[1-9]\\d{0,2}(([,. ]?)[1-9]\\d\\d){1,3}(\\.00?)?");

  private static final Pattern PAIR_AS_DECIMAL = Pattern.compile("-(\\d{1,6})[.,](\\d{1,6})");
  private static final Pattern GROUPS = Pattern.compile("[1-9]\\d{3,11}");
  private static final char STROKE = '\u0336';

  private SpreadsheetDamage() {}

  /** Returns the text with a stroke through each character, so that no number is read from it. */
  public static String struckOut(String text) {
    return isStruckOut(text) || text.length() > 1000
        ? text
        : text.strip().replaceAll("\\X", "$0" + STROKE);
  }

  /** Returns whether any of the text has a stroke through it. */
  public static boolean isStruckOut(String text) {
    return text.indexOf(STROKE) >= 0;
  }

  /**
   * Returns the interval that may have been typed, if this is what a spreadsheet with a decimal
   * comma makes of it: it takes (8,10) for an accountant's −8.1.
   */
  public static Optional<String> intervalTypedAs(String cell) {
    Matcher parts = PAIR_AS_DECIMAL.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    long low = Long.parseLong(parts.group(1));
    long high = Long.parseLong(parts.group(2));
    while (high > 0 && high <= low) {
      high *= 10;
    }
    return low > 0
            && high > low
            && parts.group(2).charAt(0) != '0'
            && high <= Parse.LIKELY_SPREAD * low
        ? Optional.of("(" + low + "," + high + ")")
        : Optional.empty();
  }

  /** Returns the corners that may have been typed, if they are this number's groups of digits. */
  public static Optional<String> cornersTypedAs(String cell) {
    if (cell.length() < 4 || !GROUPS.matcher(cell).matches()) {
      return Optional.empty();
    }
    long last = Long.parseLong(cell) % 1000;
    long first = Long.parseLong(cell.substring(0, (cell.length() - 1) % 3 + 1));
    return typedAs("-" + cell)
        .filter(list -> first < last && last <= Parse.LIKELY_SPREAD * first)
        .map(list -> list.substring(1, list.length() - 1));
  }

  /**
   * Returns what may have been typed, if this is what a spreadsheet makes of it: it takes
   * (100,200,300) for an accountant's −100,200,300.
   */
  public static Optional<String> typedAs(String cell) {
    if (cell.isEmpty() || PlainCharacters.plain(cell.charAt(0)) != '-') {
      return Optional.empty();
    }
    String text = PlainCharacters.plain(cell);
    if (!NEGATIVE_WHOLE.matcher(text).matches() || text.matches("-\\d+\\.\\d{3}")) {
      return Optional.empty();
    }
    Deque<Long> corners = new ArrayDeque<>();
    long rest = Long.parseLong(text.replaceAll("\\.00?$|\\D", ""));
    for (; rest > 0; rest /= 1000) {
      if (!corners.isEmpty() && rest % 1000 > corners.getFirst()) {
        return Optional.empty();
      }
      corners.addFirst(rest % 1000);
    }
    return corners.size() == 2 && corners.getLast() > Parse.LIKELY_SPREAD * corners.getFirst()
        ? Optional.empty()
        : Optional.of(
            corners.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")")));
  }

  /** Explains a date, a mark, an error value or a formula, given in plain lower-case characters. */
  static Optional<String> causeOf(String text) {
    if (isStruckOut(text)) {
      return Optional.of("it is struck out; delete it, or take the stroke away");
    }
    if (text.chars().anyMatch(c -> "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0)) {
      return Optional.of(
          "it has a raised or lowered digit, which may be a footnote's mark or a power; write the number alone");
    }
    if (DATE.matcher(text).matches()) {
      return Optional.of(
          "it is a date or a time; a spreadsheet turns a typed 1-2 or 1/3 into a date, so write"
              + " [1, 2] or format the cell as text");
    }
    if (text.startsWith("#") || text.startsWith("err:")) {
      return Optional.of("it is a spreadsheet's error value");
    }
    return text.startsWith("=")
        ? Optional.of(
            "it is a formula with no stored value; let a spreadsheet recalculate and save it")
        : Optional.empty();
  }
}
