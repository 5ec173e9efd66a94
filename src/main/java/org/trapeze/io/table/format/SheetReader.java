package org.trapeze.io.table.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;
import org.trapeze.io.Digits;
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
  private static final int MOST_SHARED = 100_000;
  private static final int LONGEST_SHARED = 200;
  private static final int LAST_ROW = 1 << 24;
  private static final int LAST_COLUMN = 1 << 14;
  private static final Pattern SUM =
      Pattern.compile("(?i)[+ ]*(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL)\\(");

  private static final Pattern CONSTANT = Pattern.compile("[-+*/^%().\\d ]*");

  /** A formula that was filled into several cells is written out only in the first. */
  private record Formula(String text, int row, int column) {}

  private final PackedTexts strings;

  /** The shared strings whose runs each have a font of their own. */
  private final BitSet ownFonts;

  private final CellStyles styles;
  private final CellBudget budget;
  private final WorkbookIndex index;
  private final Map<String, Formula> shared = new HashMap<>();
  private SheetInfo info = SheetInfo.of("", "");

  SheetReader(
      PackedTexts strings,
      BitSet ownFonts,
      CellStyles styles,
      CellBudget budget,
      WorkbookIndex index) {
    this.strings = strings;
    this.ownFonts = ownFonts;
    this.styles = styles;
    this.budget = budget;
    this.index = index;
  }

  Grid read(XmlPart part, SheetInfo sheet) throws XMLStreamException {
    info = sheet;
    shared.clear();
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
    return grid.build(info, merged);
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
    CellStyles.Style style = styles.of(part.attribute("s"));
    boolean struck = style.struck();
    String value = "";
    String formula = "";
    CellStorage storage = CellStorage.NUMBER;
    for (int depth = part.depth(); part.nextWithin(depth); ) {
      if (part.is("v")) {
        value = part.text();
      } else if (part.is("is")) {
        type = "inlineStr";
        XmlPart.RichText string = part.richText();
        value = string.text();
        struck &= !string.ownFonts();
      } else if (part.is("f")) {
        String id = part.attribute("si");
        String own = part.text();
        storage = noteFormula(new Formula(own, row, column), id);
        formula = "=" + (own.isEmpty() ? "…" : Excerpt.of(own));
      }
    }
    String text;
    if (!type.isEmpty() && !type.equals("n") && !value.isEmpty()) {
      text = text(type, value);
      struck = struck && !(type.equals("s") && ownFonts.get(Integer.parseInt(value.strip())));
      storage = CellStorage.TEXT;
    } else if (value.isBlank()) {
      text = type.equals("str") ? "" : formula;
      storage = CellStorage.TEXT;
    } else if (style.date()) {
      text = styles.shown(Double.parseDouble(value), style);
      storage = CellStorage.TEXT;
    } else {
      text = plain(value.strip());
      grid.pad(row, column, style.zeros());
      // Programs that write workbooks cannot compute formulas. They store 0 for each, and most of
      // them ask for the workbook to be computed on opening.
      if (!formula.isEmpty() && text.equals("0") && index.awaitsComputing()) {
        text = formula;
        storage = storage.isDerived() ? storage : CellStorage.TEXT;
      }
    }
    grid.add(row, column, struck ? SpreadsheetDamage.struckOut(text) : text, storage, 1, 1);
  }

  private CellStorage noteFormula(Formula own, String sharedId) {
    if (!sharedId.isEmpty() && !own.text.isEmpty() && shared.size() < MOST_SHARED) {
      String start = own.text.substring(0, Math.min(own.text.length(), LONGEST_SHARED));
      shared.put(sharedId, new Formula(start, own.row, own.column));
    }
    Formula first = own.text.isEmpty() ? shared.getOrDefault(sharedId, own) : own;
    if (!info.formulas().isFull()) {
      String text =
          first.equals(own)
              ? own.text
              : References.filled(first.text, own.row - first.row, own.column - first.column);
      info.formulas()
          .add(
              new CellRange(info.name(), own.row, own.column, own.row, own.column),
              index.references().in(text, info.name()));
    }
    if (SUM.matcher(first.text).lookingAt()) {
      return CellStorage.SUM;
    }
    return CONSTANT.matcher(first.text).matches()
        ? CellStorage.CONSTANT_FORMULA
        : CellStorage.FORMULA;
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

  /** Excel stores 1.1 as 1.1000000000000001, and other programs store 7 as 7.0. */
  private static String plain(String value) {
    boolean exponent = value.indexOf('E') > 0 || value.indexOf('e') > 0;
    boolean point = value.indexOf('.') >= 0;
    if (value.length() > WorkbookSize.MOST_DIGITS
        || !(exponent || (point && (value.length() > 16 || value.endsWith("0"))))) {
      return value;
    }
    double nearest = Double.parseDouble(value);
    BigDecimal number =
        new BigDecimal(Double.isFinite(nearest) && nearest != 0 ? Digits.of(nearest) : value)
            .stripTrailingZeros();
    return Math.abs(number.scale()) <= PLAIN_DIGITS ? number.toPlainString() : number.toString();
  }
}
