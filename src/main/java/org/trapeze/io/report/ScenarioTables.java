package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The scenario of a witness, with its plan, as tables. */
public record ScenarioTables(Problem problem, Witness witness) {
  /** A wider table would be slow to build at every move of the slider, and too wide to read. */
  private static final int MOST_COLUMNS = 30;

  private static final int LONGEST_HEADING = 28;

  /**
   * Returns one row for each source's supply, each capacity of a depot, and each destination's
   * demand with its penalty.
   */
  Table<PlaceRow> quantities(String title) {
    Scenario scenario = witness.scenario();
    List<PlaceRow> rows = new ArrayList<>();
    for (Parameter kind : List.of(Parameter.SUPPLY, Parameter.DEPOT_CAPACITY, Parameter.DEMAND)) {
      IntStream.range(0, problem.network().count(kind))
          .filter(index -> problem.number(kind, index).isPresent())
          .forEach(index -> rows.add(new PlaceRow(kind, index)));
    }
    Table<PlaceRow> table =
        Table.of(title, rows)
            .shown("Place", this::name)
            .shown("Supply", row -> amount(row, Parameter.SUPPLY));
    if (scenario.has(Parameter.DEPOT_CAPACITY)) {
      table = table.shown("Capacity", row -> amount(row, Parameter.DEPOT_CAPACITY));
    }
    table =
        table
            .shown("Demand", row -> amount(row, Parameter.DEMAND))
            .stored("item", row -> Datum.code(row.kind))
            .stored("source_name", row -> row.kind == Parameter.DEMAND ? Datum.BLANK : name(row))
            .stored(
                "destination_name", row -> row.kind == Parameter.DEMAND ? name(row) : Datum.BLANK)
            .stored("amount", row -> amount(row, row.kind));
    return scenario.has(Parameter.PENALTY)
        ? table.column("Penalty", "per_unit", this::penalty)
        : table;
  }

  /** A supply, a depot's capacity or a demand, by its index among those of its kind. */
  record PlaceRow(Parameter kind, int index) {}

  private Datum name(PlaceRow row) {
    return Datum.name(
        switch (row.kind) {
          case SUPPLY -> problem.sourceName(row.index);
          case DEPOT_CAPACITY -> problem.depots().get(row.index).name();
          default -> problem.destinationName(row.index);
        });
  }

  private Datum amount(PlaceRow row, Parameter column) {
    return row.kind == column
        ? Datum.number(witness.scenario().get(column, row.index))
        : Datum.BLANK;
  }

  private Datum penalty(PlaceRow row) {
    return row.kind == Parameter.DEMAND ? given(Parameter.PENALTY, row.index) : Datum.BLANK;
  }

  private Datum given(Parameter kind, int index) {
    return problem.number(kind, index).isPresent()
        ? Datum.number(witness.scenario().get(kind, index))
        : Datum.BLANK;
  }

  /** Returns one row for each route whose capacity is uncertain, with the one that was chosen. */
  Table<Route> capacities(String title) {
    Network network = problem.network();
    IntPredicate isUncertain =
        route -> problem.number(Parameter.CAPACITY, route).filter(n -> !n.isCrisp()).isPresent();
    List<Route> uncertain =
        IntStream.range(0, problem.has(Parameter.CAPACITY) ? network.routes() : 0)
            .filter(isUncertain)
            .mapToObj(network::cell)
            .toList();
    return new Routes(problem)
        .table(title, uncertain)
        .column("Capacity", "amount", route -> given(Parameter.CAPACITY, network.route(route)))
        .stored("item", route -> Datum.code(Parameter.CAPACITY));
  }

  /** Returns every route of a network with its numbers, and what the plan puts on it. */
  private Table<Route> byRoute(String title) {
    Routes routes = new Routes(problem);
    Network network = problem.network();
    Table<Route> table =
        routes
            .table(title, network.isListed() ? routes.all() : routes.open())
            .shown(
                "Unit " + Terms.rate(problem.objective()),
                route -> given(Parameter.COST, network.route(route)));
    for (Parameter kind : List.of(Parameter.CAPACITY, Parameter.MINIMUM)) {
      if (problem.has(kind)) {
        table = table.shown(Sentence.title(kind), route -> given(kind, network.route(route)));
      }
    }
    return table.shown(
        "Ship",
        route -> {
          double amount = witness.plan().amount(route.source(), route.destination());
          return Datum.number(amount).in(amount > 0 ? Tone.STRONG : Tone.MUTED);
        });
  }

  /** Returns a network's places and then its routes, with the columns of both. */
  private Table<Integer> placesAndRoutes() {
    Table<PlaceRow> places = quantities("");
    Table<Route> routes = byRoute("");
    int first = places.size();
    Table<Integer> table =
        Table.of("Places and routes", Rows.indexes(first + routes.size()))
            .shown(
                "Place or route",
                k ->
                    k < first
                        ? name(places.rows().get(k))
                        : Datum.text(
                            Sentence.capitalised(
                                Terms.route(problem, routes.rows().get(k - first)))));
    List<String> headings =
        Stream.concat(
                places.headings(SCREEN).stream().skip(1), routes.headings(SCREEN).stream().skip(2))
            .distinct()
            .toList();
    for (String heading : headings) {
      table =
          table.shown(
              heading,
              k -> k < first ? datum(places, k, heading) : datum(routes, k - first, heading));
    }
    return table;
  }

  private static <R> Datum datum(Table<R> table, int row, String heading) {
    return table.columns().stream()
        .filter(column -> column.heading().equals(heading))
        .findFirst()
        .map(column -> column.datum().apply(table.rows().get(row)))
        .orElse(Datum.BLANK);
  }

  /**
   * Sets out every supply, demand, amount and unit cost for the window: like the problem's matrix
   * if that is a narrow plain table, or else route by route. The title says what an entry holds.
   */
  public Table<?> onScreen() {
    if (problem.isNetwork()) {
      return placesAndRoutes();
    }
    Scenario scenario = witness.scenario();
    Routes routes = new Routes(problem);
    String legend =
        scenario.ratio().isPresent()
            ? "Amount, cost c and denominator d"
            : "Amount × " + Terms.noun(problem.objective());
    if (problem.destinations().size() <= MOST_COLUMNS) {
      return new Matrix(problem, name -> Excerpt.label(name, LONGEST_HEADING))
          .of("Scenario", this::amountAndCost, supplies(), demands())
          .titled(legend);
    }
    return Table.of(legend, routes.all())
        .shown("From", route -> routes.from(route.source()))
        .shown("Supply", route -> Datum.number(scenario.supply(route.source())))
        .shown("To", route -> routes.to(route.destination()))
        .shown("Demand", route -> Datum.number(scenario.demand(route.destination())))
        .shown(legend, route -> amountAndCost(route.source(), route.destination()));
  }

  /** Returns the scenario in the layout of a problem, and then its plan and total, for copying. */
  public List<Table<?>> matrices() {
    if (problem.isNetwork()) {
      return List.of(quantities(""), byRoute(""), totals(new LinkedHashMap<>()));
    }
    Matrix matrix = new Matrix(problem, UnaryOperator.identity());
    Scenario scenario = witness.scenario();
    String rate = Sentence.capitalised(Terms.rate(problem.objective()));
    List<Table<?>> tables = new ArrayList<>();
    Map<String, Double> figures = new LinkedHashMap<>();
    tables.add(matrix.of(rate, rates(scenario.costs()), supplies(), demands()));
    scenario
        .ratio()
        .ifPresent(
            terms -> {
              tables.add(
                  matrix.of("Denominator", rates(terms.denominators()), supplies(), demands()));
              figures.put("Fixed cost", terms.fixedCost());
              figures.put("Fixed denominator", terms.fixedDenominator());
            });
    tables.add(
        matrix.of(
            "Plan",
            (i, j) -> Datum.number(witness.plan().amount(i, j)),
            new Matrix.Margin("Unused supply", witness::unusedSupply),
            new Matrix.Margin("Unmet demand", witness::unmetDemand)));
    tables.add(totals(figures));
    return tables;
  }

  /** Adds the penalties and the objective to the figures. */
  private Table<?> totals(Map<String, Double> figures) {
    if (problem.has(Parameter.PENALTY)) {
      figures.put("Penalties", witness.penalties());
    }
    figures.put(Terms.quantity(problem.objective()), witness.objective());
    return Table.of("", List.copyOf(figures.entrySet()))
        .shown("Figure", figure -> Datum.text(figure.getKey()))
        .shown("Value", figure -> Datum.number(figure.getValue()));
  }

  private Matrix.Margin supplies() {
    return new Matrix.Margin("Supply", witness.scenario()::supply);
  }

  private Matrix.Margin demands() {
    return new Matrix.Margin("Demand", witness.scenario()::demand);
  }

  private static BiFunction<Integer, Integer, Datum> rates(RouteTable table) {
    return (i, j) ->
        table.isOpen(i, j) ? Datum.number(table.get(i, j)) : Datum.text(Notation.FORBIDDEN);
  }

  private Datum amountAndCost(int i, int j) {
    Scenario scenario = witness.scenario();
    if (!scenario.costs().isOpen(i, j)) {
      return Datum.text("forbidden").in(Tone.MUTED);
    }
    String cost = SCREEN.number(scenario.costs().get(i, j));
    String rate =
        scenario
            .ratio()
            .map(r -> " at c " + cost + ", d " + SCREEN.number(r.denominators().get(i, j)))
            .orElse(" × " + cost);
    double amount = witness.plan().amount(i, j);
    return Datum.text(SCREEN.number(amount) + rate).in(amount > 0 ? Tone.STRONG : Tone.MUTED);
  }
}
