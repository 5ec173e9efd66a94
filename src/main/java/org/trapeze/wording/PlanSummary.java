package org.trapeze.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.Exposure;
import org.trapeze.decision.plan.Gap;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.problem.NameList;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Witness;

/**
 * Says what the plausible and the safest plan cost, what they risk, and what safety costs. It
 * speaks of no levels, and gives no two costs as comparable unless the deliveries are the same.
 */
public record PlanSummary(PlanComparison plans, Numerals numerals) {
  /** Returns a paragraph on the plausible plan, one on the safest, and one on what safety costs. */
  public List<String> paragraphs() {
    return Stream.of(Optional.of(plausible()), safest(), costOfSafety())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Says what the plausible plan delivers, costs and risks, or why there is none. */
  public String plausible() {
    Optional<ComparedPlan> plan = plans.plan(PlanKind.PLAUSIBLE);
    if (plan.isEmpty()) {
      return missing(PlanKind.PLAUSIBLE);
    }
    String does = delivers(plan.get(), plan.get().value());
    double unmet = plan.get().unmetDemand();
    if (unmet > 0) {
      String demand =
          problem().isCrisp() ? " of demand unmet" : " of the most plausible demand unmet";
      does += ", and leaves " + number(unmet) + demand + price(plan.get());
    }
    return problem().isCrisp()
        ? "The optimal plan " + does + "."
        : "The plausible plan " + does + ". " + exposure(plan.get().exposure());
  }

  /**
   * Says the same of the safest plan, at the same unit costs. A crisp problem and a profit have
   * nothing to say.
   */
  public Optional<String> safest() {
    if (problem().isCrisp() || problem().objective().isMaximised()) {
      return Optional.empty();
    }
    Optional<ComparedPlan> plan = plans.plan(PlanKind.SAFEST);
    if (plan.isEmpty()) {
      return Optional.of(missing(PlanKind.SAFEST));
    }
    if (isPlausibleSafest()) {
      return Optional.of(
          plan.get().exposure().isNone()
              ? "So it is also the safest plan."
              : "It is also the safest plan: none covers a wider range of scenarios.");
    }
    return Optional.of(
        "The safest plan "
            + delivers(plan.get(), plausibleValue(plan.get()))
            + ". "
            + exposure(plan.get().exposure())
            + (plan.get().exposure().isNone()
                ? ""
                : " No plan covers a wider range of scenarios."));
  }

  /** Returns whether the safest plan ships just what the plausible plan does. */
  public boolean isPlausibleSafest() {
    Optional<List<Shipment>> safest = plans.plan(PlanKind.SAFEST).map(p -> p.plan().shipments());
    return safest.isPresent()
        && safest.equals(plans.plan(PlanKind.PLAUSIBLE).map(p -> p.plan().shipments()));
  }

  /** Returns a plan's cost, profit or ratio when every number is at its most plausible. */
  public double plausibleValue(ComparedPlan plan) {
    return new Witness(plans.plausibleScenario(), plan.plan()).objective();
  }

  /** Says what the safest plan costs beyond the plausible one, and what more it delivers. */
  public Optional<String> costOfSafety() {
    Optional<Gap> gap = plans.gap(PlanKind.SAFEST);
    if (gap.isEmpty() || problem().isCrisp() || isPlausibleSafest()) {
      return Optional.empty();
    }
    double amount = gap.get().amount();
    String noun = Terms.noun(problem().objective());
    String effect =
        amount == 0
            ? "Safety adds nothing to the " + noun
            : amount > 0
                ? "Safety adds " + sized(gap.get()) + " to the " + noun
                : "Safety takes " + sized(gap.get()) + " off the " + noun;
    ComparedPlan safest = plans.plan(PlanKind.SAFEST).orElseThrow();
    ComparedPlan plausible = plans.plan(PlanKind.PLAUSIBLE).orElseThrow();
    double more = safest.delivered() - plausible.delivered();
    String deliveries =
        safest.deliversAs(plausible)
            ? ", for the same deliveries."
            : Tolerance.same(safest.delivered(), plausible.delivered())
                ? ", for other deliveries."
                : ", and delivers " + number(Math.abs(more)) + (more > 0 ? " more." : " less.");
    return Optional.of(effect + deliveries);
  }

  /**
   * Gives a plan's value in its own scenario, and at the most plausible numbers if that differs.
   */
  public String total(ComparedPlan plan) {
    String total = Terms.quantity(problem().objective()) + " " + number(plan.value());
    String plausible = number(plausibleValue(plan));
    return switch (plan.kind()) {
      case PLAUSIBLE -> total + ".";
      case GIVEN -> total + (problem().isCrisp() ? "." : " at the most plausible numbers.");
      case EXPECTED, CAUTIOUS, SAFEST ->
          plausible.equals(number(plan.value()))
              ? total + "."
              : total
                  + " in its own scenario, and "
                  + plausible
                  + " at the most plausible numbers.";
    };
  }

  /** Says what a plan may leave uncovered, and what it may overdraw. */
  public String exposure(Exposure exposure) {
    return exposure("It", exposure);
  }

  /** Likewise, in a sentence that starts with these words for the plan. */
  public String exposure(String plan, Exposure exposure) {
    if (exposure.isNone()) {
      return plan + " covers all demand in every scenario.";
    }
    List<String> risks = new ArrayList<>();
    if (exposure.uncovered() > 0) {
      risks.add("leave up to " + number(exposure.uncovered()) + " of demand uncovered");
    }
    if (exposure.overdrawn() > 0) {
      risks.add("count on up to " + number(exposure.overdrawn()) + " of supply that is not there");
    }
    if (exposure.overloaded() > 0) {
      risks.add("pass the capacities by up to " + number(exposure.overloaded()));
    }
    return plan + " may " + NameList.of(risks) + ".";
  }

  /** Says how far the user's plan is from the optimum, if there are both. */
  public Optional<String> gap() {
    return plans.gap(PlanKind.GIVEN).filter(gap -> Double.isFinite(gap.value())).map(this::gap);
  }

  private String gap(Gap gap) {
    ComparedPlan given = plans.plan(PlanKind.GIVEN).orElseThrow();
    ComparedPlan plausible = plans.plan(PlanKind.PLAUSIBLE).orElseThrow();
    String own =
        (problem().isCrisp() ? "The plan's " : "At the most plausible numbers, the plan's ")
            + Terms.noun(problem().objective())
            + " is "
            + number(gap.value());
    if (gap.comparable() || (given.deliversAs(plausible) && gap.amount() >= 0)) {
      String side = gap.value() > gap.optimum() ? " above" : " below";
      return gap.amount() == 0
          ? own + ", which equals the optimum."
          : own
              + ", which is "
              + sized(gap)
              + side
              + " the optimum of "
              + number(gap.optimum())
              + ".";
    }
    String why =
        number(given.delivered()).equals(number(plausible.delivered()))
            ? "the plan does not fit those supplies, demands or limits"
            : "the plan delivers "
                + number(given.delivered())
                + ", and the optimal one "
                + number(plausible.delivered());
    return own
        + ". The optimum is "
        + number(gap.optimum())
        + ", but the two do not compare: "
        + why
        + ".";
  }

  private String sized(Gap gap) {
    double size = Math.abs(gap.amount());
    return number(size)
        + (gap.optimum() > 0 ? " (" + numerals.percent(size / gap.optimum()) + ")" : "");
  }

  private String delivers(ComparedPlan plan, double value) {
    return "delivers "
        + number(plan.delivered())
        + " at a "
        + (problem().isCrisp() ? "" : "most plausible ")
        + Terms.noun(problem().objective())
        + " of "
        + number(value);
  }

  private String price(ComparedPlan plan) {
    return problem().has(Parameter.PENALTY)
        ? ", with penalties of " + number(plan.inScenario().penalties()) + " included"
        : ", at no charge";
  }

  private String missing(PlanKind kind) {
    return PlanWords.unavailable(kind, String.valueOf(plans.unavailable().get(kind)));
  }

  private String number(double value) {
    return numerals.number(value);
  }

  private Problem problem() {
    return plans.problem();
  }
}
