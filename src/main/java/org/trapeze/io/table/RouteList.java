package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * Where a list of routes lies, one to a row.
 *
 * @param grid its sheet
 * @param columns where its parts are
 * @param top its first row
 * @param bottom its last row
 */
record RouteList(Grid grid, Columns columns, int top, int bottom) {
  private static final int ROWS_SAMPLED = 2 * Limits.PLACES;

  /** The columns of the names and of the cost, and the header's cells, if there is one. */
  record Columns(int source, int destination, int cost, List<Cell> heads) {}

  /** Returns the list that starts at a row, and ends at the next table or else at the last row. */
  static RouteList within(Grid grid, Columns columns, int top, int last) {
    RouteList all = new RouteList(grid, columns, top, last);
    boolean numbered =
        grid.cell(top, columns.source).isNumber() || grid.cell(top, columns.destination).isNumber();
    int end = top;
    boolean dittos = false;
    for (Row row : grid.rows(top + 1, last)) {
      if (!all.isNoteOrTotal(row)) {
        boolean gap = row.index() > end + grid.rowPitch();
        boolean numbers =
            row.cell(columns.source).isNumber() && row.cell(columns.destination).isNumber();
        // After a gap, a row goes on without its source only in a list that has done so before.
        boolean route =
            row.cell(columns.cost).isValue()
                && (dittos || !row.cell(columns.source).isEmpty())
                && !row.cell(columns.destination).isEmpty();
        if (gap && (!route || (numbers && !numbered))) {
          break;
        }
        end = row.index();
        dittos |= row.cell(columns.source).isEmpty();
      }
    }
    return new RouteList(grid, columns, top, end);
  }

  /** Returns the rows of the list, without its notes and totals. */
  Stream<Row> rows() {
    return grid.rows(top, bottom).stream().filter(row -> row.index() == top || !isNoteOrTotal(row));
  }

  private boolean namesNoPlace(Row row) {
    return row.cell(columns.source).isEmpty() && row.cell(columns.destination).isEmpty();
  }

  private boolean repeatsHeader(Row row) {
    return !columns.heads.isEmpty()
        && columns.heads.stream().allMatch(head -> head.text().equals(row.text(head.column())));
  }

  private boolean isNoteOrTotal(Row row) {
    Cell from = row.cell(columns.source);
    Cell to = row.cell(columns.destination);
    if (!from.isEmpty() && !to.isEmpty()) {
      return !row.cell(columns.cost).isValue() && repeatsHeader(row);
    }
    boolean note = !row.hasNumber() && row.cell(columns.cost).isEmpty();
    return note || namesNoPlace(row) || Label.TOTAL.occursIn(from.text() + to.text());
  }

  /** Returns whether sources and destinations both come up again, as they do in no other table. */
  boolean hasRecurringNames() {
    List<Row> sample = rows().limit(ROWS_SAMPLED).toList();
    return IntStream.of(columns.source, columns.destination)
        .allMatch(
            column ->
                sample.stream()
                        .map(row -> row.text(column))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                    < sample.size());
  }

  /** Returns the same routes, with another column in the place of the costs. */
  RouteList withColumn(int column) {
    return new RouteList(
        grid, new Columns(columns.source, columns.destination, column, columns.heads), top, bottom);
  }

  /** Returns the two columns of names, with any that lie between them. */
  CellRange namesRange() {
    return CellRange.between(grid.name(), top, columns.source, bottom, columns.destination);
  }

  /** Returns the head of a column, or empty text. */
  String head(int column) {
    return columns.heads.stream()
        .filter(head -> head.column() == column)
        .map(Cell::text)
        .findFirst()
        .orElse("");
  }

  /** Returns the headed columns, but for the two of the names, that belong to the routes. */
  IntStream otherColumns() {
    return columns.heads.stream()
        .mapToInt(Cell::column)
        .filter(
            column ->
                column != columns.source && column != columns.destination && !hasOwnNames(column));
  }

  /** Returns whether the line is part of one of the list's own columns. */
  boolean holds(CellLine line) {
    CellRange range = line.range();
    return line.grid().name().equals(grid.name())
        && range.top() <= bottom
        && range.bottom() >= top
        && IntStream.concat(otherColumns(), IntStream.of(columns.cost))
            .anyMatch(column -> range.contains(range.top(), column));
  }

  /** A list of places may stand right beside the routes, with no empty column between them. */
  boolean hasOwnNames(int column) {
    return grid.cell(top, column)
        .leftwards()
        .filter(Cell::isText)
        .findFirst()
        .filter(
            cell ->
                cell.column() > Math.max(columns.source, columns.destination)
                    && rows()
                        .anyMatch(
                            row ->
                                Stream.of(columns.source, columns.destination)
                                    .anyMatch(end -> row.text(end).equalsIgnoreCase(cell.text()))))
        .isPresent();
  }

  /** Returns the range of the costs. */
  CellRange range() {
    return column(columns.cost).orElseGet(() -> grid.cell(top, columns.cost).range());
  }

  Optional<CellRange> column(int column) {
    return rows()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .map(Cell::range)
        .reduce(CellRange::union);
  }
}
