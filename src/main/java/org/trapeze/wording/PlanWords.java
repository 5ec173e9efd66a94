package org.trapeze.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Prices;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;

/** Names the plans, and explains them and their prices. */
public final class PlanWords {
  /** The order in which people are shown the plans. */
  public static final List<PlanKind> ORDER =
      List.of(
          PlanKind.PLAUSIBLE,
          PlanKind.SAFEST,
          PlanKind.EXPECTED,
          PlanKind.CAUTIOUS,
          PlanKind.GIVEN);

  /** Why a cheaper plan need not be a better one. */
  public static final String NOT_COMPARABLE =
      "The plans make different deliveries, so their totals cannot be compared.";

  /** What the two degrees of a plan mean. */
  public static final String DEGREES =
      "Feasible, or optimal, up to α: the highest level at which the plan fits, or is the best plan"
          + " of, some scenario. That is no promise of safety.";

  /** What a ratio's plans lack. */
  public static final String RATIO_LACKS =
      "A ratio's plans have no prices, and no degree to which they are optimal: both need a total"
          + " that is linear in the amounts.";

  static final String TOTALS_MOVED =
      "The balance rule rejects these totals, so supplies and demands were moved in proportion"
          + " until they met.";

  private static final String TIE = "Other plans tie with this one.";
  private static final String TIE_IN_GRID =
      "Other plans tie with this one: amounts can move to a cell with 0 in brackets, or to the dummy where a price is 0.";

  private PlanWords() {}

  /** Returns a word such as "Plausible". */
  public static String name(PlanKind kind) {
    return kind == PlanKind.GIVEN ? "Yours" : Sentence.title(kind);
  }

  /** Returns a heading such as "Plausible plan". */
  public static String title(PlanKind kind) {
    return kind == PlanKind.GIVEN ? "Your plan" : name(kind) + " plan";
  }

  /** Says in which scenario the plan's value and unmet demand are reckoned. */
  public static String basis(PlanComparison plans, PlanKind kind) {
    Objective objective = plans.problem().objective();
    return switch (kind) {
      case PLAUSIBLE -> "Optimal when every number takes its most plausible value.";
      case EXPECTED -> "Optimal when every number takes its expected value.";
      case CAUTIOUS ->
          "Optimal for the least supplies"
              + (hasCapacities(plans.problem()) ? " and capacities, " : ", ")
              + (objective.isMaximised()
                  ? "least demands and lowest profits"
                  : "greatest demands and highest costs")
              + " at α = "
              + Numerals.SCREEN.number(plans.caution())
              + ". At that level it overdraws no supply, and its "
              + Terms.noun(objective)
              + " is never worse.";
      case SAFEST ->
          "The cheapest plan that covers every scenario of α = "
              + Numerals.SCREEN.number(
                  plans.plan(kind).map(plan -> plan.level().orElseThrow()).orElse(0.0))
              + ", at that level's highest costs.";
      case GIVEN ->
          "Its "
              + Terms.noun(objective)
              + " and unmet demand are those of the most plausible numbers.";
    };
  }

  /** Returns whether some route or depot has a capacity. */
  public static boolean hasCapacities(Problem problem) {
    return problem.has(Parameter.CAPACITY) || problem.has(Parameter.DEPOT_CAPACITY);
  }

  /** Says why a plan is missing. */
  public static String unavailable(PlanKind kind, String cause) {
    return "There is no " + title(kind).toLowerCase(Locale.ROOT) + ": " + cause + ".";
  }

  /** Says whether the plan's totals were moved, and whether other plans tie with it. */
  public static List<String> remarks(ComparedPlan plan) {
    List<String> remarks = new ArrayList<>();
    if (plan.totalsMoved()) {
      remarks.add(TOTALS_MOVED);
    }
    if (plan.prices().filter(Prices::hasTiedPlans).isPresent()) {
      remarks.add(TIE);
    }
    return remarks;
  }

  /** Says how to check the optimum by hand, in a table's u–v grid or a network's list of prices. */
  public static List<String> priceNotes(Problem problem, Scenario scenario, Prices prices) {
    String rate = Terms.rate(problem.objective());
    boolean profit = problem.objective().isMaximised();
    String gain = profit ? "positive" : "negative";
    String loss = profit ? "negative" : "positive";
    List<String> notes = new ArrayList<>();
    if (problem.isNetwork()) {
      notes.add(
          ("A network has no u–v grid, so its routes are listed. The brackets hold %s − u − v."
                  + " That is %s only on a full route, and %s only on one that carries the least it may, so the plan is optimal.")
              .formatted(rate, gain, loss));
      if (problem.has(Parameter.DEPOT_CAPACITY)) {
        notes.add("A depot's u and v add up to 0, unless it is full.");
      }
      if (scenario.has(Parameter.PENALTY)) {
        notes.add(
            "Where a destination gets only part of its demand, %s is its penalty."
                .formatted(profit ? "−v" : "v"));
      }
    } else {
      notes.add(
          "On a route in use, the unit %s is u + v. The others have %s − u − v in brackets; none is %s, so the plan is optimal."
              .formatted(rate, rate, gain));
      if (scenario.surplus() != 0) {
        notes.add(
            (scenario.surplus() > 0
                    ? "A dummy destination takes the unused supply, with %ss of 0 and v = 0. So no u is %s."
                    : "A dummy source stands for the unmet demand, with %ss of 0 and u = 0. So no v is %s.")
                .formatted(rate, loss));
      }
    }
    String tie = problem.isNetwork() ? TIE : TIE_IN_GRID;
    notes.add(prices.hasTiedPlans() ? tie : "No other plan ties with this one.");
    if (!prices.areUnique()) {
      notes.add("The plan is degenerate, so other prices prove it too.");
    }
    return notes;
  }
}
