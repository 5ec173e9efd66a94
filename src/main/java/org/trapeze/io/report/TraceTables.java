package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Route;
import org.trapeze.result.Outline;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.ReadOuts;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;

/** One traced curve, for programs: as JSON, and as rows for a spreadsheet. */
record TraceTables(Result result, Curve curve) {
  /** Returns it as the result file nests it under {@code formulas}. */
  Fields json() {
    Reading<Double> height = ReadOuts.of(result, curve).heightReading();
    Optional<Trace> trace = result.trace(curve);
    Fields fields = new Fields().put("height", height.value());
    for (Side side : Side.values()) {
      fields.put(
          Codes.of(side),
          Items.of(
              trace.map(found -> found.end(side).pieces()).orElse(List.of()), TraceTables::piece));
    }
    if (trace.isEmpty()) {
      return fields.putIf(
          "interpolated", !result.feasibleLevels(curve).isEmpty() || height.interpolated());
    }
    for (Side side : Side.values()) {
      lineOnly(side).ifPresent(end -> fields.put(Codes.of(side) + "Line", json(end)));
    }
    trace.get().outerFlows().ifPresent(flows -> putFlows(fields, "outerFlows", flows));
    trace
        .get()
        .exactFlows()
        .ifPresent(
            flows -> {
              putFlows(fields, "exactFlows", flows);
              fields.put(
                  "usedUpTo",
                  matrix((i, j) -> Datum.number(flows.usedUpTo(i, j).orElse(Double.NaN))));
            });
    return fields.put("unfinished", trace.get().unfinished().map(Datum::code).orElse(Datum.BLANK));
  }

  /** Adds whether something is proven, and if not, whether it is at least confirmed at points. */
  static Fields proof(Fields fields, Proof proof) {
    return fields.put("proven", proof == Proof.PROVEN).putIf("confirmed", proof == Proof.CONFIRMED);
  }

  /** Returns an end that was traced as a line through solved levels, and has no formula. */
  private Optional<TracedEnd> lineOnly(Side side) {
    return result.trace(curve).map(trace -> trace.end(side)).filter(end -> end.pieces().isEmpty());
  }

  private static Fields json(TracedEnd end) {
    return proof(new Fields().put("points", line(end.outline())), end.proof())
        .put("interpolated", true);
  }

  private static Fields piece(Piece piece) {
    Items coefficients = Items.numbers(List.of(piece.c0(), piece.c1(), piece.c2()));
    return proof(
        new Fields()
            .put("from", piece.from())
            .put("to", piece.to())
            .put("coefficients", coefficients),
        piece.proof());
  }

  private void putFlows(Fields fields, String key, TracedFlows flows) {
    fields
        .put(
            key,
            matrix(
                (i, j) ->
                    new Fields()
                        .put("min", line(flows.outline(i, j, Side.MIN)))
                        .put("max", line(flows.outline(i, j, Side.MAX)))))
        .putIf(key + "Interpolated", !flows.refined())
        .putIf(key + "Confirmed", flows.proof() == Proof.CONFIRMED)
        .putIf(key + "Unproven", flows.proof() == Proof.UNPROVEN);
  }

  private static Items line(Outline outline) {
    return Items.of(
        outline.points(), point -> Items.numbers(List.of(point.alpha(), point.value())));
  }

  private Items matrix(BiFunction<Integer, Integer, Node> entry) {
    return new Routes(result.problem()).matrix(entry);
  }

  private record Corner(Route route, Side side, Outline.Point point) {}

  /**
   * Returns a row for each corner of each line, and for the level up to which each route is used.
   */
  List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    Optional<Trace> trace = result.trace(curve);
    for (Side side : Side.values()) {
      lineOnly(side).ifPresent(end -> tables.add(objectiveLine(side, end)));
    }
    trace
        .flatMap(Trace::outerFlows)
        .ifPresent(flows -> tables.add(flowLines("outerFlowLine", flows)));
    trace
        .flatMap(Trace::exactFlows)
        .ifPresent(
            flows -> tables.addAll(List.of(flowLines("exactFlowLine", flows), degrees(flows))));
    return tables;
  }

  private Table<?> objectiveLine(Side side, TracedEnd end) {
    return keyed(
            Table.of("", end.outline().points()),
            Codes.of(result.problem().objective()) + "Line",
            end.proof(),
            /* interpolated= */ true)
        .stored("alpha", point -> Datum.number(point.alpha()))
        .stored(Codes.of(side), point -> Datum.number(point.value()));
  }

  private Table<?> flowLines(String quantity, TracedFlows flows) {
    Routes routes = new Routes(result.problem());
    List<Corner> corners = new ArrayList<>();
    for (Route route : routes.all()) {
      for (Side side : Side.values()) {
        flows
            .outline(route.source(), route.destination(), side)
            .points()
            .forEach(point -> corners.add(new Corner(route, side, point)));
      }
    }
    return keyed(
            routes.named(Table.of("", corners), Corner::route),
            quantity,
            flows.proof(),
            !flows.refined())
        .stored("alpha", corner -> Datum.number(corner.point.alpha()))
        .stored(
            "min",
            corner -> corner.side == Side.MIN ? Datum.number(corner.point.value()) : Datum.BLANK)
        .stored(
            "max",
            corner -> corner.side == Side.MAX ? Datum.number(corner.point.value()) : Datum.BLANK);
  }

  private Table<?> degrees(TracedFlows flows) {
    Routes routes = new Routes(result.problem());
    return keyed(routes.table("", routes.all()), "usedUpTo", flows.proof(), !flows.refined())
        .stored(
            "alpha",
            route ->
                Datum.number(
                    flows.usedUpTo(route.source(), route.destination()).orElse(Double.NaN)));
  }

  private <R> Table<R> keyed(Table<R> table, String quantity, Proof proof, boolean interpolated) {
    Table<R> keyed =
        table
            .stored("curve", row -> Datum.curve(curve))
            .stored("quantity", row -> Datum.text(quantity))
            .stored("status", row -> Datum.code(proof));
    return interpolated ? keyed.stored("interpolated", row -> Datum.flag(true)) : keyed;
  }
}
