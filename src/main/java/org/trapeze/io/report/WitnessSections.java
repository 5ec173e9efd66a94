package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trapeze.io.table.Entry;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** One scenario and its optimal plan, as tables of a page. */
record WitnessSections(Problem problem, Witness witness) {
  Page.Section scenario(String title) {
    Routes routes = new Routes(problem);
    Scenario scenario = witness.scenario();
    List<List<Entry>> rows = new ArrayList<>();
    for (int i = 0; i < problem.sources().size(); i++) {
      rows.add(List.of(routes.from(i), Page.number(scenario.supply(i)), Entry.BLANK));
    }
    for (int j = 0; j < problem.destinations().size(); j++) {
      rows.add(List.of(routes.to(j), Entry.BLANK, Page.number(scenario.demand(j))));
    }
    return new Page.Section(title, List.of("Place", "Supply", "Demand"), rows, List.of());
  }

  Page.Section plan(String title) {
    String rate = Terms.rate(problem.objective());
    List<String> header =
        List.of(
            "From", "To", "Ship", "Unit " + rate, Sentence.capitalised(rate), "Unit denominator");
    List<List<Entry>> rows = witness.plan().shipments().stream().map(this::row).toList();
    return new Page.Section(title, header, rows, notes());
  }

  private List<Entry> row(Shipment shipment) {
    int i = shipment.source();
    int j = shipment.destination();
    double price = witness.scenario().costs().get(i, j);
    List<Entry> row = new Routes(problem).named(new Route(i, j));
    row.add(Page.number(shipment.amount()));
    row.add(Page.number(price));
    row.add(Page.number(price * shipment.amount()));
    row.add(
        witness
            .scenario()
            .ratio()
            .map(ratio -> Page.number(ratio.denominators().get(i, j)))
            .orElse(Entry.BLANK));
    return row;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (witness.plan().shipments().isEmpty()) {
      notes.add("Nothing is shipped.");
    }
    LeftOver.of(problem, witness, PAGE, UnaryOperator.identity())
        .forEach(leftOver -> notes.add(leftOver.sentence(Integer.MAX_VALUE)));
    witness
        .scenario()
        .ratio()
        .map(
            ratio ->
                "Fixed cost %s, fixed denominator %s."
                    .formatted(
                        PAGE.number(ratio.fixedCost()), PAGE.number(ratio.fixedDenominator())))
        .ifPresent(notes::add);
    return notes;
  }
}
