package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;

/** Reads the texts around a block of numbers, and words where that block lies. */
final class Captions {
  /** A word for the places along a block does not say what its numbers are. */
  private static final Pattern OF_PLACES =
      Pattern.compile(
          "(?i)((\\W*+)(from|to|sources?|origins?|destinations?|plants?|factory|factories|mills?|customers?|markets?|shops?|stores?|nodes?|places?|names?|city|cities|depots?|warehouses?)\\b){1,4}\\W*");

  private Captions() {}

  private static Stream<String> withSheet(Grid grid, List<String> captions) {
    return Stream.concat(captions.stream(), Stream.of(grid.info().name()));
  }

  /** Returns the nearest caption that speaks of costs, limits or shipments, or empty text. */
  static String telling(Grid grid, List<String> captions) {
    return withSheet(grid, captions)
        .filter(
            text ->
                Label.namesRates(text)
                    || Label.limit(text).isPresent()
                    || Label.SHIPMENTS.occursIn(text)
                    || Label.PLAN.occursIn(text))
        .findFirst()
        .orElse("");
  }

  /** Returns the limits that a matrix holds by its captions. In its corner, Max means profits. */
  static Optional<Label> limit(Grid grid, List<String> captions) {
    return Optional.of(telling(grid, captions))
        .filter(
            text ->
                !Label.PROFIT.is(text) || text.matches("(?i).*\\bper (route|lane|arc|link)\\b.*"))
        .flatMap(Label::limit);
  }

  /** Returns the caption by which the user would know the numbers, or empty text. */
  static String own(List<String> captions) {
    return captions.stream()
        .filter(text -> !text.isEmpty() && !OF_PLACES.matcher(text).matches())
        .findFirst()
        .orElse("");
  }

  static String describe(String caption, CellRange range, Grid home) {
    return (caption.isEmpty() ? "" : Excerpt.quoted(caption) + " in ") + where(range, home);
  }

  /** Returns a range as a message about this sheet names it, such as Data!B2:C3. */
  static String where(CellRange range, Grid home) {
    int end = range.sheet().startsWith("[") ? range.sheet().lastIndexOf(']') : -1;
    return end > 0
        ? range.on(range.sheet().substring(end + 1))
            + " of "
            + Excerpt.of(range.sheet().substring(1, end))
        : (range.sheet().equals(home.name()) ? range.on("") : range).toString();
  }

  /** Returns a cell's address and text, as a message about this sheet starts. */
  static String describe(Cell cell, Grid home) {
    return "cell "
        + where(cell.range(), home)
        + " is "
        + (cell.isEmpty() ? "empty" : Excerpt.quoted(cell.text()));
  }
}
