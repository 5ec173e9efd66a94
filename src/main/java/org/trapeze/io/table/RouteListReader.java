package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * Makes layouts of a list of routes. A pair that is not listed is a closed route, and rows that
 * contradict each other are refused.
 */
final class RouteListReader {
  private final RouteList list;
  private final Grid grid;
  private final RouteList.Columns columns;
  private final RouteListPlaces sources = new RouteListPlaces(Label.SUPPLY);
  private final RouteListPlaces destinations = new RouteListPlaces(Label.DEMAND);

  /** For each pair, source by source, its row counted from 1, or 0 if it is not listed. */
  private final int[] rows;

  /** Reads the routes. */
  RouteListReader(RouteList list) {
    this.list = list;
    grid = list.grid();
    columns = list.columns();
    list.rows()
        .forEach(
            row -> {
              addPlace(sources, row.cell(columns.source()));
              addPlace(destinations, row.cell(columns.destination()));
            });
    if (sources.size() == 0 || destinations.size() == 0) {
      throw new FileException("the list in " + list.range().on("") + " has no routes");
    }
    Limits.requireSize(sources.size(), destinations.size());
    rows = new int[sources.size() * destinations.size()];
    int source = -1;
    for (Iterator<Row> each = list.rows().iterator(); each.hasNext(); ) {
      Row row = each.next();
      Cell from = row.cell(columns.source());
      // A source is often written once, over the rows of all its routes.
      source = from.isEmpty() ? source : sources.add(from);
      addRoute(source, from, row.cell(columns.destination()), row.cell(columns.cost()));
    }
  }

  private static void addPlace(RouteListPlaces places, Cell name) {
    if (!name.isEmpty()) {
      places.add(name);
    }
  }

  private void addRoute(int source, Cell from, Cell to, Cell cost) {
    if (cost.isEmpty() && (from.isEmpty() || to.isEmpty())) {
      return;
    }
    if (source < 0 || to.isEmpty()) {
      throw new FileException((to.isEmpty() ? to : from).describe() + ", but its row has a cost");
    }
    int pair = source * destinations.size() + destinations.add(to);
    if (rows[pair] == 0) {
      rows[pair] = cost.row() + 1;
    } else {
      RouteListPlaces.requireAgreement(
          grid.cell(rows[pair] - 1, columns.cost()),
          cost,
          "cost from " + Excerpt.of(sources.name(source)) + " to " + Excerpt.of(to.text()),
          grid);
    }
  }

  /** Refuses a route under the end of the list, which would otherwise be closed in silence. */
  void refuseRoutesBelow() {
    grid.rows(list.bottom() + 1, grid.height()).stream()
        .takeWhile(row -> !row.cell(columns.cost()).isText() || row.hasNumber())
        .filter(
            row ->
                row.cell(columns.cost()).isNumber()
                    && sources.has(row.text(columns.source()))
                    && row.cell(columns.destination()).isText()
                    && destinations.has(row.text(columns.destination())))
        .findFirst()
        .ifPresent(
            row -> {
              throw new FileException(
                  "the list of routes ends in row "
                      + (list.bottom() + 1)
                      + ", but row "
                      + (row.index() + 1)
                      + " holds another; remove what lies between them");
            });
  }

  /** Returns the list with each choice of supplies and demands that fits it best. */
  List<Layout> layouts(QuantityCandidates supplies, QuantityCandidates demands) {
    List<Layout> layouts = new ArrayList<>();
    for (RouteListPlaces.Listed s :
        new RouteListQuantities(list, columns.source(), sources).among(supplies, destinations)) {
      for (RouteListPlaces.Listed d :
          new RouteListQuantities(list, columns.destination(), destinations)
              .among(demands, sources)) {
        layouts.add(layout(s, d));
      }
    }
    return layouts;
  }

  private Layout layout(RouteListPlaces.Listed supplies, RouteListPlaces.Listed demands) {
    int m = sources.size();
    int n = destinations.size();
    Function<Field, Optional<Cell>> cells =
        field -> {
          int i = field.source();
          int j = field.destination();
          return switch (field.kind()) {
            case SUPPLY -> Optional.of(supplies.cells().get(i));
            case DEMAND -> Optional.of(demands.cells().get(j));
            default ->
                i < m && j < n && rows[i * n + j] > 0
                    ? Optional.of(grid.cell(rows[i * n + j] - 1, columns.cost()))
                    : Optional.empty();
          };
        };
    long closed =
        (long) supplies.names().size() * demands.names().size()
            - Arrays.stream(rows).filter(row -> row > 0).count();
    String remark =
        "it is a list of routes"
            + (closed == 0
                ? ""
                : closed == 1
                    ? ", and the one pair that it lacks is closed"
                    : ", and the " + closed + " pairs that it lacks are closed");
    List<String> captions =
        Stream.concat(
                columns.heads().stream()
                    .filter(head -> head.column() == columns.cost())
                    .map(Cell::text),
                Stream.of(grid.info().caption()))
            .toList();
    return Layout.ofTable(
        grid,
        supplies.names(),
        demands.names(),
        cells,
        Ranges.of(Optional.of(list.range()), supplies.range(), demands.range()),
        new Layout.Context(
            ProblemTitle.of(grid),
            captions,
            true,
            List.of(remark),
            transshipment(supplies, demands).stream().toList()));
  }

  private static Optional<String> transshipment(
      RouteListPlaces.Listed supplies, RouteListPlaces.Listed demands) {
    Set<String> destinations = Names.positions(demands.names()).keySet();
    return supplies.names().stream()
        .filter(
            name -> CellKind.of(name) == CellKind.TEXT && destinations.contains(Names.key(name)))
        .findFirst()
        .map(
            name ->
                Excerpt.quoted(name)
                    + " is read as a source and as a separate destination, so goods cannot pass through it; a depot has no supply and no demand");
  }
}
