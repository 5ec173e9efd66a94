package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/** The scenario and the plan behind each end of the objective, as tidy rows. */
final class WitnessRows {
  private static final List<String> HEADER =
      List.of(
          "curve", "alpha", "end", "item", "source_name", "destination_name", "amount", "per_unit");

  private WitnessRows() {}

  static Stream<List<Entry>> of(Result result) {
    Routes routes = new Routes(result.problem());
    List<List<Entry>> rows = new ArrayList<>(List.of(Entry.texts(HEADER)));
    for (Curve curve : result.problem().curves()) {
      for (Level.Feasible level : result.feasibleLevels(curve)) {
        for (Side side : Side.values()) {
          List<Entry> key =
              List.of(
                  Entry.text(Codes.of(curve)),
                  Entry.number(level.alpha()),
                  Entry.text(Codes.of(side)));
          items(routes, level.objective().end(side).witness())
              .forEach(item -> rows.add(Stream.concat(key.stream(), item.stream()).toList()));
        }
      }
    }
    return rows.stream();
  }

  private static List<List<Entry>> items(Routes routes, Witness witness) {
    Scenario scenario = witness.scenario();
    List<List<Entry>> items = new ArrayList<>();
    for (int i = 0; i < scenario.costs().sources(); i++) {
      items.add(item("supply", routes.from(i), Entry.BLANK, scenario.supply(i), Double.NaN));
    }
    for (int j = 0; j < scenario.costs().destinations(); j++) {
      items.add(item("demand", Entry.BLANK, routes.to(j), scenario.demand(j), Double.NaN));
    }
    for (Shipment s : witness.plan().shipments()) {
      double price = scenario.costs().get(s.source(), s.destination());
      items.add(
          item("shipment", routes.from(s.source()), routes.to(s.destination()), s.amount(), price));
    }
    return items;
  }

  private static List<Entry> item(String kind, Entry from, Entry to, double amount, double price) {
    return List.of(Entry.text(kind), from, to, Entry.number(amount), Entry.number(price));
  }
}
