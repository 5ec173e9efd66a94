package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Estimate;
import org.trapeze.methods.Outcome;
import org.trapeze.methods.SlicedCurve;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;

/** The published methods' answers to one problem, side by side. */
public final class ComparisonReport implements Report {
  private static final int CORNERS = 4;

  private final Comparison comparison;
  private final Problem problem;
  private final Routes routes;

  /** One curve of what a method gives for a route, or with no route for the objective. */
  private record CurveRow(Outcome outcome, Optional<Route> route, Curve curve) {
    SlicedCurve outline() {
      return outcome.estimate(route).flatMap(estimate -> estimate.outline(curve)).orElseThrow();
    }
  }

  /** What a method ships on a route. A page names the route only for the first method. */
  private record ShipmentRow(Route route, Outcome.Answer answer, boolean first) {}

  /** Reports the methods that have an outcome. */
  public ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    problem = comparison.problem();
    routes = new Routes(problem);
  }

  @Override
  public Page page() {
    MethodTable methods = new MethodTable(comparison, Optional.empty(), PAGE);
    List<Table<?>> tables = new ArrayList<>(List.of(methods.table()));
    List<Outcome.Answer> shipping =
        comparison.answers().stream().filter(answer -> !answer.flows().isEmpty()).toList();
    if (!shipping.isEmpty()) {
      tables.add(routes.ifTooMany("Shipments").orElseGet(() -> shipments(methods, shipping)));
    }
    return Page.of(problem, List.of(), tables);
  }

  private Table<?> shipments(MethodTable methods, List<Outcome.Answer> answers) {
    List<ShipmentRow> rows = new ArrayList<>();
    for (Route route : routes.open()) {
      for (int k = 0; k < answers.size(); k++) {
        rows.add(new ShipmentRow(route, answers.get(k), k == 0));
      }
    }
    Table<ShipmentRow> table =
        methods.withCorners(
            Table.of("Shipments", rows)
                .shown("From", row -> row.first ? routes.from(row.route.source()) : Datum.BLANK)
                .shown("To", row -> row.first ? routes.to(row.route.destination()) : Datum.BLANK)
                .shown("Method", row -> Datum.text(row.answer.method().title())),
            row -> row.answer.estimate(Optional.of(row.route)));
    return table.noteIf(table.hasUnproven(), MethodTable.UNPROVEN);
  }

  @Override
  public Sheet rows() {
    List<String> keys = new ArrayList<>(List.of("method", "reconstruction", "quantity"));
    keys.addAll(Routes.KEYS);
    keys.addAll(List.of("curve", "t1", "t2", "t3", "t4", "height", "status", "note"));
    if (problem.network().isListed()) {
      keys.add("route");
    }
    List<Table<?>> tables = new ArrayList<>();
    for (Outcome outcome : comparison.outcomes()) {
      Datum note = Datum.text(String.join("; ", MethodTable.notes(outcome)));
      String objective = Codes.of(problem.objective());
      if (outcome instanceof Outcome.Answer answer) {
        tables.add(
            keyed(curves(answer, List.of(Optional.empty())), answer, objective)
                .stored("note", row -> note));
        List<Optional<Route>> shipped =
            answer.flows().isEmpty() ? List.of() : Rows.map(routes.all(), Optional::of);
        tables.add(
            routes.named(
                keyed(curves(answer, shipped), answer, "flow"), row -> row.route.orElseThrow()));
      } else {
        tables.add(
            keyed(Table.of("", List.of(outcome)), outcome, objective)
                .stored("status", row -> Datum.text("unanswered"))
                .stored("note", row -> note));
      }
    }
    return new Sheet("Results", keys, tables);
  }

  private static <R> Table<R> keyed(Table<R> table, Outcome outcome, String quantity) {
    return table
        .stored("method", row -> Datum.text(outcome.method().id()))
        .stored("reconstruction", row -> Datum.flag(outcome.method().isReconstruction()))
        .stored("quantity", row -> Datum.text(quantity));
  }

  private Table<CurveRow> curves(Outcome.Answer answer, List<Optional<Route>> subjects) {
    List<Curve> curves =
        problem.curves().stream()
            .filter(curve -> answer.objective().outline(curve).isPresent())
            .toList();
    List<CurveRow> rows =
        Rows.onDemand(
            subjects.size() * curves.size(),
            k ->
                new CurveRow(
                    answer, subjects.get(k / curves.size()), curves.get(k % curves.size())));
    Table<CurveRow> table = Table.of("", rows).stored("curve", row -> Datum.curve(row.curve));
    for (int k : Rows.indexes(CORNERS)) {
      table = table.stored("t" + (k + 1), row -> Datum.number(row.outline().corners().get(k)));
    }
    return table
        .stored("height", row -> Datum.number(row.outline().height()))
        .stored("status", row -> Datum.text(Codes.status(row.outline().proven())));
  }

  @Override
  public Json json() {
    return new Json(
        "trapeze-comparison",
        1,
        4,
        new Fields().put("methods", Items.of(comparison.outcomes(), this::json)));
  }

  private Fields json(Outcome outcome) {
    Fields fields =
        new Fields()
            .put("id", outcome.method().id())
            .put("name", outcome.method().title())
            .put("reconstruction", outcome.method().isReconstruction());
    if (!(outcome instanceof Outcome.Answer answer)) {
      return fields.put("reason", ((Outcome.NoAnswer) outcome).reason());
    }
    return fields
        .put("objective", corners(answer.objective()))
        .put("proven", answer.proven())
        .put("height", answer.height())
        .put(
            "flows",
            answer.flows().isEmpty()
                ? Items.texts(List.of())
                : routes.matrix((i, j) -> json(answer.flow(i, j).orElseThrow())))
        .put("notes", Items.texts(answer.notes()))
        .put("unmetDemand", answer.unmetDemand());
  }

  private Fields json(Estimate flow) {
    return corners(flow).put("proven", flow.proven());
  }

  private Fields corners(Estimate estimate) {
    return Fields.byCurve(
        problem.curves(),
        curve ->
            estimate
                .outline(curve)
                .<Node>map(outline -> Items.numbers(outline.corners()))
                .orElse(Datum.BLANK));
  }
}
