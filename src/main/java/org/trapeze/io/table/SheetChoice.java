package org.trapeze.io.table;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.search.Layout;
import org.trapeze.io.table.search.Ranges;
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

  /** Names the readings, each with the options that choose it. */
  static String between(List<Layout> layouts, UnaryOperator<Ranges> shown) {
    List<Grid> sheets = layouts.stream().map(Layout::grid).distinct().toList();
    if (sheets.size() == layouts.size()) {
      return "it holds several tables; choose one of its sheets with --sheet: " + listed(sheets);
    }
    String count =
        layouts.size() > MOST_NAMED
            ? "many ways, such as these"
            : layouts.size() + (layouts.size() > MOST_LISTED ? " ways, such as these" : " ways");
    return Stream.concat(
            Stream.of("it can be read in " + count + "; choose one with its options"),
            layouts.stream()
                .limit(MOST_LISTED)
                .map(layout -> shown.apply(layout.ranges()).asOptions() + layout.under()))
        .collect(Collectors.joining("\n"));
  }
}
