package org.trapeze.decision.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Cut;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.methods.ProportionalBalancing;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.problem.RatioTerms;
import org.trapeze.problem.Scenario;
import org.trapeze.sweep.ScenarioSolver;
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

  static Scenario middles(Problem problem) {
    return scenario(problem, FuzzyNumber::middle);
  }

  /** Totals that must move stay within the highest cuts if they can, where all is as plausible. */
  Recommendation plausible() {
    return underTheRule(
        middles(problem),
        List.of(
            number -> number.membershipShape().core(),
            number -> number.membershipShape().support(),
            FuzzyNumber::support));
  }

  Recommendation expected() {
    return underTheRule(
        scenario(problem, FuzzyNumber::expectedValue),
        List.of(number -> number.membershipShape().support(), FuzzyNumber::support));
  }

  Recommendation cautious(double alpha) {
    Cut cut = new Cut(alpha);
    if (alpha > problem.height(Curve.MEMBERSHIP)) {
      return new Recommendation.Unavailable(
          InfeasibilityCause.of(problem, Curve.MEMBERSHIP, alpha, rule));
    }
    ToDoubleFunction<FuzzyNumber> low = number -> cut.low(number.membershipShape());
    ToDoubleFunction<FuzzyNumber> high = number -> cut.high(number.membershipShape());
    return solve(scenario(problem, low, problem.objective().isMaximised() ? low : high), false);
  }

  private Recommendation underTheRule(
      Scenario scenario, List<Function<FuzzyNumber, Interval>> rooms) {
    if (rule.admits(scenario)) {
      return solve(scenario, false);
    }
    for (Function<FuzzyNumber, Interval> room : rooms) {
      Optional<Scenario> moved =
          ProportionalBalancing.meet(
              scenario,
              new Box(
                  cuts(problem.sources(), room),
                  cuts(problem.destinations(), room),
                  scenario.costs(),
                  scenario.costs(),
                  rule));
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

  private static Scenario scenario(Problem problem, ToDoubleFunction<FuzzyNumber> value) {
    return scenario(problem, value, value);
  }

  /** Gives supplies and a ratio's denominators one value, and demands and costs the other. */
  private static Scenario scenario(
      Problem problem, ToDoubleFunction<FuzzyNumber> means, ToDoubleFunction<FuzzyNumber> needs) {
    Scenario scenario =
        new Scenario(
            values(problem.sources(), means),
            values(problem.destinations(), needs),
            problem.costs().crisp(needs));
    return problem
        .ratio()
        .map(
            terms ->
                scenario.withRatio(
                    new RatioTerms<>(
                        terms.denominators().crisp(means),
                        needs.applyAsDouble(terms.fixedCost()),
                        means.applyAsDouble(terms.fixedDenominator()))))
        .orElse(scenario);
  }

  private static List<Interval> cuts(List<Place> places, Function<FuzzyNumber, Interval> cut) {
    return places.stream().map(Place::quantity).map(cut).toList();
  }

  private static double[] values(List<Place> places, ToDoubleFunction<FuzzyNumber> value) {
    return places.stream().map(Place::quantity).mapToDouble(value).toArray();
  }
}
