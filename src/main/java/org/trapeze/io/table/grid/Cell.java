package org.trapeze.io.table.grid;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.FileException;
import org.trapeze.wording.Excerpt;

/**
 * One cell of a grid, filled or not.
 *
 * @param grid its sheet
 * @param row its row, counted from 0
 * @param column its column, counted from 0
 * @param entry its place among the grid's filled cells, or −1
 */
public record Cell(Grid grid, int row, int column, int entry) {
  /** The most rows or columns that one cell covers, which is also the most corners of a number. */
  public static final int LARGEST_SPAN = 8;

  private int tag() {
    return entry < 0 ? 0 : grid.texts().tag(entry);
  }

  /** Returns the trimmed text, which may be empty. */
  public String text() {
    return entry < 0 ? "" : grid.texts().get(entry);
  }

  /** Returns whether the two have the same text. */
  public boolean hasTextOf(Cell other) {
    return (isEmpty() || other.isEmpty())
        ? isEmpty() == other.isEmpty()
        : grid.texts().same(entry, other.grid.texts(), other.entry);
  }

  /** Returns the text as the name of a place. A number is given as a spreadsheet shows it. */
  public String name() {
    return isStored() ? grid.padding().shown(row, column, text()) : text();
  }

  /** Returns the merged cell that lies over this empty one, or else this one. */
  public Cell orCovering() {
    return !isEmpty()
        ? this
        : grid.rows(row - LARGEST_SPAN + 1, row).stream()
            .flatMap(above -> above.cells(column - LARGEST_SPAN + 1, column))
            .filter(cell -> cell.range().contains(row, column))
            .findFirst()
            .orElse(this);
  }

  /** Returns what the text looks like. */
  public CellKind kind() {
    return entry < 0 ? CellKind.EMPTY : grid.kind(entry);
  }

  /** Returns whether the cell holds nothing. */
  public boolean isEmpty() {
    return entry < 0;
  }

  /** Returns whether the cell looks like a number of any kind, right or wrong. */
  public boolean isNumber() {
    return kind() == CellKind.NUMBER;
  }

  /** Returns whether the cell is a number, or stands in the place of one. */
  public boolean isValue() {
    return kind().isValue();
  }

  /** Returns whether the cell is a name, a label or a note. */
  public boolean isText() {
    return kind() == CellKind.TEXT;
  }

  /** Returns how the file held the cell. */
  public CellStorage storage() {
    return CellTag.storage(tag());
  }

  /** Returns whether the file held the cell as a number, so that it has one parse. */
  public boolean isStored() {
    return storage() != CellStorage.TEXT;
  }

  /** Returns the cells that this one covers, which are several if they were merged. */
  public CellRange range() {
    return new CellRange(grid.name(), row, column, row + CellTag.height(tag()) - 1, lastColumn());
  }

  /** Returns the last column that this cell covers. */
  public int lastColumn() {
    return column + CellTag.width(tag()) - 1;
  }

  /** Returns the filled cells to the left, nearest first. */
  public Stream<Cell> leftwards() {
    List<Row> own = grid.rows(row, row);
    int count = own.isEmpty() ? 0 : own.get(0).filledBefore(column);
    return IntStream.range(0, count).mapToObj(k -> own.get(0).filled(count - 1 - k));
  }

  /** Returns this column's cell in each filled row above, nearest first. */
  public Stream<Cell> upwards() {
    List<Row> above = grid.rows(0, row - 1);
    return IntStream.range(0, above.size())
        .mapToObj(k -> above.get(above.size() - 1 - k).cell(column));
  }

  /** Returns the address as a spreadsheet shows it, such as "cell B3". */
  public String address() {
    return (range().isCell() ? "cell " : "cells ") + range().on("");
  }

  /** Returns the address and the text, as the start of a message. */
  public String describe() {
    return describeAt(CellRange.letters(column) + (row + 1));
  }

  /** Does the same for a message about a sheet, on which the cell need not lie. */
  public String describe(Grid home) {
    return describeAt(range().describe(home));
  }

  private String describeAt(String address) {
    return "cell " + address + " is " + (isEmpty() ? "empty" : Excerpt.quoted(text()));
  }

  /**
   * Refuses another cell that gives the same thing, unless it holds the same number.
   *
   * @param what such as "supply of Arad"
   */
  public void requireAgreement(Cell other, String what, Grid home) {
    if (hasTextOf(other)) {
      return;
    }
    Parsed parsed = Notation.parse(text());
    if (parsed instanceof Parsed.Refused || !parsed.equals(Notation.parse(other.text()))) {
      throw new FileException(
          "two cells give the "
              + what
              + ": "
              + describe(home)
              + ", but "
              + other.describe(home)
              + "; keep one of them");
    }
  }
}
