package org.trapeze.io.report.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanCost;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.model.Cell;
import org.trapeze.io.report.model.Table;
import org.trapeze.io.report.model.Tone;
import org.trapeze.io.report.route.Routes;
import org.trapeze.io.report.route.ShippingList;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;
import org.trapeze.wording.decision.PlanSummary;
import org.trapeze.wording.decision.PlanVerdict;
import org.trapeze.wording.decision.PlanWords;

/** The plans as tables for people, on a page or on the screen. */
public record PlanTables(PlanComparison plans, Numerals numerals) {
  /** One line of the table that sets the plans side by side. */
  public record Figure(String name, Function<ComparedPlan, Cell> cell) {}

  /** Returns a column for each plan, with its value, fuzzy cost and degrees. */
  public Table<Figure> sideBySide() {
    Table<Figure> table =
        Table.of("The plans side by side", figures()).shown("Plan", row -> Cell.text(row.name()));
    for (ComparedPlan plan : distinct()) {
      table = table.shown(PlanWords.name(plan.kind()), row -> aligned(row.cell().apply(plan)));
    }
    List<String> notes = new ArrayList<>();
    plans.unavailable().forEach((kind, cause) -> notes.add(PlanWords.unavailable(kind, cause)));
    return table
        .withRows(plans.plans().isEmpty() ? List.of() : table.rows())
        .notes(notes)
        .noteIf(!plans.plans().isEmpty() && !plans.problem().isCrisp(), PlanWords.DEGREES)
        .noteIf(plans.problem().ratio().isPresent(), PlanWords.RATIO_LACKS);
  }

  /** Returns the plans worth showing. In a crisp problem the three recommended ones are one. */
  List<ComparedPlan> distinct() {
    return plans.plans().stream()
        .filter(
            plan ->
                !plans.problem().isCrisp()
                    || plan.kind() == PlanKind.PLAUSIBLE
                    || plan.kind() == PlanKind.GIVEN)
        .toList();
  }

  /** A column mixes numbers with ranges, so all are set as text, and flush left. */
  private Cell aligned(Cell cell) {
    return Cell.text(cell.text(numerals)).in(cell.tone());
  }

  private List<Figure> figures() {
    Problem problem = plans.problem();
    String noun = Sentence.capitalised(Terms.noun(problem.objective()));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(noun + " in its scenario", plan -> Cell.number(plan.value()).in(Tone.STRONG)));
    figures.add(new Figure("Demand left unmet", plan -> unmet(plan.unmetDemand())));
    for (Curve curve : problem.isCrisp() ? List.<Curve>of() : problem.curves()) {
      String of = problem.isIntuitionistic() ? " (" + Terms.symbol(curve) + ")" : "";
      figures.add(new Figure(noun + " at α = 0" + of, plan -> range(plan, curve, 0)));
      figures.add(new Figure(noun + " at α = 1" + of, plan -> range(plan, curve, 1)));
      figures.add(
          new Figure(
              "Feasible up to α" + of, plan -> degree(plan.assessment().feasibleUpTo(curve))));
      if (problem.ratio().isEmpty()) {
        figures.add(
            new Figure(
                "Optimal up to α" + of, plan -> degree(plan.assessment().optimalUpTo(curve))));
      }
    }
    return figures;
  }

  static Cell unmet(double amount) {
    return Cell.number(amount).in(amount > 0 ? Tone.WARNING : Tone.PLAIN);
  }

  private static Cell range(ComparedPlan plan, Curve curve, double alpha) {
    PlanCost cost = plan.assessment().cost(curve);
    return cost.rangeAt(alpha).map(Cell::span).orElse(Cell.text("none").in(Tone.MUTED));
  }

  private static Cell degree(OptionalDouble level) {
    return level.isPresent()
        ? Cell.text(Numerals.SCREEN.number(level.getAsDouble()))
        : Cell.text("never").in(Tone.WARNING);
  }

  /** Returns each route that some plan uses, with a column of amounts for each plan. */
  public Table<Route> amounts() {
    List<Route> used =
        plans.plans().stream()
            .flatMap(plan -> plan.plan().shipments().stream())
            .map(shipment -> new Route(shipment.source(), shipment.destination()))
            .distinct()
            .sorted(Comparator.comparingInt(Route::source).thenComparingInt(Route::destination))
            .toList();
    Table<Route> table =
        new Routes(plans.problem()).named(Table.of("What each plan ships", used), r -> r);
    for (ComparedPlan plan : distinct()) {
      table =
          table.shown(
              PlanWords.name(plan.kind()),
              route -> Cell.number(plan.plan().amount(route.source(), route.destination())));
    }
    return table;
  }

  /** Returns one plan's priced shipping list, with what it leaves over and how it came about. */
  public Table<Shipment> shippingList(ComparedPlan plan) {
    String title = PlanWords.title(plan.kind());
    return ShippingList.priced(title, plans.problem(), plan.inScenario(), numerals)
        .note(PlanWords.basis(plans, plan.kind()))
        .notes(PlanWords.remarks(plan));
  }

  /** Says how good the user's plan is; nothing if there is none. */
  public List<String> verdict() {
    return plans
        .plan(PlanKind.GIVEN)
        .map(
            given ->
                new PlanVerdict(plans.problem(), given.assessment(), numerals)
                    .sentences(new PlanSummary(plans, numerals).gap()))
        .orElse(List.of());
  }

  /** Returns one plan's u–v table, or the reason why it has none. */
  public Table<?> prices(ComparedPlan plan) {
    return new PriceTable(plans.problem(), plan, numerals).forPeople();
  }
}
