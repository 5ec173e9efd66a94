package org.trapeze.decision.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.methods.CrispScenarios;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.sweep.RatioSubproblem;
import org.trapeze.sweep.ShortfallSearch;

/**
 * Recommends plans, and assesses any plan against all scenarios.
 *
 * <pre>{@code
 * if (Plans.plausible(problem, BalanceRule.EITHER) instanceof Recommendation.Found found) {
 *   List<Shipment> shipments = found.witness().plan().shipments();
 *   PlanAssessment assessment = Plans.assess(problem, BalanceRule.EITHER, shipments);
 * }
 * }</pre>
 *
 * <p>Each method throws {@link InvalidProblemException} if a ratio's denominator can reach 0, or if
 * two quantities lie too far apart to be solved exactly.
 */
public final class Plans {
  private Plans() {}

  /** {@return an optimal plan for every number at the midpoint of its highest cut} */
  public static Recommendation plausible(Problem problem, BalanceRule rule) {
    return plausible(problem, rule, Deadline.none());
  }

  /** Likewise, but throws {@code CancellationException} if the deadline is cancelled. */
  @Internal
  public static Recommendation plausible(Problem problem, BalanceRule rule, Deadline deadline) {
    return new Recommender(problem, rule, deadline).plausible();
  }

  /** {@return an optimal plan for every number at its expected value} */
  public static Recommendation expected(Problem problem, BalanceRule rule) {
    return new Recommender(problem, rule, Deadline.none()).expected();
  }

  /**
   * {@return an optimal plan for the least supplies and capacities, greatest demands and highest
   * costs of a level of µ; for profit, it takes the least demands and lowest profits} In no
   * scenario of that level does it overdraw a supply, or do worse than its own value. It keeps its
   * totals whatever the rule, so it may leave demand unmet.
   */
  public static Recommendation cautious(Problem problem, BalanceRule rule, double alpha) {
    return new Recommender(problem, rule, Deadline.none()).cautious(alpha);
  }

  /**
   * {@return the cheapest plan, at the highest costs of the {@link #safeLevel}, that covers that
   * level's greatest demands from its least supplies and within its least capacities} No plan
   * covers every scenario of a lower level. There is none without a safe level, nor for a profit.
   */
  public static Recommendation safest(Problem problem, BalanceRule rule) {
    Recommender recommender = new Recommender(problem, rule, Deadline.none());
    return recommender.safest(recommender.safeLevel());
  }

  /** {@return the lowest level of µ at which every scenario can meet all demand, if any} */
  public static OptionalDouble safeLevel(Problem problem) {
    return new ShortfallSearch(problem, Curve.MEMBERSHIP, Deadline.none()).safeLevel();
  }

  /**
   * {@return how far a plan is from the plausible plan's value, unless there is no plausible plan}
   *
   * @throws IllegalArgumentException as {@link #assess} does
   */
  public static Optional<Gap> gap(Problem problem, BalanceRule rule, List<Shipment> shipments) {
    Plan plan = PlanAmounts.validPlan(problem, shipments);
    return plausible(problem, rule) instanceof Recommendation.Found found
        ? Optional.of(Gap.of(problem.objective(), found.witness(), plan))
        : Optional.empty();
  }

  /**
   * {@return the plan's fuzzy cost, its exposure, and the degrees to which it is feasible and
   * optimal}
   *
   * @throws IllegalArgumentException naming the route, if one is unknown, closed or listed twice,
   *     or if its amount is negative
   */
  public static PlanAssessment assess(Problem problem, BalanceRule rule, List<Shipment> shipments) {
    RatioSubproblem.requirePositiveDenominator(problem, rule, Deadline.none());
    Plan plan = PlanAmounts.validPlan(problem, shipments);
    Scenario middles = CrispScenarios.of(problem, FuzzyNumber::middle);
    // Only with quantities of 16 or 17 digits can a recommended plan have been rounded.
    Scenario solved =
        hasExactQuantities(middles)
            ? middles
            : PlanComparison.of(problem, rule, PlanComparison.DEFAULT_CAUTION, Deadline.none())
                .scenarioBehind(plan);
    return PlanAssessment.of(problem, rule, new PlanAmounts(plan, solved), Deadline.none());
  }

  private static boolean hasExactQuantities(Scenario scenario) {
    return Parameter.QUANTITIES.stream()
        .filter(scenario::has)
        .allMatch(
            kind ->
                IntStream.range(0, scenario.network().count(kind))
                    .allMatch(index -> scenario.quantity(kind, index).slack() == 0));
  }
}
