package org.trapeze.io.table;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;

/**
 * Finds the supplies, or the demands, of a list of routes: in its own rows, or in a list of places.
 *
 * @param names the column that names the places
 */
record RouteListQuantities(RouteList list, int names, RouteListPlaces places) {
  /** Returns the places with each of the candidates that fit them best. */
  List<RouteListPlaces.Listed> among(QuantityCandidates margin, RouteListPlaces others) {
    List<QuantityLine> elsewhere =
        margin.lines().stream().filter(line -> !list.holds(line.line())).toList();
    boolean listed =
        elsewhere.stream()
            .anyMatch(
                line ->
                    line.names().stream()
                        .anyMatch(some -> some.texts().stream().anyMatch(places::has)));
    // Beside a list of the sources, a column of capacities is that of the routes.
    List<Integer> own =
        ownColumns(margin).stream()
            .filter(
                column ->
                    margin.given()
                        || !isCapacity(column)
                        || (!listed && isSameForEachPlace(column)))
            .toList();
    if (!own.isEmpty()) {
      return Ranking.preferring(own, column -> margin.given() || !isCapacity(column)).stream()
          .map(this::inColumn)
          .toList();
    }
    return places.listedIn(
        new QuantityCandidates(margin.label(), elsewhere, margin.given()), others);
  }

  private boolean isSameForEachPlace(int column) {
    Map<String, Double> amounts = new HashMap<>();
    return list.rows()
        .filter(row -> !row.cell(names).isEmpty() && !row.cell(column).isEmpty())
        .allMatch(
            row ->
                amounts
                    .computeIfAbsent(row.text(names), name -> RoughValues.of(row.cell(column)))
                    .equals(RoughValues.of(row.cell(column))));
  }

  private boolean isCapacity(int column) {
    return Label.quantity(list.head(column)).equals(Optional.of(Label.CAPACITY));
  }

  private RouteListPlaces.Listed inColumn(int column) {
    Map<Integer, Cell> cells = new HashMap<>();
    int place = -1;
    for (Iterator<Row> rows = list.rows().iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      place = row.cell(names).isEmpty() ? place : places.add(row.cell(names));
      places.put(cells, place, row.cell(column));
    }
    return places.listed(cells, list.column(column));
  }

  /** Returns the columns that give a quantity in the rows of the routes themselves. */
  private List<Integer> ownColumns(QuantityCandidates margin) {
    List<Integer> labelled;
    if (margin.given()) {

      labelled =
          margin.lines().stream()
              .map(QuantityLine::line)
              .filter(
                  line ->
                      line.grid().equals(list.grid())
                          && line.direction() == Direction.COLUMN
                          && line.range().top() >= list.top()
                          && line.range().top() <= list.bottom())
              .map(CellLine::index)
              .toList();
    } else {
      List<Cell> heads =
          list.columns().heads().stream()
              .filter(
                  head ->
                      head.column() != list.columns().source()
                          && head.column() != list.columns().destination()
                          && head.column() != list.columns().cost())
              .filter(head -> Label.margin(head.text(), false).equals(Optional.of(margin.label())))
              .toList();
      labelled =
          Ranking.preferring(heads, head -> margin.label().is(head.text())).stream()
              .map(Cell::column)
              .toList();
    }
    return labelled.stream().filter(column -> !list.hasOwnNames(column)).toList();
  }
}
