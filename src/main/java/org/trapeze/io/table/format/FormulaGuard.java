package org.trapeze.io.table.format;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a name such as =1+1 as a formula. */
public final class FormulaGuard {
  /** What a spreadsheet would run, after any apostrophes of the name's own. */
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

  private FormulaGuard() {}

  /** Returns the text with an apostrophe before it, if it needs one. */
  public static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #guarded}. */
  public static String unguarded(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}
