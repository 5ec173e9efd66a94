package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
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
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.result.Shortfall;
import org.trapeze.wording.ShortfallWords;
import org.trapeze.wording.Terms;

/**
 * Draws the demand that cannot be met as curves like the cost's, with the safe level across them.
 */
final class ShortfallFigure {
  static final String QUANTITY = "Demand that cannot be met";

  private ShortfallFigure() {}

  static Figure of(Result result) {
    Problem problem = result.problem();
    String title = FigureWords.title(problem, "Shortfall");
    CurvePair pair = ResultCurves.shortfall(result);
    Optional<ShortfallWords> words = ShortfallWords.of(result, SCREEN);
    if (words.isEmpty() || problem.isCrisp()) {
      String absent =
          result.status() == Result.Status.RUNNING
              ? "Solving…"
              : "The sweep was stopped before it found the shortfall.";
      String none =
          problem.isCrisp() ? "All demand can be met." : "All demand can be met in every scenario.";
      return Figure.empty(
          title, words.map(ShortfallWords::text).orElse(pair.isEmpty() ? absent : none));
    }
    CurvePlotBuilder builder = new CurvePlotBuilder().quantity(pair, false);
    builder.hoverLine("", pair, List.of());
    Extent extent = CurvePlotBuilder.amountsUpTo(pair.values().max().orElse(0));
    List<String> notes = new ArrayList<>();
    Footnotes.onAccuracy(pair.accuracy(), "the curve is").ifPresent(notes::add);
    for (Curve curve : problem.curves()) {
      String ofCurve = problem.isIntuitionistic() ? " of " + Terms.symbol(curve) : "";
      OptionalDouble safe =
          result.shortfall(curve).map(Shortfall::safeLevel).orElse(OptionalDouble.empty());
      if (safe.isPresent()) {
        markSafeLevel(builder, curve, safe.getAsDouble(), ofCurve);
      } else if (result.shortfall(curve).isPresent()) {
        notes.add("There is no safe level" + ofCurve + ": demand can go short at every level.");
      }
    }
    return new Figure(title, builder.plot(QUANTITY, problem, extent), notes)
        .withPrintedNotes(List.of(words.get().amount(), words.get().bottleneck()));
  }

  private static void markSafeLevel(
      CurvePlotBuilder builder, Curve curve, double alpha, String ofCurve) {
    Style line = Style.dotted(Hue.GREEN, 1.6);
    List<LegendEntry> entry =
        List.of(new LegendEntry("Safe level" + ofCurve + ": α = " + SCREEN.degree(alpha), line));
    double degree = curve.degreeAt(alpha);
    builder.add(
        List.of(new Point2D(0, degree), new Point2D(Double.POSITIVE_INFINITY, degree)),
        line,
        entry);
    builder.add(
        List.of(new Point2D(0, degree)), Style.points(Hue.GREEN, Style.Marker.LARGE_DOT), entry);
  }
}
