package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Style;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Objective;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.wording.Terms;

/** The curves of µ for a report, whose reader knows no symbols. The report's text has the notes. */
public final class PlainFigures {
  private static final double FILL = 0.12;

  private PlainFigures() {}

  /**
   * Returns the curve of the objective, with any budget that lies near it, unless there is none.
   */
  public static Optional<Figure> objective(Result result, OptionalDouble budget) {
    Objective objective = result.problem().objective();
    return membership(result, ResultCurves.objective(result))
        .map(
            outline -> {
              CurvePlotBuilder builder = drawn(outline, Hue.BLUE);
              Extent own = builder.extent();
              // A budget far off would squeeze the curve into a line.
              budget.stream()
                  .filter(at -> own.minX() - own.width() <= at && at <= own.maxX() + own.width())
                  .forEach(
                      at ->
                          markBudget(
                              builder, objective == Objective.COST ? "Budget" : "Target", at));
              return figure(result, builder, Terms.quantity(objective), builder.extent());
            });
  }

  private static void markBudget(CurvePlotBuilder builder, String name, double at) {
    Style line = Style.dotted(Hue.GREEN, 2);
    builder.add(
        List.of(new Point2D(at, 1), new Point2D(at, 0)),
        line,
        List.of(new LegendEntry(name + " " + SCREEN.number(at), line)));
  }

  /** Returns the curve of the shortfall, if some plausible scenario has one. */
  public static Optional<Figure> shortfall(Result result) {
    return result
        .shortfall(Curve.MEMBERSHIP)
        .flatMap(Shortfall::bottleneck)
        .flatMap(any -> membership(result, ResultCurves.shortfall(result)))
        .map(
            outline ->
                figure(
                    result,
                    drawn(outline, Hue.VERMILION),
                    ShortfallFigure.QUANTITY,
                    CurvePlotBuilder.amountsUpTo(outline.values().max().orElse(0))));
  }

  private static Optional<CurveOutline> membership(Result result, CurvePair pair) {
    return pair.on(Curve.MEMBERSHIP).filter(any -> !result.problem().isCrisp());
  }

  private static CurvePlotBuilder drawn(CurveOutline outline, Hue hue) {
    CurvePlotBuilder builder = new CurvePlotBuilder();
    builder.curve(outline, Style.solid(hue, 2).filled(FILL), List.of());
    return builder;
  }

  private static Figure figure(
      Result result, CurvePlotBuilder builder, String quantity, Extent extent) {
    return new Figure(quantity, builder.plot(quantity, result.problem(), extent), List.of())
        .withAxisTitle(Figure.Axis.VERTICAL, "Plausibility");
  }
}
