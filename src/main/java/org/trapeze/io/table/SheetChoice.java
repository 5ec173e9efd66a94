package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.wording.Excerpt;

/** Finds sheets by name, and words the choice between several readings. */
final class SheetChoice {
  private static final int MOST_LISTED = 3;
  private static final int MOST_NAMED = 20;

  private SheetChoice() {}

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
   * Names the readings that open, each with the options that choose it.
   *
   * @param works tells whether a file opens under some options
   */
  static Optional<String> between(
      List<Layout> layouts,
      TableOptions options,
      UnaryOperator<Ranges> shown,
      Predicate<TableOptions> works) {
    List<Grid> sheets = layouts.stream().map(Layout::grid).distinct().toList();
    if (sheets.size() == layouts.size()
        && sheets.stream()
            .limit(MOST_LISTED)
            .allMatch(sheet -> works.test(options.withSheet(Optional.of(sheet.name()))))) {
      return Optional.of(
          "it holds several tables; choose one of its sheets with --sheet: " + listed(sheets));
    }
    List<String> choices =
        layouts.stream()
            .limit(MOST_NAMED)
            .filter(layout -> works.test(options.withRanges(shown.apply(layout.ranges()))))
            .limit(MOST_LISTED)
            .map(layout -> shown.apply(layout.ranges()).asOptions() + layout.under())
            .toList();
    String count = layouts.size() > MOST_NAMED ? "many ways" : layouts.size() + " ways";
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "it can be read in "
                + count
                + (choices.size() < layouts.size() ? ", such as these" : "")
                + "; choose one with its options\n"
                + String.join("\n", choices));
  }
}
