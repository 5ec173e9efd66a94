package org.trapeze.io.report;

import java.util.List;
import java.util.Map;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.wording.Numerals;

/** One plan as a shipping list to hand on. Its rows can be opened again as a plan to check. */
public record ShippingReport(PlanComparison plans, ComparedPlan plan) implements Report {
  @Override
  public Page page() {
    return Page.of(
        plans.problem(),
        List.of(),
        List.of(new PlanTables(plans, Numerals.PAGE).shippingList(plan)));
  }

  @Override
  public Sheet rows() {
    return alone().rows();
  }

  @Override
  public Json json() {
    return alone().json();
  }

  private PlansReport alone() {
    return new PlansReport(
        new PlanComparison(
            plans.problem(), plans.balance(), plans.caution(), List.of(plan), Map.of()),
        /* all= */ false);
  }
}
