package org.trapeze.decision.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/**
 * The recommended plans side by side, and perhaps the user's own.
 *
 * @param problem the problem
 * @param balance the rule that says which scenarios count
 * @param caution the level of the cautious plan
 * @param plans those that exist, in the order of their kinds
 * @param unavailable why each of the others does not
 */
@Internal
public record PlanComparison(
    Problem problem,
    BalanceRule balance,
    double caution,
    List<ComparedPlan> plans,
    Map<PlanKind, String> unavailable) {

  /** The level of the cautious plan, unless the user names another. */
  public static final double DEFAULT_CAUTION = 0.5;

  /**
   * Finds and assesses all recommended plans. That takes polynomial time, and is never cut short:
   * only a cancelled deadline ends it, with a {@code CancellationException}.
   */
  public static PlanComparison of(
      Problem problem, BalanceRule rule, double caution, Deadline deadline) {
    return of(problem, rule, caution, EnumSet.complementOf(EnumSet.of(PlanKind.GIVEN)), deadline);
  }

  /** Likewise, but only the two that an answer leads with: the plausible and the safest. */
  public static PlanComparison leading(Problem problem, BalanceRule rule, Deadline deadline) {
    return of(
        problem, rule, DEFAULT_CAUTION, EnumSet.of(PlanKind.PLAUSIBLE, PlanKind.SAFEST), deadline);
  }

  private static PlanComparison of(
      Problem problem, BalanceRule rule, double caution, Set<PlanKind> kinds, Deadline deadline) {
    Recommender recommender = new Recommender(problem, rule, deadline);
    List<PlanKind> order = List.copyOf(kinds);
    Map<PlanKind, ComparedPlan> plans = new ConcurrentSkipListMap<>();
    Map<PlanKind, String> unavailable = new ConcurrentSkipListMap<>();
    Map<List<Shipment>, PlanAssessment> assessed = new ConcurrentHashMap<>();
    IntConsumer find =
        index -> {
          PlanKind kind = order.get(index);
          OptionalDouble level =
              switch (kind) {
                case CAUTIOUS -> OptionalDouble.of(caution);
                case SAFEST -> recommender.safeLevel();
                case PLAUSIBLE, EXPECTED, GIVEN -> OptionalDouble.empty();
              };
          Recommendation recommendation = recommend(recommender, kind, level);
          if (recommendation instanceof Recommendation.Found found) {
            Witness witness = found.witness();
            PlanAmounts amounts = new PlanAmounts(witness.plan(), witness.scenario());
            OptionalDouble optimalAt = optimalAt(problem, rule, kind, level, found);
            PlanAssessment assessment =
                assessed.computeIfAbsent(
                    witness.plan().shipments(),
                    same -> PlanAssessment.of(problem, rule, amounts, optimalAt, deadline));
            Optional<Prices> prices = Prices.of(problem.objective(), witness);
            plans.put(
                kind,
                new ComparedPlan(
                    kind, level, witness.scenario(), found.totalsMoved(), prices, assessment));
          } else if (recommendation instanceof Recommendation.Unavailable none) {
            unavailable.put(kind, none.cause());
          }
        };
    new ParallelJobs(deadline::isCancelled).run(order.size(), find);
    deadline.throwIfCancelled();
    return new PlanComparison(
        problem,
        rule,
        caution,
        List.copyOf(plans.values()),
        Collections.unmodifiableMap(unavailable));
  }

  /** Returns a level of µ at which the plan's own scenario counts, if one is plain to see. */
  private static OptionalDouble optimalAt(
      Problem problem,
      BalanceRule rule,
      PlanKind kind,
      OptionalDouble level,
      Recommendation.Found found) {
    Scenario scenario = found.witness().scenario();
    if (found.totalsMoved()
        || !rule.admits(scenario)
        || scenario.has(Parameter.PENALTY) != problem.has(Parameter.PENALTY)) {
      return OptionalDouble.empty();
    }
    return kind == PlanKind.PLAUSIBLE ? OptionalDouble.of(problem.height(Curve.MEMBERSHIP)) : level;
  }

  /**
   * A scenario that cannot be solved exactly makes only its own plan unavailable. If it is the
   * plausible one, the whole comparison is refused.
   */
  private static Recommendation recommend(
      Recommender recommender, PlanKind kind, OptionalDouble level) {
    try {
      return switch (kind) {
        case PLAUSIBLE, GIVEN -> recommender.plausible();
        case EXPECTED -> recommender.expected();
        case CAUTIOUS -> recommender.cautious(level.orElseThrow());
        case SAFEST -> recommender.safest(level);
      };
    } catch (InvalidProblemException refusal) {
      if (kind == PlanKind.PLAUSIBLE) {
        throw refusal;
      }
      return new Recommendation.Unavailable(String.valueOf(refusal.getMessage()));
    }
  }

  /** Returns the comparison with the user's plan, in place of any earlier one. */
  public PlanComparison withGiven(Plan plan, Deadline deadline) {
    Scenario scenario = plausibleScenario();
    Plan valid = PlanAmounts.validPlan(problem, plan.shipments());
    PlanAmounts amounts = new PlanAmounts(valid, scenarioBehind(valid));

    List<ComparedPlan> all = new ArrayList<>(plans);
    all.removeIf(other -> other.kind() == PlanKind.GIVEN);
    all.add(
        new ComparedPlan(
            PlanKind.GIVEN,
            OptionalDouble.empty(),
            scenario,
            false,
            Optional.empty(),
            PlanAssessment.of(problem, balance, amounts, deadline)));
    all.sort(Comparator.comparing(ComparedPlan::kind));
    return new PlanComparison(problem, balance, caution, List.copyOf(all), unavailable);
  }

  /**
   * Returns the scenario of the recommended plan that has these shipments, or else the plausible
   * one. It says how far the engine has rounded each quantity, and so what the plan may be off by.
   */
  Scenario scenarioBehind(Plan plan) {
    return plans.stream()
        .filter(other -> other.kind() != PlanKind.GIVEN)
        .filter(other -> other.plan().shipments().equals(plan.shipments()))
        .findFirst()
        .map(ComparedPlan::scenario)
        .orElseGet(this::plausibleScenario);
  }

  /** Returns the plausible plan's scenario, or else every number at its middle. */
  public Scenario plausibleScenario() {
    return plan(PlanKind.PLAUSIBLE)
        .map(ComparedPlan::scenario)
        .orElseGet(() -> problem.scenario(FuzzyNumber::middle));
  }

  /** Compares a plan with the plausible one at the most plausible numbers, if both exist. */
  public Optional<Gap> gap(PlanKind kind) {
    return plan(PlanKind.PLAUSIBLE)
        .flatMap(
            best ->
                plan(kind).map(own -> Gap.of(problem.objective(), best.inScenario(), own.plan())));
  }

  /** Returns the plan of that kind, if there is one. */
  public Optional<ComparedPlan> plan(PlanKind kind) {
    return plans.stream().filter(plan -> plan.kind() == kind).findFirst();
  }
}
