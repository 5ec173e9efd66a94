package org.trapeze.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.JoinedSheet;
import org.trapeze.io.table.search.GivenRange;
import org.trapeze.io.table.search.GivenRanges;
import org.trapeze.wording.Excerpt;

/**
 * Finds the sheets and files that the options for costs, supplies and demands name.
 *
 * @param joined the table's sheets
 * @param file the table's file, unless it was pasted
 * @param onOtherFile is told the name and the content of each other file that is read
 */
record RangeOptions(
    TableOptions options,
    List<Grid> joined,
    Optional<Path> file,
    BiConsumer<String, TableSource.Content> onOtherFile) {
  /** A range that names no sheet is on the chosen one, or on that of another range. */
  GivenRanges pointers(Optional<Grid> chosen) {
    Optional<Grid> home =
        chosen.or(
            () ->
                Stream.of(options.costs(), options.supplies(), options.demands())
                    .flatMap(Optional::stream)
                    .flatMap(text -> rangeIn(text).stream())
                    .filter(range -> !range.sheet().isEmpty())
                    .findFirst()
                    .map(range -> sheetOf(range.sheet())));
    if (options.costs().filter(text -> rangeIn(text).isEmpty()).isPresent()) {
      throw new FileException(
          "--costs "
              + Excerpt.quoted(options.costs().get())
              + " is not a range such as B2:D4 or 'My sheet'!B2:D4");
    }
    return new GivenRanges(
        options.costs().map(text -> pointer("--costs", text, home)),
        options.supplies().map(text -> pointer("--supplies", text, home)),
        options.demands().map(text -> pointer("--demands", text, home)));
  }

  private Optional<CellRange> rangeIn(String text) {
    return CellRange.parse(text)
        .filter(range -> text.contains(":") || OtherFile.find(text, file).isEmpty());
  }

  /** A CSV file that a spreadsheet has open shows its one sheet under the file's name. */
  private Grid sheetOf(String name) {
    boolean ownName =
        joined.size() == 1
            && file.filter(path -> String.valueOf(path.getFileName()).startsWith(name + "."))
                .isPresent();
    return ownName ? joined.get(0) : SheetChoice.named(joined, name);
  }

  private GivenRange pointer(String option, String text, Optional<Grid> home) {
    Optional<CellRange> range = rangeIn(text);
    String written =
        (range.isPresent() ? "the range " : "the file ")
            + Excerpt.of(text)
            + " of the "
            + option.substring(2);
    if (range.isEmpty()) {
      TableSource.Content other = OtherFile.read(option, text, file, options.encoding());
      onOtherFile.accept(text, other);
      List<Grid> sheets =
          SheetChoice.inView(other.joined().stream().map(JoinedSheet::grid).toList());

      return new GivenRange(written, sheets, Optional.empty());
    }
    Grid sheet =
        !range.get().sheet().isEmpty()
            ? sheetOf(range.get().sheet())
            : home.orElseGet(() -> onlySheetFor(range.get(), written));
    return new GivenRange(written, List.of(sheet), Optional.of(range.get().on(sheet.name())));
  }

  private Grid onlySheetFor(CellRange range, String written) {
    List<Grid> shown = SheetChoice.inView(joined);
    List<Grid> filled =
        shown.stream()
            .filter(
                sheet ->
                    sheet.rows(range.top(), range.bottom()).stream()
                        .anyMatch(
                            row -> row.cells(range.left(), range.right()).anyMatch(Cell::isNumber)))
            .toList();
    if (filled.size() > 1) {
      throw new FileException(
          written
              + " does not say which sheet it is on; choose one with --sheet: "
              + SheetChoice.listed(filled));
    }
    return (filled.isEmpty() ? shown : filled).get(0);
  }
}
