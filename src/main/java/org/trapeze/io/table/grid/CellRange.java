package org.trapeze.io.table.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.wording.Excerpt;

/**
 * A rectangle of cells. Rows and columns count from 0, and both ends are included.
 *
 * @param sheet the sheet's name, which is empty if it goes without saying
 * @param top the first row
 * @param left the first column
 * @param bottom the last row
 * @param right the last column
 */
public record CellRange(String sheet, int top, int left, int bottom, int right) {
  private static final int LAST = 99_999_999;
  private static final String CELL = "\\$?([A-Z]{1,4})\\$?([1-9]\\d{0,7})";
  private static final Pattern CELLS = Pattern.compile(CELL + "(?: ?: ?" + CELL + ")?");
  private static final Pattern COLUMNS = Pattern.compile("\\$?([A-Z]{1,4}):\\$?([A-Z]{1,4})");
  private static final Pattern ROWS = Pattern.compile("\\$?([1-9]\\d{0,7}):\\$?([1-9]\\d{0,7})");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  /** Returns the rectangle between two opposite corners, in either order. */
  public static CellRange between(String sheet, int row1, int column1, int row2, int column2) {
    return new CellRange(
        sheet,
        Math.min(row1, row2),
        Math.min(column1, column2),
        Math.max(row1, row2),
        Math.max(column1, column2));
  }

  /** Reads a range as Excel writes it: B2, B2:D4, C:C, 5:5 or 'My sheet'!$C$3:$C$5. */
  public static Optional<CellRange> parse(String written) {
    String text = written.strip().replaceFirst("^=", "");
    int mark = text.lastIndexOf('!');
    String sheet = text.substring(0, Math.max(0, mark));
    if (sheet.length() > 1 && sheet.startsWith("'") && sheet.endsWith("'")) {
      sheet = sheet.substring(1, sheet.length() - 1).replace("''", "'");
    }
    String cells = text.substring(mark + 1).toUpperCase(Locale.ROOT);
    Matcher ends = CELLS.matcher(cells);
    if (ends.matches()) {
      int last = ends.group(3) == null ? 1 : 3;
      return Optional.of(
          between(
              sheet,
              row(ends.group(2)),
              column(ends.group(1)),
              row(ends.group(last + 1)),
              column(ends.group(last))));
    }
    if (ends.usePattern(COLUMNS).matches()) {
      return Optional.of(between(sheet, 0, column(ends.group(1)), LAST, column(ends.group(2))));
    }
    return ends.usePattern(ROWS).matches()
        ? Optional.of(between(sheet, row(ends.group(1)), 0, row(ends.group(2)), LAST))
        : Optional.empty();
  }

  private static int row(String digits) {
    return Integer.parseInt(digits) - 1;
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1) - 1;
  }

  /** Returns a column's letters: A for 0, and AA for 26. */
  public static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** Returns the number of rows. */
  public int height() {
    return bottom - top + 1;
  }

  /** Returns the number of columns. */
  public int width() {
    return right - left + 1;
  }

  /** Returns whether it is one row or one column. */
  public boolean isLine() {
    return top == bottom || left == right;
  }

  /** Returns whether it is one cell. */
  public boolean isCell() {
    return top == bottom && left == right;
  }

  /** Returns whether it lies on this sheet. */
  public boolean isOn(Grid grid) {
    return sheet.equals(grid.name());
  }

  /** Returns whether the cell lies inside. */
  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  /** Returns whether the two share a cell. */
  public boolean overlaps(CellRange other) {
    return sheet.equals(other.sheet)
        && top <= other.bottom
        && other.top <= bottom
        && left <= other.right
        && other.left <= right;
  }

  /** Returns the least rectangle on this sheet that holds both. */
  public CellRange union(CellRange other) {
    return new CellRange(
        sheet,
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  /** Returns the rectangle so many rows further down and columns further right. */
  public CellRange shifted(int rows, int columns) {
    return new CellRange(sheet, top + rows, left + columns, bottom + rows, right + columns);
  }

  /** Returns the same cells of another sheet. */
  public CellRange on(String otherSheet) {
    return new CellRange(otherSheet, top, left, bottom, right);
  }

  /** Returns the range as a message about a sheet names it: B2:C3, Data!B2:C3 or B2:C3 of a.csv. */
  public String describe(Grid home) {
    int end = sheet.startsWith("[") ? sheet.lastIndexOf(']') : -1;
    return end > 0
        ? on(sheet.substring(end + 1)) + " of " + Excerpt.of(sheet.substring(1, end))
        : (isOn(home) ? on("") : this).toString();
  }

  /** Returns the range as Excel writes it, which {@link #parse} reads back. */
  @Override
  public String toString() {
    String name =
        PLAIN_NAME.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'";
    String first = (sheet.isEmpty() ? "" : name + "!") + letters(left) + (top + 1);
    return isCell() ? first : first + ":" + letters(right) + (bottom + 1);
  }
}
