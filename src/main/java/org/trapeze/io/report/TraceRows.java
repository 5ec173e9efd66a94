package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Route;
import org.trapeze.result.Outline;
import org.trapeze.result.Proof;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;

/**
 * The lines of one traced curve for a spreadsheet: a row for each corner, and for each route the
 * level up to which it is used.
 */
record TraceRows(Result result, Curve curve) {
  private record Corner(Route route, Side side, Outline.Point point) {}

  List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    for (Trace trace : result.trace(curve).stream().toList()) {
      for (Side side : Side.values()) {
        if (trace.end(side).pieces().isEmpty()) {
          tables.add(objectiveLine(side, trace.end(side)));
        }
      }
      trace.outerFlows().ifPresent(flows -> tables.add(flowLines("outerFlowLine", flows)));
      trace
          .exactFlows()
          .ifPresent(
              flows -> tables.addAll(List.of(flowLines("exactFlowLine", flows), degrees(flows))));
    }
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
