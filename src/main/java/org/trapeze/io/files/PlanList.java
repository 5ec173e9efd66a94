package org.trapeze.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Route;

/**
 * A plan with one shipment a row. A route that is not listed carries nothing.
 *
 * @param rows the rows below the header
 * @param from the column of the sources
 * @param to the column of the destinations
 * @param amount the column of the amounts
 * @param plan the column that says which plan a row belongs to, as Trapeze's own exports have it
 */
record PlanList(List<Row> rows, int from, int to, int amount, OptionalInt plan) {
  private static final Pattern BETWEEN_NAMES =
      Pattern.compile("\\s*(->|→|\\p{Pd})\\s*|\\s+to\\s+|\\s+");

  /** Finds a list by its header, or by rows that all hold two names and an amount. */
  static Optional<PlanList> find(Grid grid) {
    List<Row> rows = grid.rows();
    for (int k = 0; k < rows.size() && !rows.get(k).hasNumber(); k++) {
      Row header = rows.get(k);
      // Trapeze's own exports number the places as well. Their names are the safer guide.
      OptionalInt from = column(header, "source_name"::equals, Label.FROM::is);
      OptionalInt to = column(header, "destination_name"::equals, Label.TO::is);
      OptionalInt amount =
          column(
              header,
              Label.SHIPMENTS::is,
              text -> Label.PLAN.occursIn(text) && !"plan".equals(text));
      if (from.isPresent() && to.isPresent() && amount.isPresent()) {
        return Optional.of(
            new PlanList(
                rows.subList(k + 1, rows.size()),
                from.getAsInt(),
                to.getAsInt(),
                amount.getAsInt(),
                column(header, "plan"::equals)));
      }
    }
    Optional<Row> shipment = rows.stream().filter(PlanList::isShipment).findFirst();
    if (shipment.isEmpty() || rows.stream().anyMatch(row -> row.numbers().count() > 1)) {
      return Optional.empty();
    }
    Row first = shipment.get();
    return Optional.of(
        new PlanList(
            rows,
            first.filled(0).column(),
            first.filled(1).column(),
            first.filled(2).column(),
            OptionalInt.empty()));
  }

  private static boolean isShipment(Row row) {
    return row.size() == 3 && row.filled(0).isText() && row.filled(1).isText() && row.hasNumber();
  }

  private static OptionalInt column(Row header, Predicate<String> best, Predicate<String> other) {
    OptionalInt column = column(header, best);
    return column.isPresent() ? column : column(header, other);
  }

  private static OptionalInt column(Row header, Predicate<String> heading) {
    return header
        .cells()
        .filter(cell -> heading.test(cell.text()))
        .mapToInt(Cell::column)
        .findFirst();
  }

  Plan read(ShipmentCollector collector) {
    if (plan.isPresent()
        && rows.stream().map(row -> row.text(plan.getAsInt())).distinct().count() > 1) {
      throw new FileException("it lists several plans; keep the rows of one");
    }
    PlaceNames sources = collector.sources();
    PlaceNames destinations = collector.destinations();
    for (Row row : rows) {
      boolean namesAPlace = sources.has(row.cell(from)) || destinations.has(row.cell(to));
      boolean isTotalOrNote = PlanMatrix.isMargin(row.first()) || !row.hasNumber();
      if (namesAPlace || !isTotalOrNote) {
        collector.attempt(
            () ->
                collector.ship(
                    sources.find(row.cell(from), -1),
                    destinations.find(row.cell(to), -1),
                    row.cell(amount)));
      } else if (!row.hasNumber()) {
        collector.passOver(row);
      }
    }
    return collector.toPlan();
  }

  /**
   * Reads a list that has both names of a route in one cell, if the sheet is one: "Novi Sad Graz
   * 7", or "Niš to Graz: 7". Only the problem's names can tell where the first name ends.
   */
  static Optional<Plan> readTyped(Grid grid, ShipmentCollector collector) {
    List<Row> rows = grid.rows().stream().filter(Row::hasNumber).toList();
    if (rows.stream().anyMatch(row -> row.size() != 2 || collector.sources().has(row.first()))
        || rows.stream().allMatch(row -> routes(row.first(), collector).isEmpty())) {
      return Optional.empty();
    }
    grid.rows().stream().filter(row -> !row.hasNumber()).forEach(collector::passOver);
    rows.forEach(row -> collector.attempt(() -> shipTyped(row, collector)));
    return Optional.of(collector.toPlan());
  }

  private static void shipTyped(Row row, ShipmentCollector collector) {
    List<Route> routes = routes(row.first(), collector);
    if (routes.size() != 1) {
      String cause =
          routes.isEmpty()
              ? "is not a source followed by a destination"
              : "fits several routes; put a comma between the names";
      throw new FileException(row.first().describe() + ", which " + cause);
    }
    collector.ship(routes.get(0).source(), routes.get(0).destination(), row.last());
  }

  private static List<Route> routes(Cell cell, ShipmentCollector collector) {
    String text = cell.text().replaceFirst("\\s*[:=]$", "");
    List<Route> routes = new ArrayList<>();
    for (Matcher gap = BETWEEN_NAMES.matcher(text); gap.find(); ) {
      for (int i : collector.sources().called(text.substring(0, gap.start()))) {
        collector
            .destinations()
            .called(text.substring(gap.end()))
            .forEach(j -> routes.add(new Route(i, j)));
      }
    }
    return routes;
  }
}
