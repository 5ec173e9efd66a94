package org.trapeze.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Comparison;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Makes every figure of a result. The window and the command line both come here. */
public final class Figures {
  static final String AMOUNT = "Amount shipped";
  private static final int LONGEST_TITLE = 120;
  private static final String NO_RATIO_FLOWS =
      Sentence.of(Terms.NO_RATIO_FLOWS) + " Each end of the ratio has its own plan.";

  private Figures() {}

  /** Returns the curves of the cost, profit or ratio. A crisp problem shows its plan instead. */
  public static Figure objective(Result result, Overlays overlays) {
    Problem problem = result.problem();
    String quantity = Terms.quantity(problem.objective());
    String title = title(problem, quantity);
    if (Remarks.levels(result).findAny().isEmpty()) {
      return new Figure(title, new Notice(whyNoLevel(result)), List.of());
    }
    if (problem.isCrisp()) {
      return PlanFigure.of(result, overlays.pinned());
    }
    List<String> notes = new ArrayList<>(Remarks.onLevels(result));
    Remarks.onObjective(result).ifPresent(notes::add);
    Sketch sketch = new ResultSketches(result, overlays).objective();
    return new Figure(title, sketch.plot(quantity, problem), notes);
  }

  /**
   * Returns all routes, laid out like the matrix: small plots where they have room, and otherwise a
   * heat map. The heat map and each route's use are those of the level alpha. A crisp problem with
   * one optimal plan shows that plan.
   */
  public static Figure routes(Result result, double alpha, Overlays overlays) {
    Problem problem = result.problem();
    String title = title(problem, "Shipments on every route");
    Optional<String> lack = whyNoFlows(result);
    if (lack.isPresent()) {
      return new Figure(title, new Notice(lack.get()), List.of());
    }
    MatrixLayout layout = new MatrixLayout(problem);
    FlowsAtLevel flows = FlowsAtLevel.of(result, alpha);
    if (problem.isCrisp() && layout.routesIn(layout.extent()).stream().allMatch(flows::isFixed)) {
      return PlanFigure.of(result, overlays.pinned());
    }
    RouteMatrix matrix =
        new RouteMatrix(
            new HeatMap(layout, flows),
            Optional.of(new RoutePlots(layout, new ResultSketches(result, overlays), flows)));
    List<String> notes = new ArrayList<>(Remarks.onLevels(result));
    notes.addAll(Remarks.onFlows(result, ExactFlows::ends));
    return new Figure(title, matrix, notes);
  }

  /** Returns the envelopes of one route's shipment. */
  public static Figure route(Result result, Route route, Overlays overlays) {
    Problem problem = result.problem();
    String title = title(problem, routeTitle(problem, route));
    Optional<String> lack = whyClosed(problem, route).or(() -> whyNoFlows(result));
    if (lack.isPresent()) {
      return new Figure(title, new Notice(lack.get()), List.of());
    }
    List<String> notes = new ArrayList<>(Remarks.onLevels(result));
    notes.addAll(
        Remarks.onFlows(result, f -> Remarks.ends(f.range(route.source(), route.destination()))));
    Profile exact = Profile.exact(result, route);
    if (!exact.isEmpty() && exact.values().allMatch(amount -> amount == 0)) {
      notes.add("No optimal plan uses this route at any level shown.");
    }
    Sketch sketch = new ResultSketches(result, overlays).route(route, true);
    return new Figure(
        title, sketch.plot(AMOUNT, problem, Sketch.amountsUpTo(sketch.values())), notes);
  }

  /**
   * Returns the methods' curves laid over each other, for the objective or for one route. The flows
   * are those that the comparison was asked for.
   */
  public static Figure comparison(Comparison comparison, Optional<Route> route, Flows flows) {
    return ComparisonFigure.of(comparison, route, flows);
  }

  /** Returns a figure that only says why there is nothing to draw. */
  public static Figure notice(String text) {
    return new Figure("", new Notice(text), List.of());
  }

  static String title(Problem problem, String subject) {
    String name = Excerpt.label(problem.name(), LONGEST_TITLE);
    return name.isEmpty() ? subject : subject + " — " + name;
  }

  static String routeTitle(Problem problem, Route route) {
    return String.format(
        Locale.ROOT,
        "Route (%d, %d) %s",
        route.source() + 1,
        route.destination() + 1,
        Terms.route(problem, route));
  }

  static Optional<String> whyClosed(Problem problem, Route route) {
    if (problem.objective() == Objective.RATIO) {
      return Optional.of(NO_RATIO_FLOWS);
    }
    return problem.costs().get(route.source(), route.destination()).isPresent()
        ? Optional.empty()
        : Optional.of("This route is forbidden, so nothing is shipped on it.");
  }

  private static Optional<String> whyNoFlows(Result result) {
    if (result.problem().objective() == Objective.RATIO) {
      return Optional.of(NO_RATIO_FLOWS);
    }
    if (Remarks.levels(result).findAny().isEmpty()) {
      return Optional.of(whyNoLevel(result));
    }
    if (Remarks.levels(result).anyMatch(FlowsAtLevel::hasFlows)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (result.status()) {
          case RUNNING -> "The routes follow once the objective is known…";
          case STOPPED -> "The sweep was stopped before it reached the routes.";
          case FINISHED -> "The time limit left no room for the routes.";
        });
  }

  private static String whyNoLevel(Result result) {
    List<Curve> curves = result.problem().curves();
    Curve widest = curves.get(curves.size() - 1);
    if (result.status() == Result.Status.RUNNING) {
      return "Solving…";
    }
    return Remarks.firstInfeasible(result, widest)
        .filter(level -> result.status() == Result.Status.FINISHED || level.alpha() == 0)
        .map(
            level ->
                "No scenario is feasible at any level: " + Excerpt.label(level.cause(), 400) + ".")
        .orElse("The sweep was stopped before it found a feasible level.");
  }
}
