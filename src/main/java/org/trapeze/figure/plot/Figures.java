package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.figure.drawing.EmptyState;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.methods.Comparison;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.wording.Terms;

/** Makes every figure of a result. The window and the command line both come here. */
public final class Figures {
  private Figures() {}

  /** Returns the curves of the cost, profit or ratio. A crisp problem shows its plan instead. */
  public static Figure objective(Result result, Overlays overlays) {
    Problem problem = result.problem();
    String quantity = Terms.quantity(problem.objective());
    String title = FigureWords.title(problem, quantity);
    if (result.allFeasibleLevels().isEmpty()) {
      return Figure.empty(title, FigureWords.whyNoLevels(result));
    }
    if (problem.isCrisp()) {
      return CrispPlanFigure.of(result, overlays);
    }
    // While the curve is being traced, the note on what is known between the levels would keep
    // changing. So only an export gets it then, and the window's status bar tells of the work.
    boolean running = result.status() == Result.Status.RUNNING;
    List<String> notes = new ArrayList<>(Footnotes.onEnds(result).stream().toList());
    List<String> printed = new ArrayList<>(Footnotes.onShortfall(result));
    Footnotes.onLines(result).ifPresent(running ? printed::add : notes::add);
    notes.addAll(Footnotes.onLevels(result));
    overlays
        .pinnedBeside(result)
        .flatMap(pinned -> Footnotes.onOther(overlays.pinnedName(), pinned))
        .ifPresent(notes::add);
    CurvePlotBuilder builder = new ResultPlots(result, overlays).objective();
    return new Figure(title, builder.plot(quantity, problem), notes).withPrintedNotes(printed);
  }

  /** Returns the curves of the demand that cannot be met, with their safe levels. */
  public static Figure shortfall(Result result) {
    return ShortfallFigure.of(result);
  }

  /**
   * Returns all routes, laid out like the matrix: small plots where they have room, and otherwise a
   * heat map. The heat map and each route's use are those of the level alpha. A crisp problem with
   * one optimal plan shows that plan.
   */
  public static Figure routes(Result result, double alpha, Overlays overlays) {
    Problem problem = result.problem();
    String title = FigureWords.title(problem, "Shipments on every route");
    Optional<String> absence = FigureWords.whyNoFlows(result);
    if (absence.isPresent()) {
      return Figure.empty(title, absence.get());
    }
    MatrixLayout layout = new MatrixLayout(problem);
    FlowsAtLevel flows = FlowsAtLevel.of(result, alpha);
    if (problem.isCrisp() && problem.routes().stream().allMatch(flows::isFixed)) {
      return CrispPlanFigure.of(result, overlays);
    }
    RouteMatrix matrix =
        new RouteMatrix(
            new HeatMap(layout, flows),
            Optional.of(new RoutePlots(layout, new ResultPlots(result, overlays), flows)));
    List<String> notes = new ArrayList<>(Footnotes.onLevels(result));
    notes.addAll(Footnotes.onFlows(result, ExactFlows::ends));
    return new Figure(title, matrix, notes);
  }

  /** Returns the envelopes of one route's shipment. */
  public static Figure route(Result result, Route route, Overlays overlays) {
    Problem problem = result.problem();
    String title = FigureWords.title(problem, FigureWords.routeTitle(problem, route));
    Optional<String> absence =
        FigureWords.whyNoRoute(problem, route).or(() -> FigureWords.whyNoFlows(result));
    if (absence.isPresent()) {
      return Figure.empty(title, absence.get());
    }
    List<String> notes = new ArrayList<>(Footnotes.onLevels(result));
    notes.addAll(
        Footnotes.onFlows(
            result, f -> Footnotes.ends(f.range(route.source(), route.destination()))));
    ResultPlots plots = new ResultPlots(result, overlays);
    OptionalDouble only = plots.onlyAmount(route);
    if (only.isPresent() && notes.isEmpty()) {
      String text =
          only.getAsDouble() == 0
              ? "No optimal plan uses this route"
              : "Every optimal plan ships exactly "
                  + SCREEN.number(only.getAsDouble())
                  + " on this route";
      return new Figure(
          title, new EmptyState(text + (problem.isCrisp() ? "." : ", at any level shown.")), notes);
    }
    Footnotes.onUse(result, route).ifPresent(notes::add);
    notes.addAll(plots.notesOnLines(route));
    Extent scale = plots.scale(List.of(route));
    double outer = plots.mostOuter(List.of(route));
    if (outer > scale.maxX()) {
      notes.add("Here it runs off the plot, up to " + SCREEN.number(outer) + ".");
    }
    return new Figure(
        title, plots.route(route, true).plot(FigureWords.AMOUNT, problem, scale), notes);
  }

  /**
   * Returns the methods' curves side by side, for the objective or for one route. The flows are
   * those that the comparison was asked for.
   */
  public static Figure comparison(Comparison comparison, Optional<Route> route, Flows flows) {
    return ComparisonFigure.of(comparison, route, flows);
  }

  /** Returns a figure that only says why there is nothing to draw. */
  public static Figure notice(String text) {
    return Figure.empty("", text);
  }
}
