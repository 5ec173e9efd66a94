package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * The texts around some numbers that may say what those are.
 *
 * @param grid their sheet, whose name counts as the farthest caption
 * @param texts the captions, nearest first
 */
record Captions(Grid grid, List<String> texts) {
  /** A word for the places along a block does not say what its numbers are. */
  private static final Pattern OF_PLACES =
      Pattern.compile(
          "(?i)((\\W*+)(from|to|sources?|origins?|destinations?|plants?|factory|factories|mills?|customers?|markets?|shops?|stores?|nodes?|places?|names?|city|cities|depots?|warehouses?)\\b){1,4}\\W*");

  /** Returns the texts, and then the name of the sheet. */
  Stream<String> withSheet() {
    return Stream.concat(texts.stream(), Stream.of(grid.info().name()));
  }

  /** Returns the nearest caption that speaks of costs, limits or shipments, or empty text. */
  String subject() {
    return withSheet()
        .filter(
            text ->
                Label.namesRates(text)
                    || Label.limit(text).isPresent()
                    || Label.SHIPMENTS.occursIn(text)
                    || Label.PLAN.occursIn(text))
        .findFirst()
        .orElse("");
  }

  /** Returns whether that caption speaks of costs or profits. */
  boolean nameRates() {
    return Label.namesRates(subject());
  }

  /** Returns the limits that a matrix with these captions holds. "Max" alone means profits. */
  Optional<Label> limit() {
    String subject = subject();
    return !Label.PROFIT.is(subject) || subject.matches("(?i).*\\bper (route|lane|arc|link)\\b.*")
        ? Label.limit(subject)
        : Optional.empty();
  }

  /** Returns the caption by which the user would know the numbers, or empty text. */
  String own() {
    return texts.stream()
        .filter(text -> !text.isEmpty() && !OF_PLACES.matcher(text).matches())
        .findFirst()
        .orElse("");
  }

  Captions without(Predicate<String> dropped) {
    return new Captions(grid, texts.stream().filter(dropped.negate()).toList());
  }

  /** Returns a range with its caption, as a message about a sheet names it. */
  static String describe(String caption, CellRange range, Grid home) {
    return (caption.isEmpty() ? "" : Excerpt.quoted(caption) + " in ") + range.describe(home);
  }

  /** Returns the problem's name, if the cell is one in which this program wrote it. */
  static Optional<String> titleIn(Cell cell) {
    // Copying through a web page turns the space after the colon into one that does not break.
    String text = cell.text();
    int length = Math.min(text.length(), Label.TITLE_PREFIX.length());
    return text.substring(0, length).replace('\u00a0', ' ').equals(Label.TITLE_PREFIX)
        ? Optional.of(text.substring(length))
        : Optional.empty();
  }

  /** Returns a sheet's first row as the problem's name, if that is one text and no label. */
  static String titleOf(Grid grid) {
    Row row = grid.rows().get(0);
    String text = row.first().text();
    boolean title =
        row.size() == 1
            && row.first().isText()
            && Character.isLetterOrDigit(text.charAt(0))
            && Stream.of(Label.values()).noneMatch(label -> label.is(text));
    return titleIn(row.first()).orElse(title ? text : "");
  }
}
