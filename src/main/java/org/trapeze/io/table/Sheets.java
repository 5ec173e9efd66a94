package org.trapeze.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.wording.Excerpt;

/**
 * The sheets of one file, among which options choose by name.
 *
 * @param file its path, unless it was pasted
 */
record Sheets(List<Grid> all, Optional<Path> file) {
  private static final int MOST_NAMED = 20;

  static Grid named(List<Grid> sheets, String name) {
    if (sheets.size() == 1 && sheets.get(0).name().isEmpty()) {
      throw new FileException("it is not a workbook, so it has no sheet " + Excerpt.quoted(name));
    }
    return sheets.stream()
        .filter(sheet -> sheet.name().equals(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                    .findFirst())
        .orElseThrow(
            () ->
                new FileException(
                    "it has no sheet "
                        + Excerpt.quoted(name)
                        + "; its sheets are "
                        + listed(sheets)));
  }

  /** Returns the sheets that a spreadsheet shows and that hold anything, or else the first. */
  static List<Grid> inView(List<Grid> sheets) {
    List<Grid> shown =
        sheets.stream().filter(sheet -> !sheet.info().hidden() && sheet.size() > 0).toList();
    return shown.isEmpty() ? sheets.subList(0, 1) : shown;
  }

  static String listed(List<Grid> sheets) {
    return sheets.stream()
            .limit(MOST_NAMED)
            .map(sheet -> Excerpt.quoted(sheet.name()))
            .collect(Collectors.joining(", "))
        + (sheets.size() > MOST_NAMED ? ", …" : "");
  }

  /**
   * Returns the range that an option names. A word such as B2 is a file, if there is one so named.
   */
  Optional<CellRange> rangeIn(String text) {
    return CellRange.parse(text)
        .filter(range -> text.contains(":") || TableSource.findFile(text, file).isEmpty());
  }

  /** Returns the first sheet that any of these ranges names. */
  Optional<Grid> firstNamedBy(Stream<String> ranges) {
    return ranges
        .flatMap(text -> rangeIn(text).stream())
        .filter(range -> !range.sheet().isEmpty())
        .findFirst()
        .map(this::namedBy);
  }

  /** A spreadsheet shows the one sheet of a CSV file under the file's name. */
  private Grid namedBy(CellRange range) {
    String name = file.map(Path::getFileName).map(Path::toString).orElse("");
    return all.size() == 1 && name.startsWith(range.sheet() + ".")
        ? all.get(0)
        : named(all, range.sheet());
  }

  /**
   * Returns the sheet of a range: the one that it names, the chosen one, the usual one if it has
   * numbers there, or else the only one that has.
   *
   * @param what what a message calls the range
   */
  Grid of(CellRange range, String what, Optional<Grid> chosen, Optional<Grid> usual) {
    if (!range.sheet().isEmpty()) {
      return namedBy(range);
    }
    Predicate<Grid> hasNumber =
        sheet -> sheet.cells(range).anyMatch(cell -> CellKind.of(cell.text()) == CellKind.NUMBER);
    Optional<Grid> known = chosen.or(() -> usual.filter(hasNumber));
    List<Grid> filled =
        known.map(List::of).orElseGet(() -> inView(all).stream().filter(hasNumber).toList());
    if (filled.size() > 1) {
      throw new FileException(
          what + " does not say which sheet it is on; choose one with --sheet: " + listed(filled));
    }
    return (filled.isEmpty() ? inView(all) : filled).get(0);
  }
}
