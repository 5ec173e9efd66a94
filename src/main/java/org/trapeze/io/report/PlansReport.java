package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.Exposure;
import org.trapeze.decision.plan.PlanAssessment;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Prices;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Interval;
import org.trapeze.io.report.format.Codes;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Fields;
import org.trapeze.io.report.format.Items;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Node;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Network;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.wording.PlanWords;

/**
 * The recommended plans, and the user's own if there is one.
 *
 * @param all whether the page shows every plan, and not just the plausible and the safest. What
 *     programs read always holds every plan.
 */
public record PlansReport(PlanComparison plans, boolean all) implements Report {

  private record OnCurve(ComparedPlan plan, Curve curve) {
    Datum end(double alpha, ToDoubleFunction<Interval> end) {
      return Datum.number(range(alpha).map(end::applyAsDouble).orElse(Double.NaN));
    }

    Datum span(double alpha) {
      return range(alpha).map(Datum::span).orElse(Datum.number(Double.NaN));
    }

    private Optional<Interval> range(double alpha) {
      return plan.assessment().cost(curve).rangeAt(alpha);
    }
  }

  private Problem problem() {
    return plans.problem();
  }

  @Override
  public Page page() {
    PlanTables tables = new PlanTables(plans, PAGE);
    List<Table<?>> parts = new ArrayList<>();
    if (!tables.verdict().isEmpty()) {
      parts.add(Table.of("Your plan, checked", List.of()).notes(tables.verdict()));
    }
    parts.add(Table.of("What to ship", List.of()).notes(tables.summary().paragraphs()));
    if (all) {
      parts.add(tables.sideBySide());
    }
    tables.shown(all).forEach(plan -> parts.add(tables.shippingList(plan)));
    tables.shown(all).stream()
        .filter(plan -> all ? plan.kind() != PlanKind.GIVEN : plan.kind() == PlanKind.PLAUSIBLE)
        .filter(plan -> problem().ratio().isEmpty())
        .forEach(plan -> parts.add(tables.prices(plan)));
    return Page.of(problem(), List.of("balance: " + Codes.of(plans.balance())), parts);
  }

  /** The shipping lists, which are what a spreadsheet is wanted for. */
  @Override
  public Sheet rows() {
    List<Table<?>> lists = new ArrayList<>();
    lists.add(ofPlan(ShippingList.of("", problem(), new Plan(List.of())), PlanKind.GIVEN));
    for (ComparedPlan plan : plans.plans()) {
      lists.add(ofPlan(new PlanTables(plans, PAGE).shippingList(plan), plan.kind()));
    }
    return Sheet.of("Shipments", lists);
  }

  private static <R> Table<R> ofPlan(Table<R> table, PlanKind kind) {
    return Table.of("", table.rows()).stored("plan", row -> Datum.code(kind)).with(table.columns());
  }

  @Override
  public List<Sheet> sheets() {
    List<Table<?>> prices = new ArrayList<>();
    for (ComparedPlan plan : plans.plans()) {

      plan.prices()
          .map(found -> new PriceTable(problem(), plan, PAGE).byRoute("", found))
          .ifPresent(table -> prices.add(ofPlan(table, plan.kind())));
    }
    Sheet figures = Sheet.of("Plans", figures());
    return prices.isEmpty()
        ? List.of(rows(), figures)
        : List.of(rows(), figures, Sheet.of("Prices", prices));
  }

  private Table<OnCurve> figures() {
    List<OnCurve> rows =
        plans.plans().stream()
            .flatMap(plan -> problem().curves().stream().map(curve -> new OnCurve(plan, curve)))
            .toList();
    return Table.of("", rows)
        .stored("plan", row -> Datum.code(row.plan.kind()))
        .stored("value", row -> Datum.number(row.plan.value()))
        .stored("unmet_demand", row -> Datum.number(row.plan.unmetDemand()))
        .stored("curve", row -> Datum.curve(row.curve))
        .stored("support_min", row -> row.end(0, Interval::low))
        .stored("support_max", row -> row.end(0, Interval::high))
        .stored("core_min", row -> row.end(1, Interval::low))
        .stored("core_max", row -> row.end(1, Interval::high))
        .stored("feasible_up_to", row -> degree(row.plan.assessment().feasibleUpTo(row.curve)))
        .stored("optimal_up_to", row -> degree(row.plan.assessment().optimalUpTo(row.curve)))
        .stored("uncovered", row -> Datum.number(row.plan.exposure().uncovered()))
        .stored("overdrawn", row -> Datum.number(row.plan.exposure().overdrawn()))
        .stored("overloaded", row -> Datum.number(row.plan.exposure().overloaded()));
  }

  private static Datum degree(OptionalDouble level) {
    return Datum.number(level.orElse(Double.NaN));
  }

  @Override
  public Json json() {
    Table<PlanKind> missing =
        Table.of("", List.copyOf(plans.unavailable().keySet()))
            .stored("id", Datum::code)
            .stored("cause", kind -> Datum.text(String.valueOf(plans.unavailable().get(kind))));
    List<String> notes = problem().ratio().isPresent() ? List.of(PlanWords.RATIO_LACKS) : List.of();
    Fields fields =
        new Fields()
            .put("objective", Datum.code(problem().objective()))
            .put("balance", Datum.code(plans.balance()))
            .put("caution", plans.caution())
            .put("plans", Items.of(plans.plans(), this::json))
            .put("unavailable", missing)
            .put("notes", Items.texts(notes));
    return new Json("trapeze-plans", 1, 4, fields);
  }

  private Fields json(ComparedPlan plan) {
    Fields fields =
        new Fields()
            .put("id", Datum.code(plan.kind()))
            .put("value", plan.value())
            .put("unmetDemand", plan.unmetDemand())
            .put("totalsMoved", plan.totalsMoved())
            .put("supplies", Items.numbers(plan.scenario().supplies()))
            .put("demands", Items.numbers(plan.scenario().demands()))
            .put("plan", ShippingList.json(problem(), plan.plan()));
    plan.level().ifPresent(level -> fields.put("level", level));
    fields.put("exposure", json(plan.exposure()));
    plan.prices().ifPresent(prices -> fields.put("prices", json(prices)));
    fields.put(
        "curves", Fields.byCurve(problem().curves(), curve -> json(new OnCurve(plan, curve))));
    if (plan.kind() == PlanKind.GIVEN) {
      plans
          .gap(PlanKind.GIVEN)
          .ifPresent(gap -> fields.put("gap", gap.amount()).put("comparable", gap.comparable()));
      fields.put("verdict", Items.texts(new PlanTables(plans, PAGE).verdict()));
    }
    return fields;
  }

  private Fields json(Exposure exposure) {
    Fields fields =
        new Fields().put("uncovered", exposure.uncovered()).put("overdrawn", exposure.overdrawn());
    return PlanWords.hasCapacities(problem())
        ? fields.put("overloaded", exposure.overloaded())
        : fields;
  }

  private Fields json(Prices prices) {
    Fields fields =
        new Fields()
            .put("sources", Items.numbers(prices.sources()))
            .put("destinations", Items.numbers(prices.destinations()))
            .put("unique", prices.areUnique())
            .put("otherPlansTie", prices.hasTiedPlans());
    Network network = problem().network();
    Function<Integer, Node> depot =
        k ->
            new Fields()
                .put("u", prices.leaving(network.sources() + k))
                .put("v", prices.reaching(network.columnOf(network.sources() + k)));
    return network.depots() == 0
        ? fields
        : fields.put("depots", Items.of(Rows.indexes(network.depots()), depot));
  }

  private Fields json(OnCurve row) {
    PlanAssessment assessment = row.plan.assessment();
    // Null means "at no level", so a ratio's degree, which is not known, is left out.
    Datum optimal =
        problem().ratio().isPresent() ? Datum.BLANK : degree(assessment.optimalUpTo(row.curve));
    return new Fields()
        .put("support", row.span(0))
        .put("core", row.span(1))
        .put("feasibleUpTo", degree(assessment.feasibleUpTo(row.curve)))
        .put("optimalUpTo", optimal);
  }
}
