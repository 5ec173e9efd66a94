package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Locale;
import java.util.Optional;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.io.report.LevelRow;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.io.report.Routes;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Answer;
import org.trapeze.wording.Ends;
import org.trapeze.wording.PlanSummary;
import org.trapeze.wording.PlanWords;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * What stands behind the chosen end, or behind the most plausible value.
 *
 * @param headline the value and its proof, or why it has no scenario
 * @param witness the scenario and the plan that reach it
 */
record EndDetails(String headline, Optional<ChosenWitness> witness) {
  static final EndDetails NONE = absent("");

  /** Returns the headline with what the plan leaves over. */
  LeftOverLine.Content line() {
    return witness
        .map(
            chosen ->
                LeftOverLine.Content.of(
                    headline + chosen.fixedTerms(), chosen.problem(), chosen.witness()))
        .orElse(LeftOverLine.Content.of(headline));
  }

  private static EndDetails absent(String why) {
    return new EndDetails(why, Optional.empty());
  }

  static EndDetails of(Answer answer) {
    Problem problem = answer.problem();
    if (answer.plausible() instanceof Recommendation.Found found) {
      Witness witness = found.witness();
      return new EndDetails(
          total(problem, witness.objective()) + ".",
          Optional.of(new ChosenWitness(problem, witness, "most plausible numbers")));
    }
    return absent("There is no plan to ship.");
  }

  /**
   * Its list is priced as its summary is, at the most plausible costs, so that the two plans
   * compare.
   */
  static Optional<EndDetails> ofSafest(PlanComparison plans) {
    Problem problem = plans.problem();
    return plans
        .plan(PlanKind.SAFEST)
        .filter(
            any ->
                plans.plan(PlanKind.PLAUSIBLE).isPresent()
                    && !new PlanSummary(plans, SCREEN).isPlausibleSafest())
        .map(
            plan -> {
              Witness own = plan.inScenario();
              Witness listed =
                  new Witness(own.scenario().withPricesOf(plans.plausibleScenario()), own.plan());
              return new EndDetails(
                  PlanWords.basis(plans, PlanKind.SAFEST)
                      + " "
                      + total(problem, own.objective())
                      + " there.",
                  Optional.of(
                      new ChosenWitness(problem, own, "scenario of the safest plan", listed)));
            });
  }

  static EndDetails of(
      SolvedProblem solved, LevelRow level, Optional<Route> route, Side side, String whyMissing) {
    Problem problem = solved.problem();
    if (level.level().orElse(null) instanceof Level.Infeasible infeasible) {
      return absent("No scenario is feasible at this level: " + infeasible.cause() + ".");
    }
    if (level.feasible().isEmpty()) {
      return absent(whyMissing);
    }
    String end = Ends.name(problem.objective(), route.isPresent(), side).toLowerCase(Locale.ROOT);
    if (route.isEmpty()) {
      End reached = level.feasible().get().objective().end(side);
      String label = end + at(problem, level);
      return reaching(
          problem,
          Sentence.capitalised(label)
              + ": "
              + total(problem, reached.value()).toLowerCase(Locale.ROOT),
          reached,
          label);
    }
    if (!new Routes(problem).isOpen(route.get())) {
      return absent("This route is forbidden.");
    }
    Optional<End> exact = new RouteFlow(level, route.get()).exact().map(range -> range.end(side));
    if (exact.isEmpty()) {
      return absent(
          solved.definedFlows().hasExact()
              ? "Exact envelope: " + whyMissing.toLowerCase(Locale.ROOT)
              : "Only the exact envelope has a scenario behind each end. Choose it under Solve, Flows.");
    }
    String label = end + " " + Terms.route(problem, route.get()) + at(problem, level);
    return reaching(
        problem,
        Sentence.capitalised(end)
            + at(problem, level)
            + ": ship "
            + SCREEN.number(exact.get().value()),
        exact.get(),
        label);
  }

  private static EndDetails reaching(Problem problem, String value, End end, String label) {
    return new EndDetails(
        value + ", " + Ends.proof(end) + ".",
        Optional.of(new ChosenWitness(problem, end.witness(), label)));
  }

  private static String total(Problem problem, double value) {
    return Terms.quantity(problem.objective()) + " " + SCREEN.number(value);
  }

  private static String at(Problem problem, LevelRow level) {
    return problem.isCrisp()
        ? ""
        : " at α = "
            + SCREEN.number(level.alpha())
            + (problem.isIntuitionistic() ? " of " + Terms.symbol(level.curve()) : "");
  }
}
