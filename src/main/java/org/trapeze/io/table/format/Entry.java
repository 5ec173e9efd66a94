package org.trapeze.io.table.format;

import java.util.List;
import org.trapeze.io.Digits;

/**
 * One cell on its way into a spreadsheet's format.
 *
 * @param kind how the format must treat it
 * @param text what it shows
 */
public record Entry(Kind kind, String text) {
  /** An empty cell. */
  public static final Entry BLANK = text("");

  /** How a cell is stored. */
  public enum Kind {
    /** Text, which must never be run as a formula. */
    TEXT,
    /** A real number. */
    NUMBER
  }

  /** Returns a cell that stays text. */
  public static Entry text(String text) {
    return new Entry(Kind.TEXT, text);
  }

  /** Returns a cell that holds exactly this number, or a blank one if it is not finite. */
  public static Entry number(double value) {
    return Double.isFinite(value) ? new Entry(Kind.NUMBER, Digits.of(value)) : BLANK;
  }

  /** Returns a row of cells that stay text. */
  public static List<Entry> texts(List<String> texts) {
    return texts.stream().map(Entry::text).toList();
  }
}
