package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Side;
import org.trapeze.wording.Terms;

/** The envelopes of the shipments: of many routes at one level, or of one route at every level. */
public final class FlowTables {

  private final ReportedResult reported;
  private final Routes routes;

  /** Lists the envelopes that were asked for. */
  public FlowTables(ReportedResult reported) {
    this.reported = reported;
    routes = new Routes(reported.problem());
  }

  /** Returns the given routes at one level, with whether optimal plans use each. */
  public Table<RouteFlow> atLevel(LevelRow level, List<Route> listed) {
    Table<RouteFlow> table = named("Routes" + level.where(reported.numerals()), level, listed);
    if (reported.flows().hasExact()) {
      RouteRanking ranking = new RouteRanking(reported.result(), level.curve());
      table =
          table
              .shown("Exact envelope", row -> row.exactRange(reported.numerals()))
              .shown("Used", RouteFlow::used);
      if (!reported.problem().isCrisp()) {
        table = table.shown("Up to α", row -> ranking.degree(row.route(), reported.numerals()));
      }
    }
    if (reported.flows().hasOuter()) {
      table = table.shown("Outer envelope", RouteFlow::outerRange);
    }
    return table.shownIn(SCREEN, "Status", row -> row.status(reported));
  }

  /** Returns one route at every level that was asked for. */
  public Table<RouteFlow> ofRoute(Route route) {
    List<RouteFlow> rows = Rows.map(reported.askedLevels(), level -> new RouteFlow(level, route));
    Table<RouteFlow> table =
        LevelRow.named(
            Table.of("Shipment " + Terms.route(reported.problem(), route), rows), RouteFlow::level);
    if (reported.flows().hasExact()) {
      table =
          table
              .column("Exact min", "exact_min", row -> row.exactEnd(Side.MIN))
              .column("Exact max", "exact_max", row -> row.exactEnd(Side.MAX))
              .shown("Used", row -> row.level().feasible().isPresent() ? row.used() : Datum.BLANK);
    }
    if (reported.flows().hasOuter()) {
      table =
          table
              .column("Outer min", "outer_min", row -> row.outerEnd(Side.MIN))
              .column("Outer max", "outer_max", row -> row.outerEnd(Side.MAX));
    }
    return table.shownIn(SCREEN, "Status", row -> row.status(reported));
  }

  /** Returns one row for each route of each envelope that the level has, for a spreadsheet. */
  List<Table<?>> rows(LevelRow level) {
    Table<RouteFlow> all = LevelRow.named(named("", level, routes.all()), RouteFlow::level);
    List<Table<?>> tables = new ArrayList<>();
    if (level.feasible().flatMap(Level.Feasible::outerFlows).isPresent()) {
      tables.add(
          all.stored("quantity", row -> Datum.text("outerFlow"))
              .stored("min", row -> row.outerEnd(Side.MIN))
              .stored("max", row -> row.outerEnd(Side.MAX))
              .stored("status", row -> Datum.text(Codes.status(row.isOuterProven()))));
    }
    if (level.feasible().flatMap(Level.Feasible::exactFlows).isPresent()) {
      tables.add(
          all.stored("quantity", row -> Datum.text("exactFlow"))
              .stored("min", row -> row.exactEnd(Side.MIN))
              .stored("max", row -> row.exactEnd(Side.MAX))
              .stored("min_bound", row -> Datum.number(row.exact().orElseThrow().min().bound()))
              .stored("max_bound", row -> Datum.number(row.exact().orElseThrow().max().bound()))
              .stored("status", row -> Datum.text(Codes.status(row.exact().orElseThrow().proven())))
              .stored("note", RouteFlow::used));
    }
    return tables;
  }

  private Table<RouteFlow> named(String title, LevelRow level, List<Route> listed) {
    return routes.named(
        Table.of(title, Rows.map(listed, route -> new RouteFlow(level, route))), RouteFlow::route);
  }
}
