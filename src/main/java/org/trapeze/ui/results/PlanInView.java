package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.io.report.PlanTables;
import org.trapeze.io.report.format.Table;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.PlanWords;

/** One kind of plan among all that were found. That kind may not exist for the problem. */
record PlanInView(PlanComparison all, PlanKind kind) {
  Optional<ComparedPlan> plan() {
    return all.plan(kind);
  }

  Table<?> shippingList() {
    return plan().<Table<?>>map(tables()::shippingList).orElse(Controls.emptyTable());
  }

  Table<?> prices() {
    return plan().<Table<?>>map(tables()::prices).orElse(Controls.emptyTable());
  }

  /** Gives its total with what it leaves over, or says why there is no such plan. */
  LeftOverLine.Content line() {
    if (plan().isEmpty()) {
      String cause = all.unavailable().get(kind);
      return LeftOverLine.Content.of(cause == null ? "" : PlanWords.unavailable(kind, cause));
    }
    return LeftOverLine.Content.of(
        tables().summary().total(plan().get()), all.problem(), plan().get().inScenario());
  }

  /** Says how it came about, and whether other plans tie with it. */
  String basis() {
    return plan().stream()
        .flatMap(
            plan ->
                Stream.concat(
                    Stream.of(PlanWords.basis(all, kind)), PlanWords.remarks(plan).stream()))
        .collect(Collectors.joining(" "));
  }

  private PlanTables tables() {
    return new PlanTables(all, SCREEN);
  }
}
