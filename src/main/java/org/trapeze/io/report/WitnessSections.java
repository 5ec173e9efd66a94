package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/** One scenario and its optimal plan, as tables of a page. */
record WitnessSections(Problem problem, Witness witness) {
  Page.Section scenario(String title) {
    Routes routes = new Routes(problem);
    Scenario scenario = witness.scenario();
    List<List<Entry>> rows = new ArrayList<>();
    for (int i = 0; i < problem.sources().size(); i++) {
      rows.add(List.of(routes.from(i), Wording.figure(scenario.supply(i)), Entry.BLANK));
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      rows.add(List.of(routes.to(j), Entry.BLANK, Wording.figure(scenario.demand(j))));
    }
    return new Page.Section(title, List.of("Place", "Supply", "Demand"), rows, List.of());
  }

  Page.Section plan(String title) {
    boolean profit = problem.objective() == Objective.PROFIT;
    List<String> header =
        List.of(
            "From",
            "To",
            "Ship",
            profit ? "Unit profit" : "Unit cost",
            profit ? "Profit" : "Cost",
            "Unit denominator");
    List<List<Entry>> rows = witness.plan().shipments().stream().map(this::row).toList();
    return new Page.Section(title, header, rows, notes());
  }

  private List<Entry> row(Shipment shipment) {
    int i = shipment.source();
    int j = shipment.destination();
    double price = witness.scenario().costs().get(i, j);
    List<Entry> row = new Routes(problem).named(new Route(i, j));
    row.add(Wording.figure(shipment.amount()));
    row.add(Wording.figure(price));
    row.add(Wording.figure(price * shipment.amount()));
    row.add(
        witness
            .scenario()
            .ratio()
            .map(ratio -> Wording.figure(ratio.denominators().get(i, j)))
            .orElse(Entry.BLANK));
    return row;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (witness.plan().shipments().isEmpty()) {
      notes.add("Nothing is shipped.");
    }
    rest("Unused supply", problem.sources(), witness::unusedSupply).ifPresent(notes::add);
    rest("Unmet demand", problem.destinations(), witness::unmetDemand).ifPresent(notes::add);
    witness
        .scenario()
        .ratio()
        .map(
            ratio ->
                "Fixed cost %s, fixed denominator %s."
                    .formatted(
                        Wording.number(ratio.fixedCost()),
                        Wording.number(ratio.fixedDenominator())))
        .ifPresent(notes::add);
    return notes;
  }

  private static Optional<String> rest(
      String what, List<Place> places, IntFunction<Double> amount) {
    String list =
        IntStream.range(0, places.size())
            .filter(k -> amount.apply(k) > 0)
            .mapToObj(k -> Wording.number(amount.apply(k)) + " at " + places.get(k).name())
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? Optional.empty() : Optional.of(what + ": " + list + ".");
  }
}
