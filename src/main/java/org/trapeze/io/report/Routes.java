package org.trapeze.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;

/** The routes of a problem, as rows and columns of a report. */
public record Routes(Problem problem) {
  /** The keys of a route's columns: its two numbers, and its two names. */
  static final List<String> KEYS =
      List.of("source", "destination", "source_name", "destination_name");

  /** A page lists up to so many routes; the other formats list them all. */
  static final int MOST_ON_A_PAGE = 400;

  /** Returns every route: as they were listed, or source by source. */
  public List<Route> all() {
    return problem.routes();
  }

  /** Returns the routes that are not forbidden. */
  public List<Route> open() {
    return all().stream().filter(this::isOpen).toList();
  }

  /** Returns whether the route is not forbidden. */
  public boolean isOpen(Route route) {
    return problem.costs().get(route.source(), route.destination()).isPresent();
  }

  /** Returns the routes that some of the plans use, in the order in which they first do. */
  static List<Route> usedBy(Stream<Plan> plans) {
    return plans.flatMap(plan -> plan.shipments().stream()).map(Routes::of).distinct().toList();
  }

  static Route of(Shipment shipment) {
    return new Route(shipment.source(), shipment.destination());
  }

  /** Starts a table with a row for each of these routes, and the columns that name it. */
  Table<Route> table(String title, List<Route> rows) {
    return named(Table.of(title, rows), route -> route);
  }

  /** Returns what stands in for a table of the routes, if they are too many for a page. */
  Optional<Table<?>> ifTooMany(String title) {
    String note =
        "They are not listed for more than " + MOST_ON_A_PAGE + " routes. CSV and JSON hold them.";
    return all().size() > MOST_ON_A_PAGE
        ? Optional.of(Table.remark(title, note))
        : Optional.empty();
  }

  /** Returns the name of the place that the routes of a row leave. */
  Datum from(int source) {
    return Datum.name(problem.sourceName(source));
  }

  /** Returns the name of the place that the routes of a column reach. */
  Datum to(int destination) {
    return Datum.name(problem.destinationName(destination));
  }

  /**
   * Adds the columns that name each row's route: From and To, and for programs all {@link #KEYS}. A
   * listed route has its number under {@code route}, in place of a source's and a destination's.
   */
  <R> Table<R> named(Table<R> table, Function<R, Route> route) {
    return numbered(table, route)
        .column("From", "source_name", row -> from(route.apply(row).source()))
        .column("To", "destination_name", row -> to(route.apply(row).destination()));
  }

  /**
   * Adds the keys by which JSON knows each row's route: {@code source} and {@code destination} in a
   * table, or else {@code route} with the names {@code from} and {@code to}.
   */
  <R> Table<R> inJson(Table<R> table, Function<R, Route> route) {
    return problem.network().isListed()
        ? numbered(table, route)
            .stored("from", row -> from(route.apply(row).source()))
            .stored("to", row -> to(route.apply(row).destination()))
        : numbered(table, route);
  }

  private <R> Table<R> numbered(Table<R> table, Function<R, Route> route) {
    return problem.network().isListed()
        ? table.stored("route", row -> Datum.index(problem.network().route(route.apply(row))))
        : table
            .stored("source", row -> Datum.index(route.apply(row).source()))
            .stored("destination", row -> Datum.index(route.apply(row).destination()));
  }

  /**
   * Returns JSON with an item for each route: one list a source for a table, or else one flat list
   * in the order of the routes.
   */
  Items matrix(BiFunction<Integer, Integer, Node> entry) {
    if (problem.network().isListed()) {
      return Items.of(all(), route -> entry.apply(route.source(), route.destination()));
    }
    List<Integer> destinations = Rows.indexes(problem.destinations().size());
    return Items.of(
        Rows.indexes(problem.sources().size()),
        i -> Items.of(destinations, j -> entry.apply(i, j)));
  }
}
