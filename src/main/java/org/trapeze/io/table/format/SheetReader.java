package org.trapeze.io.table.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.PackedTexts;
import org.trapeze.io.table.grid.SheetInfo;
import org.trapeze.wording.Excerpt;

/**
 * Reads the sheets of one workbook into grids. A cell becomes text that keeps all that matters,
 * such as that it is a date, and a formula counts as its stored value.
 */
final class SheetReader {
  private static final int PLAIN_DIGITS = 20;
  private static final int MOST_MERGED = 100_000;
  private static final int LAST_ROW = 1 << 24;
  private static final int LAST_COLUMN = 1 << 14;
  private static final Pattern SUM =
      Pattern.compile("(?i)[+ ]*(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL)\\(");

  private final PackedTexts strings;
  private final DateStyles dates;
  private final CellBudget budget;
  private final boolean awaitsComputing;
  private final BitSet sharedSums = new BitSet();

  private boolean sawComputed;

  SheetReader(PackedTexts strings, DateStyles dates, CellBudget budget, boolean awaitsComputing) {
    this.strings = strings;
    this.dates = dates;
    this.budget = budget;
    this.awaitsComputing = awaitsComputing;
  }

  Grid read(XmlPart part, SheetInfo info) throws XMLStreamException {
    sawComputed = false;
    Grid.Builder grid = new Grid.Builder(budget);
    List<CellRange> merged = new ArrayList<>();
    int row = -1;
    while (part.next()) {
      if (part.is("row") && part.depth() == 3) {
        row = readRow(part, grid, row + 1);
      } else if (part.is("col") && part.isSet("hidden")) {
        grid.hideColumns(columnNumber(part, "min") - 1, columnNumber(part, "max") - 1);
      } else if (part.is("mergeCell") && merged.size() < MOST_MERGED) {
        CellRange.parse(part.attribute("ref")).ifPresent(merged::add);
      }
    }
    return grid.build(sawComputed ? info.withComputedFormulas() : info, merged);
  }

  private static int columnNumber(XmlPart part, String attribute) {
    return Math.min(LAST_COLUMN, Integer.parseInt(part.attribute(attribute)));
  }

  /** Rows and cells need not carry addresses; each then follows the one before. */
  private int readRow(XmlPart part, Grid.Builder grid, int next) throws XMLStreamException {
    String number = part.attribute("r");
    int row = number.isEmpty() ? next : Integer.parseInt(number) - 1;
    boolean hidden = part.isSet("hidden");
    int column = -1;
    for (int depth = part.depth(); part.nextWithin(depth); ) {
      if (part.is("c")) {
        String address = part.attribute("r");
        int letters = 0;
        int given = 0;
        for (; letters < address.length() && address.charAt(letters) >= 'A'; letters++) {
          given = 26 * given + Character.toUpperCase(address.charAt(letters)) - 'A' + 1;
        }
        if (number.isEmpty() && letters < address.length()) {
          row = Integer.parseInt(address.substring(letters)) - 1;
        }
        column = letters == 0 ? column + 1 : given - 1;
        readCell(
            part,
            grid,
            Objects.checkIndex(row, LAST_ROW),
            Objects.checkIndex(column, Limits.COLUMNS));
      }
    }
    if (hidden) {
      grid.hideRow(Objects.checkIndex(row, LAST_ROW));
    }
    return row;
  }

  private void readCell(XmlPart part, Grid.Builder grid, int row, int column)
      throws XMLStreamException {
    String type = part.attribute("t");
    boolean date = dates.isDate(part.attribute("s"));
    String value = "";
    String formula = "";
    boolean sum = false;
    for (int depth = part.depth(); part.nextWithin(depth); ) {
      if (part.is("v")) {
        value = part.text();
      } else if (part.is("is")) {
        type = "inlineStr";
        value = part.richText();
      } else if (part.is("f")) {
        String shared = part.attribute("si");
        String own = part.text();
        sum = addsUp(own, shared);
        formula = "=" + (own.isEmpty() ? "…" : Excerpt.of(own));
      }
    }
    if (!type.isEmpty() && !type.equals("n") && !value.isEmpty()) {
      sawComputed |= !formula.isEmpty() && !value.equals("0");
      grid.add(row, column, text(type, value));
    } else if (value.isBlank()) {
      grid.add(row, column, type.equals("str") ? "" : formula);
    } else if (date) {
      grid.add(row, column, dates.shown(Double.parseDouble(value)));
    } else {
      addNumber(grid, row, column, plain(value.strip()), formula, sum);
    }
  }

  /**
   * Programs that write workbooks cannot compute formulas. They store 0 for each, and most of them
   * ask for the workbook to be computed on opening.
   */
  private void addNumber(
      Grid.Builder grid, int row, int column, String number, String formula, boolean sum) {
    boolean zero = !formula.isEmpty() && number.chars().allMatch(c -> c == '0' || c == '.');

    sawComputed |= !formula.isEmpty() && !zero;
    if (zero && awaitsComputing) {
      grid.add(row, column, formula, sum ? CellStorage.SUM : CellStorage.TEXT, 1, 1);
    } else {
      CellStorage plain = zero ? CellStorage.FORMULA_ZERO : CellStorage.NUMBER;
      grid.add(row, column, number, sum ? CellStorage.SUM : plain, 1, 1);
    }
  }

  /** A formula that was filled into several cells is written out only in the first. */
  private boolean addsUp(String formula, String sharedId) {
    boolean sum = SUM.matcher(formula).lookingAt();
    if (sharedId.isEmpty()) {
      return sum;
    }
    int id = Objects.checkIndex(Integer.parseInt(sharedId), LAST_ROW);
    if (!formula.isEmpty()) {
      sharedSums.set(id, sum);
    }
    return sharedSums.get(id);
  }

  private String text(String type, String value) {
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
      case "d" -> value.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d).*", "$1");
      case "str" -> XmlText.unescaped(value);
      default -> value;
    };
  }

  private static String plain(String value) {
    boolean exponent = value.indexOf('E') > 0 || value.indexOf('e') > 0;
    if (!exponent || value.length() > WorkbookSize.MOST_DIGITS) {
      return value;
    }
    BigDecimal number = new BigDecimal(value);
    return Math.abs(number.scale()) <= PLAIN_DIGITS ? number.toPlainString() : number.toString();
  }
}
