package org.trapeze.io.table.format;

import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.table.grid.CellKind;

/** The text of a workbook's cell, in which _xHHHH_ stands for a character that XML cannot hold. */
final class XmlText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XmlText() {}

  static String unescaped(String text) {
    Function<MatchResult, String> character =
        code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(character) : text;
  }

  /** Returns text that a workbook can hold, and that reads back as this text. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean unsafe = (c < ' ' && c != '\n' && c != '\t') || c >= '\uFFFE';
      if (unsafe || (c == '_' && ESCAPE.matcher(text).region(at, text.length()).lookingAt())) {
        safe.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /**
   * Appends a run that may be raised or lowered. Its digits then stay so, and never become part of
   * a number. Any other mark that is raised after a number is a footnote's, and is dropped.
   */
  static String withRun(String text, String run, String position) {
    boolean raised = position.equals("superscript");
    boolean afterNumber = !position.isEmpty() && CellKind.of(text.strip()) == CellKind.NUMBER;
    if (!raised && !(afterNumber && position.equals("subscript"))) {
      return text.concat(run);
    }
    if (raised && afterNumber && run.strip().matches("[a-z*†‡§]{1,3}(?<!st|nd|rd|th)\\)?")) {
      return text;
    }
    String digits = raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹" : "₀₁₂₃₄₅₆₇₈₉";
    StringBuilder joined = new StringBuilder(text);
    run.chars()
        .forEach(c -> joined.append(c >= '0' && c <= '9' ? digits.charAt(c - '0') : (char) c));
    return joined.toString();
  }
}
