package org.trapeze.io.table;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Brackets;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.SheetInfo;

/** What one pass over a problem's cells shows that their text alone does not. */
final class CellWarnings {
  /** More such cells than this mean that the workbook was never computed. */
  private static final int MOST_FORMULAS_LISTED = 3;

  private static final int MOST_LINES_NAMED = 5;

  /** Corners that run together make a number at least so many times larger than any other. */
  private static final double OUTLIER = 50;

  /** A number with more digits than this would be three corners or more. */
  private static final int DIGITS_OF_A_PAIR = 6;

  private static final String COMPUTE =
      "open the file in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice), and save it";

  private final Function<Grid, String> elsewhere;
  private final Set<Dialect> dialects = EnumSet.noneOf(Dialect.class);
  private final Set<String> hiddenLines = new LinkedHashSet<>();
  private String firstUncomputed = "";
  private int uncomputed;
  private boolean anyStored;
  private String firstZero = "";
  private int zeros;
  private boolean anyFuzzy;
  private boolean anyBareList;
  private boolean anyTrueDecimal;
  private boolean anyTrueNegative;
  private @Nullable Cell firstInterval;
  private @Nullable Cell largestCorners;

  /** The largest number that does not look like corners run together. */
  private double largestSound;

  /** Takes what follows an address on a sheet other than that of the costs. */
  CellWarnings(Function<Grid, String> elsewhere) {
    this.elsewhere = elsewhere;
  }

  void take(Cell cell) {
    Grid sheet = cell.grid();
    dialects.add(sheet.dialect());
    anyStored |= cell.isStored();
    if (sheet.hidesRow(cell.row()) && hiddenLines.size() <= MOST_LINES_NAMED) {
      hiddenLines.add("row " + (cell.row() + 1) + elsewhere.apply(sheet));
    }
    if (sheet.hidesColumn(cell.column()) && hiddenLines.size() <= MOST_LINES_NAMED) {
      hiddenLines.add("column " + CellRange.letters(cell.column()) + elsewhere.apply(sheet));
    }
    if (cell.kind() == CellKind.PLACEHOLDER && cell.text().startsWith("=") && uncomputed++ == 0) {
      firstUncomputed = address(cell);
    }
    String text = cell.text();
    boolean formula = cell.isStored() && cell.storage() != CellStorage.NUMBER;
    if (formula
        && text.equals("0")
        && sheet.info().savedBy() != SheetInfo.Program.EXCEL
        && zeros++ == 0) {
      firstZero = address(cell);
    }
    if (cell.isNumber() && !formula && sheet.info().savedBy() != SheetInfo.Program.TRAPEZE) {
      takeTyped(cell, text);
    }
  }

  private void takeTyped(Cell cell, String text) {
    if (text.charAt(0) == '-') {
      boolean suspect =
          (cell.isStored() || text.contains(","))
              && SpreadsheetDamage.intervalTypedAs(text).isPresent();
      anyTrueNegative |= !suspect;
      firstInterval = suspect && firstInterval == null ? cell : firstInterval;
    } else if (!cell.isStored()) {
      boolean list = text.indexOf(',') != text.lastIndexOf(',');
      anyFuzzy |= list || Brackets.depthChange(text.charAt(0)) > 0;
      anyBareList |= list && Character.isDigit(text.charAt(0)) && !text.contains(" ");
    } else if (SpreadsheetDamage.cornersTypedAs(text).isPresent()) {
      largestCorners =
          largestCorners == null || text.length() > largestCorners.text().length()
              ? cell
              : largestCorners;
    } else {
      anyTrueDecimal |= text.contains(".");
      largestSound = Math.max(largestSound, RoughValues.of(cell));
    }
  }

  /** Returns the warnings, one line for each kind. */
  Stream<String> lines() {
    return Stream.of(hidden(), zeros(), intervals(), corners()).flatMap(Optional::stream);
  }

  private Optional<String> intervals() {
    Cell cell = firstInterval;
    if (cell == null || anyTrueNegative || (anyTrueDecimal && !anyFuzzy)) {
      return Optional.empty();
    }
    return SpreadsheetDamage.intervalTypedAs(cell.text())
        .map(
            typed ->
                damage(cell, typed, typed.replace('(', '[').replace(",", "; ").replace(')', ']')));
  }

  private Optional<String> corners() {
    Cell cell = largestCorners;
    if (cell == null
        || !((anyBareList && cell.text().length() > DIGITS_OF_A_PAIR)
            || RoughValues.of(cell) > OUTLIER * largestSound)) {
      return Optional.empty();
    }
    return SpreadsheetDamage.cornersTypedAs(cell.text())
        .map(typed -> damage(cell, typed, "(" + typed.replace(",", ", ") + ")"));
  }

  private String damage(Cell cell, String typed, String safe) {
    return "%s is read as %s, but that is what a spreadsheet makes of a typed %s; if that was meant, write %s, and check the cells like it"
        .formatted(address(cell), cell.text(), typed, safe);
  }

  private String address(Cell cell) {
    return cell.address() + elsewhere.apply(cell.grid());
  }

  /** Returns whether all the cells come from files that punctuate numbers alike. */
  boolean haveOneDialect() {
    return dialects.size() == 1;
  }

  boolean anyIsStored() {
    return anyStored;
  }

  void refuseUncomputed() {
    if (uncomputed > MOST_FORMULAS_LISTED) {
      throw new FileException(
          firstUncomputed
              + " and "
              + (uncomputed - 1)
              + " more are formulas that were never computed; "
              + COMPUTE);
    }
  }

  private Optional<String> hidden() {
    String lines =
        hiddenLines.stream().limit(MOST_LINES_NAMED).collect(Collectors.joining(", "))
            + (hiddenLines.size() > MOST_LINES_NAMED ? " and more" : "");
    return hiddenLines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "hidden cells are read like all others ("
                + lines
                + "); delete them if they are no part of the problem");
  }

  private Optional<String> zeros() {
    return firstZero.isEmpty()
        ? Optional.empty()
        : Optional.of(
            firstZero
                + " is a formula that is read as 0"
                + (zeros > 1 ? ", like " + (zeros - 1) + " more" : "")
                + ", which is what programs store when they cannot compute one; if 0 is wrong, "
                + COMPUTE);
  }
}
