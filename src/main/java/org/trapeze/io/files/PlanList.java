package org.trapeze.io.files;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;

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

  Plan read(Problem problem, ShipmentCollector collector) {
    if (plan.isPresent()
        && rows.stream().map(row -> row.text(plan.getAsInt())).distinct().count() > 1) {
      throw new FileException("it lists several plans; keep the rows of one");
    }
    PlaceNames sources = PlaceNames.ofSources(problem);
    PlaceNames destinations = PlaceNames.ofDestinations(problem);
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
}
