package org.trapeze.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;

/**
 * Numbers that each belong to a route between two named places: a matrix, or one column of a list
 * of routes. They may be costs, limits or shipments.
 *
 * @param starts the names of a matrix's rows, or those in a list's first column of names
 * @param ends the names of its columns, or those in the second
 * @param limit the limits that it holds, by its captions or by the head of its column
 * @param hasTotals whether a line of totals runs along the matrix
 */
record Leg(
    Grid grid,
    CellRange range,
    List<String> starts,
    List<String> ends,
    Captions captions,
    Optional<Label> limit,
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
    Captions captions = matrix.captions().without(names::contains);
    return new Leg(
        matrix.grid(),
        matrix.range(),
        rows,
        columns,
        captions,
        captions.limit(),
        hasTotals,
        Optional.of(matrix),
        Optional.empty());
  }

  /** Takes a matrix, if it has names along both sides. */
  static Optional<Leg> of(CellMatrix matrix, boolean hasTotals) {
    List<String> rows = matrix.names(Direction.COLUMN);
    List<String> columns = matrix.names(Direction.ROW);
    return arePlaces(rows) && arePlaces(columns)
        ? Optional.of(of(matrix, rows, columns, hasTotals))
        : Optional.empty();
  }

  static Leg of(RouteList list) {
    IntFunction<List<String>> names =
        column -> list.cells(column).map(Cell::name).distinct().toList();
    return of(
        list,
        names.apply(list.source()),
        names.apply(list.destination()),
        Label.limit(list.head(list.cost())));
  }

  private static Leg of(
      RouteList list, List<String> starts, List<String> ends, Optional<Label> limit) {
    Captions head = new Captions(list.grid(), List.of(list.head(list.cost())));
    return new Leg(
        list.grid(),
        list.range(),
        starts,
        ends,
        head,
        limit,
        false,
        Optional.empty(),
        Optional.of(list));
  }

  private static boolean arePlaces(List<String> names) {
    return !names.isEmpty()
        && names.stream().allMatch(name -> !name.isEmpty() && HeadedBlock.isPlace(name));
  }

  /** Returns the same routes of a list with each of its columns of limits. */
  Stream<Leg> limits() {
    RouteList routes = list.orElseThrow();
    return routes
        .otherColumns()
        .filter(
            column ->
                routes.limit(column).isPresent() && routes.cells(column).findAny().isPresent())
        .mapToObj(column -> of(routes.withColumn(column), starts, ends, routes.limit(column)));
  }

  boolean isMatrix() {
    return matrix.isPresent();
  }

  /** Shows each cell, from its start to its end or else the other way round. */
  void forEach(boolean turned, Visitor visitor) {
    Visitor oriented = turned ? (row, column, cell) -> visitor.visit(column, row, cell) : visitor;
    list.ifPresent(
        routes ->
            routes.forEachRoute(Label.quantity(routes.head(routes.cost())).isEmpty(), oriented));
    for (int r = 0; matrix.isPresent() && r < starts.size(); r++) {
      for (int c = 0; c < ends.size(); c++) {
        oriented.visit(starts.get(r), ends.get(c), matrix.get().cell(r, c));
      }
    }
  }

  Stream<Cell> cells() {
    return matrix
        .map(CellMatrix::cells)
        .orElseGet(() -> list.orElseThrow().rows().map(row -> row.cell(range.left())));
  }

  Stream<String> names() {
    return Stream.concat(starts.stream(), ends.stream());
  }

  /** Returns whether the first start and the first end are both among these keys of places. */
  boolean liesBetween(Set<String> places) {
    return places.contains(Names.key(starts.get(0))) && places.contains(Names.key(ends.get(0)));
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
    return Stream.concat(captions.texts().stream().limit(2), Stream.of(grid.info().name()))
        .anyMatch(Label.LEG::occursIn);
  }

  /** Returns whether the corner says that the columns send, and the rows receive. */
  boolean saysTurned() {
    return captions.texts().stream().anyMatch(text -> TO_BEFORE_FROM.matcher(text).matches());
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
    return Captions.describe(captions.own(), range, home);
  }
}
