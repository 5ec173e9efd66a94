package org.trapeze.io.table.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The zeros with which a workbook shows its numbers, by which the names 007 and 1.10 keep theirs.
 */
public final class Padding {
  private static final int MOST_CHANGES = 100_000;

  /**
   * A number format.
   *
   * @param whole the least digits before the point
   * @param decimals the least digits after it
   */
  public record Zeros(int whole, int decimals) {
    /** The general format. */
    public static final Zeros NONE = new Zeros(1, 0);
  }

  /** For each column, the rows at which its format changes. */
  private final Map<Integer, NavigableMap<Integer, Zeros>> columns = new HashMap<>();

  private int changes;

  /** Notes the format of a number. They must come from the top. */
  void set(int row, int column, Zeros zeros) {
    if (changes < MOST_CHANGES && !zeros.equals(at(row, column))) {
      columns.computeIfAbsent(column, key -> new TreeMap<>()).put(row, zeros);
      changes++;
    }
  }

  private Zeros at(int row, int column) {
    NavigableMap<Integer, Zeros> rows = changes == 0 ? null : columns.get(column);
    Map.Entry<Integer, Zeros> format = rows == null ? null : rows.floorEntry(row);
    return format == null ? Zeros.NONE : format.getValue();
  }

  /** Returns a stored number as a spreadsheet shows it, which is with at most 15 digits. */
  String shown(int row, int column, String number) {
    Zeros zeros = at(row, column);
    if ((zeros.equals(Zeros.NONE) && number.length() <= 16) || !number.matches("\\d+(\\.\\d+)?")) {
      return number;
    }
    BigDecimal value = new BigDecimal(number);
    value = (value.scale() > 0 ? value.round(new MathContext(15)) : value).stripTrailingZeros();
    String text = value.setScale(Math.max(value.scale(), zeros.decimals)).toPlainString();
    int whole = text.contains(".") ? text.indexOf('.') : text.length();
    return "0".repeat(Math.max(0, zeros.whole - whole)) + text;
  }
}
