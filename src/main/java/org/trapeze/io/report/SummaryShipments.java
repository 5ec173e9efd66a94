package org.trapeze.io.report;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Table;
import org.trapeze.io.report.format.Tone;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Witness;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.LeftOver;
import org.trapeze.wording.PlanSummary;
import org.trapeze.wording.PlanWords;
import org.trapeze.wording.Sentence;

/**
 * A report's one table of amounts: the plausible plan, the safest if it differs, and the user's.
 */
record SummaryShipments(Summary summary) {
  private static final int MOST_ROWS = 60;

  /** Of more routes than that, so many of the busiest are listed. */
  private static final int BUSIEST = 25;

  private static final int MOST_NAMED = 6;

  Optional<Table<?>> table() {
    Problem problem = summary.problem();
    Map<PlanKind, Plan> plans = plans();
    List<Route> used = Routes.usedBy(plans.values().stream());
    if (used.isEmpty()) {
      return Optional.empty();
    }
    List<Route> listed =
        used.stream()
            .sorted(Comparator.comparingDouble(route -> -most(plans, route)))
            .limit(used.size() > MOST_ROWS ? BUSIEST : MOST_ROWS)
            .sorted(Comparator.comparingInt(problem.network()::route))
            .toList();
    Table<Route> table = new Routes(problem).table("", listed);
    for (Map.Entry<PlanKind, Plan> plan : plans.entrySet()) {
      table = table.shown(heading(plan.getKey()), route -> amount(plan.getValue(), route));
      if (plan.getKey() == PlanKind.PLAUSIBLE) {
        table = withLimits(table, summary.answer().witness().orElseThrow());
      }
    }
    return Optional.of(
        table.noteIf(
            listed.size() < used.size(),
            "These are the busiest %d of %s in use. The exported workbook lists them all."
                .formatted(listed.size(), Sentence.count(used.size(), "route"))));
  }

  private Map<PlanKind, Plan> plans() {
    Map<PlanKind, Plan> plans = new EnumMap<>(PlanKind.class);
    summary.answer().witness().ifPresent(witness -> plans.put(PlanKind.PLAUSIBLE, witness.plan()));
    for (PlanComparison all : summary.plans().stream().toList()) {
      all.plan(PlanKind.GIVEN).ifPresent(plan -> plans.put(PlanKind.GIVEN, plan.plan()));
      all.plan(PlanKind.SAFEST)
          .filter(
              any ->
                  !summary.problem().isCrisp() && !new PlanSummary(all, SCREEN).isPlausibleSafest())
          .ifPresent(plan -> plans.put(PlanKind.SAFEST, plan.plan()));
    }
    return plans;
  }

  private String heading(PlanKind kind) {
    return kind == PlanKind.PLAUSIBLE && summary.problem().isCrisp()
        ? "Optimal plan"
        : PlanWords.title(kind);
  }

  private Table<Route> withLimits(Table<Route> table, Witness plausible) {
    Problem problem = summary.problem();
    LimitTables limits = new LimitTables(problem, plausible);
    List<String> notes = new ArrayList<>(limits.fullDepots(SCREEN).stream().toList());
    LeftOver.of(problem, plausible, SCREEN, Excerpt::label)
        .forEach(rest -> notes.add(rest.sentence(MOST_NAMED)));
    return table
        .shown("Limit", route -> limits.of(route, SCREEN))
        .noteIf(!notes.isEmpty(), heading(PlanKind.PLAUSIBLE) + " — " + String.join(" ", notes));
  }

  private static double most(Map<PlanKind, Plan> plans, Route route) {
    return plans.values().stream()
        .mapToDouble(plan -> plan.amount(route.source(), route.destination()))
        .max()
        .orElse(0);
  }

  private static Datum amount(Plan plan, Route route) {
    double amount = plan.amount(route.source(), route.destination());
    return Datum.number(amount).in(amount > 0 ? Tone.PLAIN : Tone.MUTED);
  }
}
