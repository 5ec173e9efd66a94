package org.trapeze.decision.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.methods.ProportionalBalancing;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.Scenario;
import org.trapeze.sweep.ScenarioSolver;
import org.trapeze.sweep.ShortfallSearch;
import org.trapeze.sweep.level.InfeasibilityCause;
import org.trapeze.sweep.objective.RatioSubproblem;

/** Builds the scenario behind each recommended plan, and solves it. */
final class Recommender {
  private final Problem problem;
  private final BalanceRule rule;
  private final Deadline deadline;

  Recommender(Problem problem, BalanceRule rule, Deadline deadline) {
    requireMeaning(problem, rule, deadline);
    this.problem = problem;
    this.rule = rule;
    this.deadline = deadline;
  }

  static void requireMeaning(Problem problem, BalanceRule rule, Deadline deadline) {
    if (problem.ratio().isPresent()) {
      RatioSubproblem.requirePositiveDenominator(problem, rule, deadline);
    }
  }

  /** Totals that must move stay within the highest cuts if they can, where all is as plausible. */
  Recommendation plausible() {
    return underTheRule(
        problem.scenario(FuzzyNumber::middle),
        List.of(
            number -> number.membershipShape().core(),
            number -> number.membershipShape().support(),
            FuzzyNumber::support));
  }

  Recommendation expected() {
    return underTheRule(
        problem.scenario(FuzzyNumber::expectedValue),
        List.of(number -> number.membershipShape().support(), FuzzyNumber::support));
  }

  Recommendation cautious(double alpha) {
    Cut.requireLevel(alpha);
    return alpha > problem.height(Curve.MEMBERSHIP)
        ? new Recommendation.Unavailable(
            InfeasibilityCause.of(problem, Curve.MEMBERSHIP, alpha, rule))
        : solve(unfavourable(alpha), false);
  }

  OptionalDouble safeLevel() {
    return problem.objective().isMaximised()
        ? OptionalDouble.empty()
        : new ShortfallSearch(problem, Curve.MEMBERSHIP, deadline).safeLevel();
  }

  /** The plan covers every demand, even where a penalty would be cheaper. */
  Recommendation safest(OptionalDouble safeLevel) {
    if (problem.objective().isMaximised()) {
      return new Recommendation.Unavailable(
          "under a profit, demands are limits on what sells, and not needs to cover");
    }
    if (safeLevel.isEmpty()) {
      return new Recommendation.Unavailable(
          problem.isCrisp()
              ? "not all demand can be met"
              : "demand can go short even among the most plausible numbers");
    }
    return solve(unfavourable(safeLevel.getAsDouble()).without(Parameter.PENALTY), false);
  }

  /** Returns the scenario of a level that a cautious plan guards against. */
  private Scenario unfavourable(double alpha) {
    Cut cut = new Cut(alpha);
    Box box = Box.cut(problem, Curve.MEMBERSHIP, cut, rule);
    Scenario ends =
        problem.objective().isMaximised()
            ? box.low().taking(box.high(), Parameter.PENALTY)
            : box.tightest();
    Scenario scenario = ends.withCosts(ends.costs().stored());
    return problem
        .ratio()
        .map(
            terms ->
                scenario.withRatio(
                    new RatioTerms<>(
                        terms.denominators().crisp(number -> cut.low(number.membershipShape())),
                        cut.high(terms.fixedCost().membershipShape()),
                        cut.low(terms.fixedDenominator().membershipShape()))))
        .orElse(scenario);
  }

  private Recommendation underTheRule(
      Scenario scenario, List<Function<FuzzyNumber, Interval>> rooms) {
    if (rule.admits(scenario)) {
      return solve(scenario, false);
    }
    for (Function<FuzzyNumber, Interval> room : rooms) {
      Optional<Scenario> moved = ProportionalBalancing.meet(scenario, room(scenario, room));
      if (moved.isPresent()) {
        return solve(moved.get(), true);
      }
    }
    return new Recommendation.Unavailable(
        InfeasibilityCause.of(problem, Curve.NON_MEMBERSHIP, 0, rule));
  }

  private Recommendation solve(Scenario scenario, boolean moved) {
    return ScenarioSolver.solve(problem.objective(), scenario, deadline)
        .<Recommendation>map(witness -> new Recommendation.Found(witness, moved))
        .orElseGet(
            () -> new Recommendation.Unavailable(InfeasibilityCause.of(problem, Box.of(scenario))));
  }

  /** Returns the box in which the scenario's supplies and demands may move. */
  private Box room(Scenario scenario, Function<FuzzyNumber, Interval> room) {
    Scenario low = problem.scenario(number -> room.apply(number).low());
    Scenario high = problem.scenario(number -> room.apply(number).high());
    return new Box(
        scenario.taking(low, Parameter.SUPPLY, Parameter.DEMAND),
        scenario.taking(high, Parameter.SUPPLY, Parameter.DEMAND),
        rule);
  }
}
