package org.trapeze.io.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** A plan as a list of what to ship where. */
public final class ShippingList {
  /** How many places the note on what is left over names. */
  private static final int MOST_NAMED = 30;

  private ShippingList() {}

  /** Returns the routes in use with their amounts. */
  static Table<Shipment> of(String title, Problem problem, Plan plan) {
    return new Routes(problem)
        .named(Table.of(title, inOrder(problem, plan)), Routes::of)
        .column("Ship", "amount", s -> Datum.number(s.amount()))
        .noteIf(plan.shipments().isEmpty(), "Nothing is shipped.");
  }

  /**
   * Also gives each shipment's cost and capacity in the witness's scenario, and notes what is left
   * over, what is full, and the penalties.
   */
  public static Table<Shipment> priced(
      String title, Problem problem, Witness witness, Numerals numerals) {
    String rate = Terms.rate(problem.objective());
    RouteTable costs = witness.scenario().costs();
    Table<Shipment> table =
        of(title, problem, witness.plan())
            .column("Unit " + rate, "per_unit", s -> Datum.number(at(costs, s)))
            .column(
                Sentence.capitalised(rate), "total", s -> Datum.number(at(costs, s) * s.amount()));
    if (problem.has(Parameter.CAPACITY) || problem.has(Parameter.MINIMUM)) {
      LimitTables limits = new LimitTables(problem, witness);
      table = table.shown("Limit", s -> limits.of(Routes.of(s), numerals));
    }
    if (problem.has(Parameter.DEPOT_CAPACITY)) {
      table = table.notes(new LimitTables(problem, witness).fullDepots(numerals).stream().toList());
    }
    for (LeftOver leftOver : LeftOver.of(problem, witness, numerals, UnaryOperator.identity())) {
      table = table.note(leftOver.sentence(MOST_NAMED));
    }
    if (witness.penalties() > 0) {
      table = table.note(breakdown(witness, numerals));
    }
    if (witness.scenario().ratio().isEmpty()) {
      return table;
    }
    RatioTerms<RouteTable, Double> ratio = witness.scenario().ratio().get();
    return table
        .column("Unit denominator", "denominator", s -> Datum.number(at(ratio.denominators(), s)))
        .note(
            "Fixed cost %s, fixed denominator %s."
                .formatted(
                    numerals.number(ratio.fixedCost()), numerals.number(ratio.fixedDenominator())));
  }

  private static String breakdown(Witness witness, Numerals numerals) {
    return (witness.scenario().isProfit()
            ? "The shipments earn %s, less penalties of %s, which leaves %s."
            : "The shipments cost %s and the penalties %s, which makes %s.")
        .formatted(
            numerals.number(witness.plan().priceAt(witness.scenario().costs())),
            numerals.number(witness.penalties()),
            numerals.number(witness.objective()));
  }

  /** Returns an amount of unmet demand, which is a warning unless it is 0. */
  static Datum shortage(double unmet) {
    return Datum.number(unmet).in(unmet > 0 ? Tone.WARNING : Tone.MUTED);
  }

  /** Returns a plan as JSON has it: the route and the amount of each shipment. */
  static Node json(Problem problem, Plan plan) {
    return new Routes(problem)
        .inJson(Table.of("", inOrder(problem, plan)), Routes::of)
        .stored("amount", s -> Datum.number(s.amount()));
  }

  /** Listed routes stay in the order in which the user gave them. */
  private static List<Shipment> inOrder(Problem problem, Plan plan) {
    return problem.network().isListed()
        ? plan.shipments().stream()
            .sorted(Comparator.comparingInt(s -> problem.network().route(Routes.of(s))))
            .toList()
        : plan.shipments();
  }

  private static double at(RouteTable table, Shipment shipment) {
    return table.get(shipment.source(), shipment.destination());
  }
}
