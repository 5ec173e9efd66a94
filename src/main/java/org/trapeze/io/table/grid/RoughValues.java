package org.trapeze.io.table.grid;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;

/**
 * Rough values of cells, by which the search tells totals and shipments from data. They decide only
 * between layouts; the notation reads the numbers of the layout that is chosen.
 */
public final class RoughValues {
  /** Totals are often shown rounded. */
  public static final double ROUNDING = 0.005;

  private static final Pattern THOUSANDS =
      Pattern.compile("\\p{Sc}?\\d{1,3}+(,\\d{2,3}+){1,5}(?<=\\d{3})(\\.\\d+)?");

  private RoughValues() {}

  /** Returns the cell's most plausible value: 0 if it is no number, and NaN if it is a bad one. */
  public static double of(Cell cell) {
    if (!cell.isNumber()) {
      return 0;
    }
    String text = cell.text();
    Parsed parsed =
        Notation.parse(THOUSANDS.matcher(text).matches() ? text.replace(",", "") : text);
    if (parsed instanceof Parsed.Refused) {
      parsed = Notation.parse(text.replace(',', '.'));
    }
    return parsed instanceof Parsed.Value value ? value.number().middle() : Double.NaN;
  }

  /** Returns the sum of the cells. */
  public static double sum(Stream<Cell> cells) {
    return cells.mapToDouble(RoughValues::of).sum();
  }

  /** Returns whether two amounts are equal but for rounding. */
  public static boolean agree(double one, double other) {
    return Math.abs(one - other) <= ROUNDING * Math.abs(other);
  }

  /** Returns whether the cell holds an amount other than 0, rightly written or not. */
  public static boolean isAmount(Cell cell) {
    return cell.isText()
        || cell.text().startsWith("=")
        || cell.text().startsWith("#")
        || (cell.isNumber() && !cell.text().matches("[-+(\\[ ,;.0)\\]]+"));
  }
}
