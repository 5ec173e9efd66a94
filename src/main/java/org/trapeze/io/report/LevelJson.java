package org.trapeze.io.report;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Bottleneck;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * The levels of a result and its shortfall, as the result file nests them.
 *
 * @param withFlowWitnesses whether the scenarios behind the exact flows are wanted
 */
record LevelJson(ReportedResult reported, boolean withFlowWitnesses) {
  private Problem problem() {
    return reported.problem();
  }

  /** Returns the ends of the objective with their witnesses, and the envelopes. */
  Fields inFull(LevelRow row) {
    Fields fields = start(row);
    row.feasible()
        .ifPresent(
            level -> {
              fields.put("objective", ends(level.objective(), this::end));
              level.outerFlows().ifPresent(flows -> fields.put("outerFlows", outerFlows(flows)));
              level.exactFlows().ifPresent(flows -> fields.put("exactFlows", exactFlows(flows)));
            });
    return fields;
  }

  /** Returns the range of the objective, and the use of each route. */
  Fields withRouteUse(LevelRow row) {
    Fields fields = start(row);
    if (row.feasible().isEmpty()) {
      return fields;
    }
    Range range = row.feasible().get().objective();
    double min = range.min().value();
    fields.put(
        "range",
        new Fields()
            .put("min", min)
            .put("max", Math.max(min, range.max().value()))
            .put("proven", range.proven()));
    fields.put("unmetDemand", ends(range, end -> Datum.number(end.witness().totalUnmetDemand())));
    if (problem().objective().hasFlows()) {
      fields.put("routeUse", matrix((i, j) -> new RouteFlow(row, new Route(i, j)).used()));
    }
    return fields;
  }

  private Fields start(LevelRow row) {
    Fields fields =
        new Fields().put("alpha", row.alpha()).put("feasible", row.feasible().isPresent());
    reported
        .shortfall(row)
        .ifPresent(
            range ->
                fields.put(
                    "shortfall", new Fields().put("min", range.low()).put("max", range.high())));
    return fields;
  }

  private static Fields ends(Range range, Function<End, Node> node) {
    return new Fields().put("min", node.apply(range.min())).put("max", node.apply(range.max()));
  }

  private Fields end(End end) {
    return new Fields()
        .put("value", end.value())
        .put("bound", end.bound())
        .put("proven", end.proven())
        .put("unmetDemand", end.witness().totalUnmetDemand())
        .put(
            "penalty",
            problem().has(Parameter.PENALTY)
                ? Datum.number(end.witness().penalties())
                : Datum.BLANK)
        .put("witness", witness(end.witness(), /* withCosts= */ false));
  }

  private Fields witness(Witness witness, boolean withCosts) {
    Scenario scenario = witness.scenario();
    return new Fields()
        .put("supplies", Items.numbers(scenario.supplies()))
        .put("demands", Items.numbers(scenario.demands()))
        .put(
            "capacities",
            scenario.has(Parameter.CAPACITY) ? numbers(scenario.capacities()::get) : Datum.BLANK)
        .put("depotCapacities", ofPlaces(scenario, Parameter.DEPOT_CAPACITY))
        .put("penalties", ofPlaces(scenario, Parameter.PENALTY))
        .put("costs", withCosts ? numbers(scenario.costs()::get) : Datum.BLANK)
        .put("plan", ShippingList.json(problem(), witness.plan()))
        .put("full", LimitTables.json(problem(), witness));
  }

  /** A place without such a number has null, and a problem without any has no list. */
  private static Node ofPlaces(Scenario scenario, Parameter kind) {
    return scenario.has(kind)
        ? Items.of(
            Rows.indexes(scenario.network().count(kind)),
            index -> Datum.number(scenario.get(kind, index)))
        : Datum.BLANK;
  }

  private Fields outerFlows(OuterFlows flows) {
    return new Fields()
        .put("min", numbers(flows.min()::get))
        .put("max", numbers(flows.max()::get))
        .put("proven", flows.proven());
  }

  private Fields exactFlows(ExactFlows flows) {
    Fields fields = new Fields();
    putEnds(fields, "", flows, end -> Datum.number(end.value()));
    putEnds(fields, "Bound", flows, end -> Datum.number(end.bound()));
    fields.put("proven", flows.proven());
    if (withFlowWitnesses) {
      putEnds(fields, "Witness", flows, end -> witness(end.witness(), /* withCosts= */ true));
    }
    return fields;
  }

  private void putEnds(Fields fields, String suffix, ExactFlows flows, Function<End, Node> node) {
    for (Side side : Side.values()) {
      fields.put(
          Codes.of(side) + suffix, matrix((i, j) -> node.apply(flows.range(i, j).end(side))));
    }
  }

  private Items numbers(RouteTable.Entries entries) {
    return matrix((i, j) -> Datum.number(entries.at(i, j)));
  }

  private Items matrix(BiFunction<Integer, Integer, Node> entry) {
    return new Routes(problem()).matrix(entry);
  }

  /** Returns each curve's shortfall, apart from its amounts at the levels. */
  Fields shortfalls() {
    Result result = reported.result();
    return Fields.byCurve(
        result.problem().curves().stream().filter(result.shortfalls()::containsKey).toList(),
        curve -> shortfall(result.shortfall(curve).orElseThrow()));
  }

  private Fields shortfall(Shortfall shortfall) {
    Fields fields = new Fields().put("certainty", shortfall.certainty());
    shortfall.bottleneck().ifPresent(cut -> fields.put("bottleneck", bottleneck(cut)));
    shortfall
        .scenarios()
        .ifPresent(
            scenarios ->
                fields
                    .put("counted", Datum.code(scenarios.counted()))
                    .put("leftOut", Datum.code(scenarios.leftOut())));
    return fields;
  }

  private Fields bottleneck(Bottleneck cut) {
    return new Fields()
        .put("sources", Items.of(cut.sources(), Datum::index))
        .put("depots", Items.of(cut.depots(), Datum::index))
        .put("routes", new Routes(problem()).inJson(Table.of("", cut.routes()), route -> route))
        .put("destinations", Items.of(cut.destinations(), Datum::index));
  }
}
