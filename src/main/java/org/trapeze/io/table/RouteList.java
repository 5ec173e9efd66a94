package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;

/**
 * Where a list of routes lies, one to a row.
 *
 * @param heads the cells of its header, if it has one
 * @param source the column of the places that send
 * @param destination that of the places that receive
 * @param cost that of the numbers
 * @param top its first row
 * @param bottom its last row
 */
record RouteList(
    Grid grid, List<Cell> heads, int source, int destination, int cost, int top, int bottom) {
  private static final int ROWS_SAMPLED = 2 * Limits.PLACES;

  /** Returns the list cut short where the next table begins. */
  RouteList upToItsEnd() {
    boolean numbered = grid.cell(top, source).isNumber() || grid.cell(top, destination).isNumber();
    int end = top;
    boolean omitsSources = false;
    for (Row row : grid.rows(top + 1, bottom)) {
      if (!isNoteOrTotal(row)) {
        Cell from = row.cell(source);
        Cell to = row.cell(destination);
        // After a gap, a row goes on without its source only in a list that has done so before.
        boolean route =
            row.cell(cost).isValue() && (omitsSources || !from.isEmpty()) && !to.isEmpty();
        if (row.index() > end + grid.rowPitch()
            && (!route || (from.isNumber() && to.isNumber() && !numbered))) {
          break;
        }
        end = row.index();
        omitsSources |= from.isEmpty();
      }
    }
    return withRows(top, end);
  }

  RouteList withRows(int first, int last) {
    return new RouteList(grid, heads, source, destination, cost, first, last);
  }

  /** Returns the same routes, with another column in the place of the costs. */
  RouteList withColumn(int column) {
    return new RouteList(grid, heads, source, destination, column, top, bottom);
  }

  /** Returns the rows of the list, without its notes and totals. */
  Stream<Row> rows() {
    return grid.rows(top, bottom).stream().filter(row -> row.index() == top || !isNoteOrTotal(row));
  }

  private boolean isNoteOrTotal(Row row) {
    Cell from = row.cell(source);
    Cell to = row.cell(destination);
    if (!from.isEmpty() && !to.isEmpty()) {
      // A long list may repeat its header.
      return !row.cell(cost).isValue()
          && !heads.isEmpty()
          && heads.stream().allMatch(head -> head.text().equals(row.text(head.column())));
    }
    return (!row.hasNumber() && row.cell(cost).isEmpty())
        || (from.isEmpty() && to.isEmpty())
        || Label.TOTAL.occursIn(from.text() + to.text());
  }

  /**
   * Shows each route. A source is often written once, over the rows of all its routes.
   *
   * @param areCosts whether a number in a row that lacks a name is refused, and is no quantity of a
   *     place
   */
  void forEachRoute(boolean areCosts, Leg.Visitor visitor) {
    String start = "";
    for (Iterator<Row> rows = rows().iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      Cell from = row.cell(source);
      Cell to = row.cell(destination);
      Cell cell = row.cell(cost);
      start = from.isEmpty() ? start : from.name();
      if (!start.isEmpty() && !to.isEmpty() && !(from.isEmpty() && cell.isEmpty())) {
        visitor.visit(start, to.name(), cell);
      } else if (!cell.isEmpty() && areCosts) {
        throw new FileException((to.isEmpty() ? to : from).describe() + ", but its row has a cost");
      }
    }
  }

  /** Returns the filled cells of a column. */
  Stream<Cell> cells(int column) {
    return rows().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
  }

  /** Returns whether sources and destinations both come up again, as they do in no other table. */
  boolean hasRecurringNames() {
    List<Row> sample = rows().limit(ROWS_SAMPLED).toList();
    IntPredicate recurs =
        column ->
            sample.stream()
                    .map(row -> row.text(column))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .count()
                < sample.size();
    return recurs.test(source) && recurs.test(destination);
  }

  /** Returns the two columns of names, with any that lie between them. */
  CellRange namesRange() {
    return CellRange.between(grid.name(), top, source, bottom, destination);
  }

  /** Returns the head of a column, or empty text. */
  String head(int column) {
    return heads.stream()
        .filter(head -> head.column() == column)
        .map(Cell::text)
        .findFirst()
        .orElse("");
  }

  /** Returns the headed columns, but for the two of the names, that belong to the routes. */
  IntStream otherColumns() {
    return heads.stream()
        .mapToInt(Cell::column)
        .filter(column -> column != source && column != destination && !hasOwnNames(column));
  }

  /** Returns the limits that a column holds by its head. */
  Optional<Label> limit(int column) {
    return Label.limit(head(column))
        .or(() -> Label.limitAmong(head(column), heads).filter(any -> !hasEndsOfCosts()));
  }

  /**
   * Returns whether columns such as lo and hi enclose every cost, and so may be no limits at all.
   */
  private boolean hasEndsOfCosts() {
    Map<Label, Integer> ends = new EnumMap<>(Label.class);
    otherColumns()
        .forEach(column -> Label.shortBound(head(column)).ifPresent(end -> ends.put(end, column)));
    Integer low = ends.get(Label.MINIMUM);
    Integer high = ends.get(Label.CAPACITY);
    return low != null
        && high != null
        && rows().filter(row -> row.cell(cost).isNumber()).allMatch(row -> enclose(row, low, high));
  }

  private boolean enclose(Row row, int low, int high) {
    double least = RoughValues.of(row.cell(low));
    double middle = RoughValues.of(row.cell(cost));
    return 0 < least && least <= middle && middle <= RoughValues.of(row.cell(high));
  }

  /** Returns the supplies, demands and penalties that stand in the rows of the routes. */
  List<QuantityLine> quantities() {
    List<QuantityLine> lines = new ArrayList<>();
    for (int column : otherColumns().toArray()) {
      Label label = Label.quantity(head(column)).orElse(Label.NET);
      if (label == Label.SUPPLY || label == Label.DEMAND || label == Label.PENALTY) {
        int names = label == Label.SUPPLY ? source : destination;
        List<Integer> filled =
            cells(column).map(Cell::row).filter(row -> !grid.cell(row, names).isEmpty()).toList();
        if (!filled.isEmpty()) {
          CellLine line = new CellLine(grid, Direction.COLUMN, column, filled);
          lines.add(QuantityLine.named(line, head(column), false, List.of(names)));
        }
      }
    }
    return lines;
  }

  /** Returns whether the line is part of one of the list's own columns. */
  boolean holds(CellLine line) {
    CellRange range = line.range();
    return range.isOn(grid)
        && range.top() <= bottom
        && range.bottom() >= top
        && IntStream.concat(otherColumns(), IntStream.of(cost))
            .anyMatch(column -> range.contains(range.top(), column));
  }

  /** Returns whether a column belongs to a list of places that stands right beside the routes. */
  boolean hasOwnNames(int column) {
    Optional<String> name =
        grid.cell(top, column)
            .leftwards()
            .filter(Cell::isText)
            .findFirst()
            .filter(cell -> cell.column() > Math.max(source, destination))
            .map(Cell::text);
    return name.isPresent()
        && rows()
            .flatMap(row -> Stream.of(row.text(source), row.text(destination)))
            .anyMatch(name.get()::equalsIgnoreCase);
  }

  /** Returns the range of the costs. */
  CellRange range() {
    return column(cost).orElseGet(() -> grid.cell(top, cost).range());
  }

  /** Returns the range of a column's filled cells, if it has any. */
  Optional<CellRange> column(int column) {
    return cells(column).map(Cell::range).reduce(CellRange::union);
  }
}
