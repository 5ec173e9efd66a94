package org.trapeze.io.table;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * Numbers that each belong to a route between two named places: a matrix, or one column of a list
 * of routes. They may be costs, limits or shipments.
 *
 * @param starts the names of a matrix's rows, or those in a list's first column of names
 * @param ends the names of its columns, or those in the second
 * @param captions the texts that may say what the numbers are, nearest first
 * @param hasTotals whether a line of totals runs along the matrix
 */
record Leg(
    Grid grid,
    CellRange range,
    List<String> starts,
    List<String> ends,
    List<String> captions,
    boolean hasTotals,
    Optional<CellMatrix> matrix,
    Optional<RouteList> list) {
  private static final Pattern TO_BEFORE_FROM =
      Pattern.compile("(?i)(to|destinations?) ?[\\\\/] ?(from|sources?|origins?)");

  /** Is shown one route. */
  interface Visitor {
    void visit(String start, String end, Cell cell);
  }

  static Leg of(CellMatrix matrix, List<String> rows, List<String> columns, boolean hasTotals) {
    Set<String> names = new HashSet<>(rows);
    names.addAll(columns);
    return new Leg(
        matrix.grid(),
        matrix.range(),
        rows,
        columns,
        matrix.captions().stream().filter(text -> !names.contains(text)).toList(),
        hasTotals,
        Optional.of(matrix),
        Optional.empty());
  }

  /** Takes a matrix, if it has names along both sides. */
  static Optional<Leg> of(CellMatrix matrix, boolean hasTotals) {
    List<String> rows = matrix.names(Direction.COLUMN, line -> false);
    List<String> columns = matrix.names(Direction.ROW, line -> false);
    return Stream.of(rows, columns)
            .allMatch(
                names ->
                    !names.isEmpty()
                        && names.stream()
                            .allMatch(name -> !name.isEmpty() && HeadedBlock.isPlace(name)))
        ? Optional.of(of(matrix, rows, columns, hasTotals))
        : Optional.empty();
  }

  static Leg of(RouteList list) {
    IntFunction<List<String>> names =
        column ->
            list.rows()
                .map(row -> row.cell(column).name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    return new Leg(
        list.grid(),
        list.range(),
        names.apply(list.columns().source()),
        names.apply(list.columns().destination()),
        List.of(list.head(list.columns().cost())),
        false,
        Optional.empty(),
        Optional.of(list));
  }

  /** Returns the same routes of a list, with the numbers of another column. */
  Leg withColumn(int column) {
    RouteList other = list.orElseThrow().withColumn(column);
    return new Leg(
        grid,
        other.range(),
        starts,
        ends,
        List.of(other.head(column)),
        false,
        matrix,
        Optional.of(other));
  }

  /** Shows each cell, from its start to its end or else the other way round. */
  void forEach(boolean turned, Visitor visitor) {
    Visitor oriented = turned ? (start, end, cell) -> visitor.visit(end, start, cell) : visitor;
    matrix.ifPresent(
        cells -> {
          for (int r = 0; r < starts.size(); r++) {
            for (int c = 0; c < ends.size(); c++) {
              oriented.visit(starts.get(r), ends.get(c), cells.cell(r, c));
            }
          }
        });
    list.ifPresent(
        routes -> {
          String start = "";
          for (Iterator<Row> rows = routes.rows().iterator(); rows.hasNext(); ) {
            Row row = rows.next();
            Cell from = row.cell(routes.columns().source());
            Cell to = row.cell(routes.columns().destination());
            Cell cell = row.cell(routes.columns().cost());
            // A source is often written once, over the rows of all its routes.
            start = from.isEmpty() ? start : from.name();
            if (!start.isEmpty() && !to.isEmpty() && !(from.isEmpty() && cell.isEmpty())) {
              oriented.visit(start, to.name(), cell);
            } else if (!cell.isEmpty() && Label.quantity(captions.get(0)).isEmpty()) {
              throw new FileException(
                  (to.isEmpty() ? to : from).describe() + ", but its row has a cost");
            }
          }
        });
  }

  /** Returns the limits that it holds, by its caption or by the head of its column. */
  Optional<Label> limit() {
    return list.isPresent() ? Label.limit(captions.get(0)) : Captions.limit(grid, captions);
  }

  Stream<Cell> cells() {
    return matrix
        .map(CellMatrix::cells)
        .orElseGet(() -> list.orElseThrow().rows().map(row -> row.cell(range.left())));
  }

  Stream<String> names() {
    return Stream.concat(starts.stream(), ends.stream());
  }

  /**
   * Returns the cells next to a matrix that would hold the quantities of its starts or its ends.
   */
  CellRange marginOf(List<String> side) {
    int row = range.bottom() + 1;
    int column = range.right() + 1;
    return side.equals(starts)
        ? new CellRange(range.sheet(), range.top(), column, range.bottom(), column)
        : new CellRange(range.sheet(), row, range.left(), row, range.right());
  }

  /** Returns whether a near caption, or the name of its sheet, speaks of a leg or of depots. */
  boolean isCalledALeg() {
    return Stream.concat(captions.stream().limit(2), Stream.of(grid.info().name()))
        .anyMatch(Label.LEG::occursIn);
  }

  /** Returns whether the corner says that the columns send, and the rows receive. */
  boolean saysTurned() {
    return captions.stream().anyMatch(text -> TO_BEFORE_FROM.matcher(text).matches());
  }

  /** Returns whether the two speak of the same routes, as two tables between the same places do. */
  boolean rivals(Leg other) {
    if (list.isPresent() && other.list.isPresent()) {
      Set<List<String>> pairs = new HashSet<>();
      forEach(false, (start, end, cell) -> pairs.add(List.of(start, end)));
      int count = pairs.size();
      other.forEach(false, (start, end, cell) -> pairs.remove(List.of(start, end)));
      return pairs.size() < count;
    }
    return (Names.meet(starts, other.starts) && Names.meet(ends, other.ends))
        || (Names.meet(starts, other.ends) && Names.meet(ends, other.starts));
  }

  /** Returns the range with its caption, as a message on this sheet names it. */
  String describe(Grid home) {
    return Captions.describe(Captions.own(captions), range, home);
  }
}
