package org.trapeze.figure.plot;

import java.util.List;
import java.util.Optional;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** The titles of figures, and the sentences that stand in for a figure with nothing to draw. */
final class FigureWords {
  static final String AMOUNT = "Amount shipped";

  private static final int LONGEST_TITLE = 120;

  private static final String NO_RATIO_FLOWS =
      Sentence.of(Terms.NO_RATIO_FLOWS) + " Each end of the ratio has its own plan.";

  private static final int LONGEST_CAUSE = 400;

  private FigureWords() {}

  static String title(Problem problem, String subject) {
    String name = Excerpt.label(problem.name(), LONGEST_TITLE);
    return name.isEmpty() ? subject : subject + Figure.TITLE_SEPARATOR + name;
  }

  static String routeTitle(Problem problem, Route route) {
    String numbers = "(" + (route.source() + 1) + ", " + (route.destination() + 1) + ") ";
    return "Route " + (problem.network().isListed() ? "" : numbers) + Terms.route(problem, route);
  }

  static Optional<String> whyNoRoute(Problem problem, Route route) {
    if (!problem.objective().hasFlows()) {
      return Optional.of(NO_RATIO_FLOWS);
    }
    return problem.costs().get(route.source(), route.destination()).isPresent()
        ? Optional.empty()
        : Optional.of(
            problem.network().isListed()
                ? "There is no such route."
                : "This route is forbidden, so nothing is shipped on it.");
  }

  static Optional<String> whyNoFlows(Result result) {
    if (!result.problem().objective().hasFlows()) {
      return Optional.of(NO_RATIO_FLOWS);
    }
    if (result.allFeasibleLevels().isEmpty()) {
      return Optional.of(whyNoLevels(result));
    }
    if (result.allFeasibleLevels().stream().anyMatch(FlowsAtLevel::hasFlows)) {
      return Optional.empty();
    }
    if (result.status() == Result.Status.RUNNING) {
      return Optional.of("Working out the routes…");
    }
    List<String> reasons = result.flowOmissions().stream().map(Terms::cause).toList();
    return Optional.of(
        reasons.isEmpty()
            ? "The shipments were not asked for."
            : "The shipments are missing: " + String.join(", and ", reasons) + ".");
  }

  static String whyNoLevels(Result result) {
    List<Curve> curves = result.problem().curves();
    Curve widest = curves.get(curves.size() - 1);
    if (result.status() == Result.Status.RUNNING) {
      return "Solving…";
    }
    return result
        .firstInfeasibleLevel(widest)
        .filter(level -> result.status() == Result.Status.FINISHED || level.alpha() == 0)
        .map(
            level ->
                "No scenario is feasible at any level: "
                    + Excerpt.label(level.cause(), LONGEST_CAUSE)
                    + ".")
        .orElse("The sweep was stopped before it found a feasible level.");
  }
}
