package org.trapeze.io.draft;

import org.trapeze.fuzzy.notation.SpreadsheetDamage;

/**
 * One number as a file of lines holds it.
 *
 * @param text the number in the typed notation
 * @param stored whether the file held it as numbers and not as text, so that it has one parse
 * @param line where it starts
 */
public record WrittenCell(String text, boolean stored, int line) {
  /** Takes a plain number. In brackets, -100200 is not taken for what a spreadsheet damaged. */
  public static WrittenCell ofNumber(String digits, int line) {
    return new WrittenCell(
        SpreadsheetDamage.typedAs(digits).isPresent() ? "[" + digits + "]" : digits, true, line);
  }

  /** Returns where it lies, such as "line 7". */
  public String address() {
    return "line " + line;
  }
}
