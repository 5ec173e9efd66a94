package org.trapeze.io.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.NameList;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Scenario;
import org.trapeze.result.ArcAmounts;
import org.trapeze.result.Witness;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;

/** Says which capacities and minimums a plan reaches. A given plan may also pass them. */
final class LimitTables {
  private final Problem problem;
  private final Scenario scenario;
  private final ArcAmounts amounts;

  /** Takes a plan with the scenario whose limits count. */
  LimitTables(Problem problem, Witness witness) {
    this.problem = problem;
    scenario = witness.scenario();
    amounts = new ArcAmounts(witness);
  }

  /** Returns "full", "at its minimum", or a capacity that is not reached. */
  Datum of(Route ends, Numerals numerals) {
    int route = problem.network().route(ends);
    double amount = amounts.on(route);
    double capacity = scenario.get(Parameter.CAPACITY, route);
    double minimum = scenario.get(Parameter.MINIMUM, route);
    if (amount > capacity) {
      return Datum.text("over its capacity of " + numerals.number(capacity)).in(Tone.WARNING);
    }
    if (amount < minimum) {
      return Datum.text("below its minimum of " + numerals.number(minimum)).in(Tone.WARNING);
    }
    if (amount == capacity) {
      return Datum.text("full").in(Tone.STRONG);
    }
    if (amount == minimum && minimum > 0) {
      return Datum.text("at its minimum");
    }
    return Double.isInfinite(capacity)
        ? Datum.BLANK
        : Datum.text("up to " + numerals.number(capacity)).in(Tone.MUTED);
  }

  /** Names the depots through which no more can pass, if there are any. */
  Optional<String> fullDepots(Numerals numerals) {
    List<String> full =
        fullDepots()
            .mapToObj(
                depot ->
                    "%s (%s)"
                        .formatted(
                            Excerpt.label(problem.depots().get(depot).name()),
                            numerals.number(scenario.depotCapacity(depot))))
            .toList();
    return full.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (full.size() == 1 ? "Full depot: " : "Full depots: ") + NameList.of(full) + ".");
  }

  private IntStream fullDepots() {
    return IntStream.range(0, problem.depots().size())
        .filter(depot -> through(depot) > 0 && through(depot) >= scenario.depotCapacity(depot));
  }

  /** Returns the routes and depots that a plan fills, or a blank if nothing has a capacity. */
  static Node json(Problem problem, Witness witness) {
    if (!problem.has(Parameter.CAPACITY) && !problem.has(Parameter.DEPOT_CAPACITY)) {
      return Datum.BLANK;
    }
    LimitTables limits = new LimitTables(problem, witness);
    List<Route> routes =
        witness.plan().shipments().stream()
            .mapToInt(
                shipment -> problem.network().route(shipment.source(), shipment.destination()))
            .filter(
                route -> limits.amounts.on(route) >= limits.scenario.get(Parameter.CAPACITY, route))
            .sorted()
            .mapToObj(problem.network()::cell)
            .toList();
    return new Fields()
        .put("routes", new Routes(problem).inJson(Table.of("", routes), route -> route))
        .put("depots", Items.of(limits.fullDepots().boxed().toList(), Datum::index));
  }

  private double through(int depot) {
    return amounts.on(amounts.circulation().arc(Circulation.Kind.DEPOT, depot));
  }
}
