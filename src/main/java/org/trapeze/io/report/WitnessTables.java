package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.wording.Terms;

/** The scenario and the plan behind each end of the objective at one level. */
record WitnessTables(Problem problem, LevelRow level) {
  /** The columns of a workbook's sheet of witnesses. */
  static final List<String> KEYS =
      List.of(
          "curve", "alpha", "end", "item", "source_name", "destination_name", "amount", "per_unit");

  /** Returns the scenario and the plan of each end, or none if the level is infeasible. */
  List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    for (Level.Feasible feasible : level.feasible().stream().toList()) {
      for (Side side : Side.values()) {
        Witness witness = feasible.objective().end(side).witness();
        String title =
            Terms.end(problem.objective(), side)
                + level.where(PAGE)
                + ": "
                + Datum.end(feasible.objective(), side).text(PAGE);
        ScenarioTables scenario = new ScenarioTables(problem, witness);
        tables.add(keyed(scenario.quantities(title), side));
        Table<Route> capacities = scenario.capacities("Its capacities, where they are uncertain");
        if (capacities.size() > 0) {
          tables.add(keyed(capacities, side));
        }
        tables.add(
            keyed(ShippingList.priced("Its optimal plan", problem, witness, PAGE), side)
                .stored("item", row -> Datum.text("shipment")));
      }
    }
    return tables;
  }

  private <R> Table<R> keyed(Table<R> table, Side side) {
    return table
        .stored("curve", row -> Datum.curve(level.curve()))
        .stored("alpha", row -> Datum.number(level.alpha()))
        .stored("end", row -> Datum.code(side));
  }
}
