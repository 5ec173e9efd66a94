package org.trapeze.decision.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SpreadException;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.methods.CrispScenarios;
import org.trapeze.methods.ProportionalBalancing;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.InfeasibilityCause;
import org.trapeze.sweep.RatioSubproblem;
import org.trapeze.sweep.ShortfallSearch;

/** Builds the scenario behind each recommended plan, and solves it. */
final class Recommender {
  private final Problem problem;
  private final BalanceRule rule;
  private final Deadline deadline;

  Recommender(Problem problem, BalanceRule rule, Deadline deadline) {
    RatioSubproblem.requirePositiveDenominator(problem, rule, deadline);
    this.problem = problem;
    this.rule = rule;
    this.deadline = deadline;
  }

  /**
   * If the totals must move, they stay within the highest cuts where that is enough, since every
   * value there is equally plausible.
   */
  Recommendation plausible() {
    return underTheRule(
        CrispScenarios.of(problem, FuzzyNumber::middle),
        List.of(
            number -> number.membershipShape().core(),
            number -> number.membershipShape().support(),
            FuzzyNumber::support));
  }

  Recommendation expected() {
    return underTheRule(
        CrispScenarios.of(problem, FuzzyNumber::expectedValue),
        List.of(number -> number.membershipShape().support(), FuzzyNumber::support));
  }

  Recommendation cautious(double alpha) {
    Cut.requireLevel(alpha);
    return alpha > problem.height(Curve.MEMBERSHIP)
        ? new Recommendation.Unavailable(
            InfeasibilityCause.of(problem, Curve.MEMBERSHIP, alpha, rule))
        : solve(unfavourable(alpha));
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
    return solve(unfavourable(safeLevel.getAsDouble()).without(Parameter.PENALTY));
  }

  /** Returns the scenario of a level that a cautious plan guards against. */
  private Scenario unfavourable(double alpha) {
    Cut cut = new Cut(alpha);
    Box box = Box.cut(problem, Curve.MEMBERSHIP, cut, rule);
    Scenario ends =
        problem.objective().isMaximised()
            ? box.low().taking(box.high(), Parameter.PENALTY)
            : box.tightest();
    return problem.withRatio(
        ends.withCosts(ends.costs().stored()),
        number -> cut.high(number.membershipShape()),
        number -> cut.low(number.membershipShape()));
  }

  private Recommendation underTheRule(
      Scenario scenario, List<Function<FuzzyNumber, Interval>> rooms) {
    if (rule.admits(scenario)) {
      return solve(scenario);
    }
    for (Function<FuzzyNumber, Interval> room : rooms) {
      Box box = room(scenario, room);
      Optional<Scenario> moved = ProportionalBalancing.meet(scenario, box);
      if (moved.isPresent()) {
        return recommend(
            moved.get(),
            true,
            own -> ProportionalBalancing.solve(problem.objective(), own, box, deadline));
      }
    }
    return new Recommendation.Unavailable(
        InfeasibilityCause.of(problem, Curve.NON_MEMBERSHIP, 0, rule));
  }

  private Recommendation solve(Scenario scenario) {
    return recommend(scenario, false, own -> BoxSolver.optimum(problem.objective(), own, deadline));
  }

  private Recommendation recommend(
      Scenario scenario, boolean moved, Function<Scenario, Optional<Witness>> solver) {
    try {
      return solver
          .apply(scenario)
          .<Recommendation>map(witness -> new Recommendation.Found(witness, moved))
          .orElseGet(() -> new Recommendation.Unavailable(cause(scenario)));
    } catch (SpreadException spread) {
      throw spread.named(problem::nameOf);
    }
  }

  private String cause(Scenario scenario) {
    try {
      return InfeasibilityCause.of(problem, Box.of(scenario));
    } catch (SpreadException onlySolvedWhenRounded) {
      return "the open routes cannot carry what must be shipped";
    }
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
