package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Row;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;

/**
 * A plan as people type it, with both names of a route in one cell: "Novi Sad Graz 7", or "Niš to
 * Graz: 7". Only the problem's names can tell where the first name ends.
 */
final class PlanLines {
  private static final Pattern BETWEEN_NAMES =
      Pattern.compile("\\s*(->|→|\\p{Pd})\\s*|\\s+to\\s+|\\s+");

  private final Grid grid;
  private final List<Row> rows;
  private final PlaceNames sources;
  private final PlaceNames destinations;

  PlanLines(Problem problem, Grid grid) {
    this.grid = grid;
    rows = grid.rows().stream().filter(Row::hasNumber).toList();
    sources = PlaceNames.ofSources(problem);
    destinations = PlaceNames.ofDestinations(problem);
  }

  /** Returns whether every row is a text and an amount, and some text names a route. */
  boolean fits() {
    return rows.stream().allMatch(row -> row.size() == 2 && !sources.has(row.first()))
        && rows.stream().anyMatch(row -> !routes(row.first()).isEmpty());
  }

  Plan read(ShipmentCollector collector) {
    grid.rows().stream().filter(row -> !row.hasNumber()).forEach(collector::passOver);
    for (Row row : rows) {
      collector.attempt(
          () -> {
            List<Route> routes = routes(row.first());
            if (routes.size() != 1) {
              throw new FileException(
                  row.first().describe()
                      + (routes.isEmpty()
                          ? ", which is not a source followed by a destination"
                          : ", which fits several routes; put a comma between the names"));
            }
            collector.ship(routes.get(0).source(), routes.get(0).destination(), row.last());
          });
    }
    return collector.toPlan();
  }

  private List<Route> routes(Cell cell) {
    String text = cell.text().replaceFirst("\\s*[:=]$", "");
    List<Route> routes = new ArrayList<>();
    for (Matcher gap = BETWEEN_NAMES.matcher(text); gap.find(); ) {
      for (int i : sources.called(text.substring(0, gap.start()))) {
        destinations.called(text.substring(gap.end())).forEach(j -> routes.add(new Route(i, j)));
      }
    }
    return routes;
  }
}
