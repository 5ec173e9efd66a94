package org.trapeze.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanCost;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.problem.Shipment;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.PlanSummary;
import org.trapeze.wording.PlanVerdict;
import org.trapeze.wording.PlanWords;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The plans as tables for people, on a page or on the screen. */
public record PlanTables(PlanComparison plans, Numerals numerals) {
  /** One line of the table that sets the plans side by side. */
  public record Figure(String name, Function<ComparedPlan, Datum> datum) {}

  /** Returns a column for each plan, with its deliveries, value, exposure and degrees. */
  public Table<Figure> sideBySide() {
    List<ComparedPlan> shown = shown(true);
    boolean alike = shown.stream().allMatch(plan -> plan.deliversAs(shown.get(0)));
    Table<Figure> table =
        Table.of("All plans", shown.isEmpty() ? List.<Figure>of() : figures(alike))
            .shown("Plan", row -> Datum.text(row.name()));
    for (ComparedPlan plan : shown) {
      table = table.shown(PlanWords.name(plan.kind()), row -> aligned(row.datum().apply(plan)));
    }
    List<String> missing =
        Stream.of(PlanKind.EXPECTED, PlanKind.CAUTIOUS)
            .filter(kind -> plans.unavailable().containsKey(kind) && !plans.problem().isCrisp())
            .map(kind -> PlanWords.unavailable(kind, plans.unavailable().getOrDefault(kind, "")))
            .toList();
    return table
        .noteIf(!alike, PlanWords.NOT_COMPARABLE)
        .notes(missing)
        .noteIf(!shown.isEmpty() && !plans.problem().isCrisp(), PlanWords.DEGREES)
        .noteIf(plans.problem().ratio().isPresent(), PlanWords.RATIO_LACKS);
  }

  /**
   * Returns the plans worth showing, in the order for people: all, or only the plausible, the
   * safest and the user's. In a crisp problem the recommended ones are one.
   */
  public List<ComparedPlan> shown(boolean all) {
    boolean differ = !plans.problem().isCrisp();
    return PlanWords.ORDER.stream()
        .filter(
            kind ->
                switch (kind) {
                  case PLAUSIBLE, GIVEN -> true;
                  case SAFEST -> differ && (all || !summary().isPlausibleSafest());
                  case EXPECTED, CAUTIOUS -> differ && all;
                })
        .flatMap(kind -> plans.plan(kind).stream())
        .toList();
  }

  /** Returns what there is to say of the plausible and the safest plan. */
  public PlanSummary summary() {
    return new PlanSummary(plans, numerals);
  }

  /** A column mixes numbers with ranges, so all are set as text, and flush left. */
  private Datum aligned(Datum datum) {
    return Datum.text(datum.text(numerals)).in(datum.tone());
  }

  /**
   * Returns the lines, with each plan's cost right below what it delivers. The ranges of the costs
   * are left out unless all plans deliver alike, since they could not be compared.
   */
  private List<Figure> figures(boolean alike) {
    Problem problem = plans.problem();
    String noun = Sentence.capitalised(Terms.noun(problem.objective()));
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("Delivers", plan -> Datum.number(plan.delivered()).in(Tone.STRONG)));
    figures.add(
        new Figure(
            (problem.isCrisp() ? "at a " : "at a plausible ")
                + Terms.noun(problem.objective())
                + " of",
            plan -> Datum.number(summary().plausibleValue(plan))));
    figures.add(
        new Figure(
            problem.isCrisp() ? "Leaves unmet" : "May leave uncovered",
            plan -> unmet(plan.exposure().uncovered())));
    figures.add(
        new Figure(
            problem.isCrisp() ? "Overdraws" : "May overdraw",
            plan -> unmet(plan.exposure().overdrawn())));
    if (PlanWords.hasCapacities(problem)) {
      figures.add(
          new Figure(
              problem.isCrisp() ? "Overloads" : "May overload",
              plan -> unmet(plan.exposure().overloaded())));
    }
    for (Curve curve : problem.isCrisp() ? List.<Curve>of() : problem.curves()) {
      String of = problem.isIntuitionistic() ? " (" + Terms.symbol(curve) + ")" : "";
      if (alike) {
        figures.add(new Figure(noun + " at α = 0" + of, plan -> range(plan, curve, 0)));
        figures.add(new Figure(noun + " at α = 1" + of, plan -> range(plan, curve, 1)));
      }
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

  static Datum unmet(double amount) {
    return Datum.number(amount).in(amount > 0 ? Tone.WARNING : Tone.PLAIN);
  }

  private static Datum range(ComparedPlan plan, Curve curve, double alpha) {
    PlanCost cost = plan.assessment().cost(curve);
    return cost.rangeAt(alpha).map(Datum::span).orElse(Datum.text("none").in(Tone.MUTED));
  }

  private static Datum degree(OptionalDouble level) {
    return level.isPresent()
        ? Datum.text(Numerals.SCREEN.number(level.getAsDouble()))
        : Datum.text("never").in(Tone.WARNING);
  }

  /** Returns each route that some shown plan uses, with a column of amounts for each plan. */
  public Table<Route> amounts(boolean all) {
    List<Route> used =
        Routes.usedBy(shown(all).stream().map(ComparedPlan::plan)).stream()
            .sorted(Comparator.comparingInt(plans.problem().network()::route))
            .toList();
    Table<Route> table = new Routes(plans.problem()).table("What each plan ships", used);
    for (ComparedPlan plan : shown(all)) {
      table =
          table.shown(
              PlanWords.name(plan.kind()),
              route -> Datum.number(plan.plan().amount(route.source(), route.destination())));
    }
    return table;
  }

  /** Returns one plan's priced shipping list, with what it leaves over and how it came about. */
  public Table<Shipment> shippingList(ComparedPlan plan) {
    String title = PlanWords.title(plan.kind());
    return ShippingList.priced(title, plans.problem(), plan.inScenario(), numerals)
        .note(summary().total(plan))
        .noteIf(!plans.problem().isCrisp(), PlanWords.basis(plans, plan.kind()))
        .notes(PlanWords.remarks(plan));
  }

  /** Says how good the user's plan is; nothing if there is none. */
  public List<String> verdict() {
    List<String> sentences = new ArrayList<>();
    for (ComparedPlan given : plans.plan(PlanKind.GIVEN).stream().toList()) {
      sentences.addAll(
          new PlanVerdict(plans.problem(), given.assessment(), numerals)
              .sentences(summary().gap()));
      if (!plans.problem().isCrisp() && given.assessment().misfits().isEmpty()) {
        sentences.add(summary().exposure("As it stands, the plan", given.exposure()));
      }
    }
    return sentences;
  }

  /** Returns one plan's u–v table, a network's list of prices, or the reason why it has none. */
  public Table<?> prices(ComparedPlan plan) {
    return new PriceTable(plans.problem(), plan, numerals).forPeople();
  }
}
