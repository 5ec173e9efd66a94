package org.trapeze.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.wording.Excerpt;

/**
 * Finds the sheets and files that the options point at.
 *
 * @param joined the table's sheets
 * @param onOtherFile is told the name and the content of each other file that is read
 */
record RangeOptions(
    TableOptions options,
    List<Grid> joined,
    TableSource source,
    BiConsumer<String, TableSource.Content> onOtherFile) {
  /** A range that names no sheet is on the chosen one, or on that of another range. */
  GivenRanges pointers() {
    Optional<Grid> chosen = options.sheet().map(name -> SheetChoice.named(joined, name));
    Optional<Grid> home =
        chosen.or(
            () ->
                Stream.of(ProblemPart.values())
                    .flatMap(part -> options.of(part).stream())
                    .flatMap(text -> rangeIn(text).stream())
                    .filter(range -> !range.sheet().isEmpty())
                    .findFirst()
                    .map(range -> sheetOf(range.sheet())));
    for (String costs : options.of(ProblemPart.COSTS)) {
      if (rangeIn(costs).isEmpty()) {
        throw new FileException(
            "--costs "
                + Excerpt.quoted(costs)
                + " is not a range such as B2:D4 or 'My sheet'!B2:D4");
      }
    }
    Map<ProblemPart, List<GivenRange>> parts = new EnumMap<>(ProblemPart.class);
    for (ProblemPart part : ProblemPart.values()) {
      if (options.parts().containsKey(part)) {
        parts.put(
            part,
            options.of(part).stream()
                .filter(text -> !(part.mayRepeat() && text.equalsIgnoreCase(ProblemPart.NONE)))
                .map(text -> pointer(part, text, chosen, home))
                .toList());
      }
    }
    return new GivenRanges(parts, chosen, options.positive());
  }

  private Optional<CellRange> rangeIn(String text) {
    return CellRange.parse(text)
        .filter(range -> text.contains(":") || TableSource.findFile(text, source.file()).isEmpty());
  }

  /** A CSV file that a spreadsheet has open shows its one sheet under the file's name. */
  private Grid sheetOf(String name) {
    boolean ownName =
        joined.size() == 1
            && source
                .file()
                .filter(path -> String.valueOf(path.getFileName()).startsWith(name + "."))
                .isPresent();
    return ownName ? joined.get(0) : SheetChoice.named(joined, name);
  }

  private GivenRange pointer(
      ProblemPart part, String text, Optional<Grid> chosen, Optional<Grid> home) {
    Optional<CellRange> range = rangeIn(text);
    String written =
        (range.isPresent() ? "the range " : "the file ")
            + Excerpt.of(text)
            + " of the "
            + part.noun();
    if (range.isEmpty()) {
      TableSource.Content other = source.otherFile(part.option(), text, options.encoding());
      onOtherFile.accept(text, other);
      return new GivenRange(
          written,
          SheetChoice.inView(
              other.joined().stream().map(sheet -> sheet.grid().inFile(text)).toList()),
          Optional.empty());
    }
    Grid sheet =
        !range.get().sheet().isEmpty()
            ? sheetOf(range.get().sheet())
            : chosen
                .or(() -> home.filter(some -> hasNumberIn(some, range.get())))
                .orElseGet(() -> onlySheetFor(range.get(), written));
    return new GivenRange(written, List.of(sheet), Optional.of(range.get().on(sheet.name())));
  }

  private static boolean hasNumberIn(Grid sheet, CellRange range) {
    return sheet.rows(range.top(), range.bottom()).stream()
        .anyMatch(
            row ->
                row.cells(range.left(), range.right())
                    .anyMatch(cell -> CellKind.of(cell.text()) == CellKind.NUMBER));
  }

  private Grid onlySheetFor(CellRange range, String written) {
    List<Grid> shown = SheetChoice.inView(joined);
    List<Grid> filled = shown.stream().filter(sheet -> hasNumberIn(sheet, range)).toList();
    if (filled.size() > 1) {
      throw new FileException(
          written
              + " does not say which sheet it is on; choose one with --sheet: "
              + SheetChoice.listed(filled));
    }
    return (filled.isEmpty() ? shown : filled).get(0);
  }
}
