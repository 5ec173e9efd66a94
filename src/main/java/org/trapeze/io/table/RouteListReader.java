package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.QuantityLine.Candidates;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * Makes tables of a list of routes. A pair that is not listed is a closed route, and rows that
 * contradict each other are refused.
 */
final class RouteListReader {
  private final RouteList list;
  private final Grid grid;
  private final RouteListPlaces sources;
  private final RouteListPlaces destinations;

  /** For each pair, source by source, its row counted from 1, or 0 if it is not listed. */
  private final int[] rows;

  /** Reads the routes. */
  RouteListReader(RouteList list) {
    this.list = list;
    grid = list.grid();
    sources = new RouteListPlaces(list, Label.SUPPLY);
    destinations = new RouteListPlaces(list, Label.DEMAND);
    list.cells(list.source()).map(Cell::name).forEach(sources::add);
    list.cells(list.destination()).map(Cell::name).forEach(destinations::add);
    if (sources.size() == 0 || destinations.size() == 0) {
      throw new FileException("the list in " + list.range().on("") + " has no routes");
    }
    Limits.requireSize(sources.size(), destinations.size());
    rows = new int[sources.size() * destinations.size()];
    list.forEachRoute(true, this::addRoute);
  }

  private void addRoute(String from, String to, Cell cost) {
    int source = sources.add(from);
    int pair = source * destinations.size() + destinations.add(to);
    if (rows[pair] == 0) {
      rows[pair] = cost.row() + 1;
    } else {
      String what = "cost from " + Excerpt.of(sources.name(source)) + " to " + Excerpt.of(to);
      cost(pair).orElseThrow().requireAgreement(cost, what, grid);
    }
  }

  private Optional<Cell> cost(int pair) {
    return rows[pair] == 0 ? Optional.empty() : Optional.of(grid.cell(rows[pair] - 1, list.cost()));
  }

  /** Refuses a route under the end of the list, which would otherwise be closed in silence. */
  void refuseRoutesBelow() {
    for (Row row : grid.rows(list.bottom() + 1, grid.height())) {
      if (row.cell(list.cost()).isText() && !row.hasNumber()) {
        return;
      }
      if (row.cell(list.cost()).isNumber()
          && sources.has(row.text(list.source()))
          && row.cell(list.destination()).isText()
          && destinations.has(row.text(list.destination()))) {
        throw new FileException(
            "the list of routes ends in row %s, but row %s holds another; remove what lies between them"
                .formatted(list.bottom() + 1, row.index() + 1));
      }
    }
  }

  /** Returns the list with each choice of supplies and demands that fits it best. */
  List<Layout> layouts(Candidates supplies, Candidates demands) {
    List<Layout> layouts = new ArrayList<>();
    for (RouteListPlaces.Listed s : sources.withQuantities(supplies, destinations)) {
      destinations.withQuantities(demands, sources).forEach(d -> layouts.add(layout(s, d)));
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
            default -> i < m && j < n ? cost(i * n + j) : Optional.empty();
          };
        };
    long closed =
        (long) supplies.names().size() * demands.names().size()
            - Arrays.stream(rows).filter(row -> row > 0).count();
    String lacking =
        closed == 1
            ? ", and the one pair that it lacks is closed"
            : ", and the " + closed + " pairs that it lacks are closed";
    return Layout.ofTable(
        grid,
        supplies.names(),
        demands.names(),
        cells,
        Ranges.of(Optional.of(list.range()), supplies.range(), demands.range()),
        Layout.Context.inferred(
            new Captions(grid, List.of(list.head(list.cost()), grid.info().caption())),
            List.of("it is a list of routes" + (closed == 0 ? "" : lacking)),
            warningOfADepot(supplies.names(), demands.names())));
  }

  private static List<String> warningOfADepot(List<String> sources, List<String> destinations) {
    Set<String> keys = Names.keys(destinations);
    return sources.stream()
        .filter(name -> CellKind.of(name) == CellKind.TEXT && keys.contains(Names.key(name)))
        .limit(1)
        .map(
            name ->
                Excerpt.quoted(name)
                    + " is read as a source and as a separate destination, so goods cannot pass through it; a depot has no supply and no demand")
        .toList();
  }
}
