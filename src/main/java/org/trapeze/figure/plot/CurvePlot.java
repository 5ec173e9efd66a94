package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Content;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Mark;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.RoundTicks;
import org.trapeze.figure.drawing.Style;
import org.trapeze.fuzzy.Curve;

/** Curves of µ and ν over the values of one quantity. */
record CurvePlot(
    String quantity,
    List<Curve> curves,
    Extent extent,
    List<Mark> marks,
    List<LegendEntry> legend,
    List<HoverLine> hoverLines,
    List<PickableEnd> ends,
    List<CurveOutline> pickable)
    implements Content, CurveDrawing {
  private static final double DEEPEST_ZOOM = 1000;
  private static final double REACH_IN_PIXELS = 18;

  /** A line of the hover read-out. With no entries, it is always shown. */
  record HoverLine(String label, CurvePair pair, List<LegendEntry> entries) {}

  /** An end that a click can choose. */
  record PickableEnd(Pick.OfEnd end, Point2D point, LegendEntry entry, double unmetDemand) {}

  static String degreeName(List<Curve> curves) {
    return curves.size() == 1 ? "Membership µ" : "Degree µ, ν";
  }

  /** Returns one legend for several plots. */
  static List<LegendEntry> legendOf(Stream<CurvePlot> plots) {
    return switchesFirst(plots.flatMap(plot -> plot.legend.stream()).distinct());
  }

  /** Puts the curves' entries before those that only explain a mark. */
  static List<LegendEntry> switchesFirst(Stream<LegendEntry> entries) {
    return entries.sorted(Comparator.comparing(entry -> !entry.switchable())).toList();
  }

  /** Paints it as one of several small plots, in a frame and with no grid. */
  void paintSmall(Painter painter, Highlight highlight) {
    List<Mark> all = marksOver(levelLines(highlight), painter.hidden());
    new PlacedPlot(painter.area(), all, List.of(), List.of(), painter.weight()).paint(painter);
  }

  /** Returns the marks that are switched on, over those that point something out. */
  List<Mark> marksOver(Stream<Mark> pointers, Set<String> hidden) {
    return Stream.concat(pointers, marks.stream().filter(mark -> mark.isShown(hidden))).toList();
  }

  /** Marks the chosen level, which lies at µ = α and at ν = 1 − α. */
  Stream<Mark> levelLines(Highlight highlight) {
    return highlight.end().stream()
        .flatMap(end -> curves.stream().map(curve -> levelLine(curve, end.alpha())));
  }

  private static Mark levelLine(Curve curve, double alpha) {
    double degree = curve.degreeAt(alpha);
    return pointer(
        Style.line(Hue.FAINT, 0.8, curve),
        new Point2D(Double.NEGATIVE_INFINITY, degree),
        new Point2D(Double.POSITIVE_INFINITY, degree));
  }

  private static Mark pointer(Style style, Point2D... points) {
    return new Mark(List.of(points), style, List.of());
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D size) {
    return this;
  }

  @Override
  public Extent zoomed(Extent part, Point2D about, double factor, Dimension2D size) {
    double allowed = Math.min(factor, DEEPEST_ZOOM * part.width() / extent.width());
    return part.zoomed(about, allowed, allowed);
  }

  @Override
  public boolean isSinglePlot() {
    return true;
  }

  @Override
  public Map<Side, AxisSpec> axes() {
    return Map.of(
        Side.BOTTOM,
        new AxisSpec.Numbers(quantity, RoundTicks::horizontal),
        Side.LEFT,
        new AxisSpec.Numbers(degreeName(curves), RoundTicks::vertical));
  }

  @Override
  public List<PlacedPlot> plots(PlotArea area, Highlight highlight, Set<String> hidden) {
    Extent part = area.part();
    Stream<Mark> budget =
        highlight.budget().stream()
            .mapToObj(
                value ->
                    pointer(
                        Style.dotted(Hue.GREEN, 2),
                        new Point2D(value, part.maxY()),
                        new Point2D(value, part.minY())));
    Stream<Mark> halos = highlight.end().stream().flatMap(end -> halos(end, hidden));
    return List.of(
        new PlacedPlot(
            area,
            marksOver(Stream.concat(levelLines(highlight), Stream.concat(budget, halos)), hidden),
            RoundTicks.horizontal(part.minX(), part.maxX(), area.width()),
            RoundTicks.vertical(part.minY(), part.maxY(), area.height()),
            1));
  }

  /** The chosen level may lie between those that were solved, so the disc goes on the line. */
  private Stream<Mark> halos(Pick.OfEnd chosen, Set<String> hidden) {
    return pickable.stream()
        .filter(
            outline ->
                outline.curve() == chosen.curve()
                    && chosen.alpha() <= outline.highestLevel()
                    && chosen.alpha() >= outline.lowestLevel())
        .filter(outline -> shown(hidden).anyMatch(end -> end.end().curve() == chosen.curve()))
        .map(
            outline ->
                pointer(
                    Style.points(CurvePlotBuilder.hueOf(chosen.curve()), Style.Marker.HALO),
                    outline.pointAt(chosen.side(), chosen.alpha())));
  }

  @Override
  public List<String> readOut(Point2D at, Set<String> hidden) {
    // The value is rounded to a little less than a pixel, and the degrees are read at that value.
    int decimals = 4 - (int) Math.floor(Math.log10(extent.width()) + 0.5);
    double value =
        BigDecimal.valueOf(at.getX()).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
    List<String> lines = new ArrayList<>();
    lines.add(quantity + " " + SCREEN.unrounded(value));
    for (HoverLine line : hoverLines) {
      if (line.entries().isEmpty()
          || line.entries().stream().anyMatch(entry -> !hidden.contains(entry.label()))) {
        String label = line.label().isEmpty() ? "" : line.label() + ":  ";
        CurveOutline.Accuracy accuracy = line.pair().accuracy();
        String caveat =
            accuracy == CurveOutline.Accuracy.EXACT
                ? ""
                : " (" + accuracy.name().toLowerCase(Locale.ROOT) + ")";
        lines.add(label + line.pair().readOut(value) + caveat);
      }
    }
    return lines;
  }

  @Override
  public Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    ToDoubleFunction<PickableEnd> distance = end -> area.pixelOf(end.point()).distance(pixel);
    return shown(hidden)
        .filter(end -> distance.applyAsDouble(end) <= REACH_IN_PIXELS)
        .min(Comparator.comparingDouble(distance))
        .map(PickableEnd::end);
  }

  @Override
  public List<String> explain(Pick pick) {
    return Stream.concat(
            ends.stream()
                .filter(end -> end.end().equals(pick) && end.unmetDemand() > 0)
                .map(
                    end ->
                        "This end leaves " + SCREEN.number(end.unmetDemand()) + " of demand unmet"),
            Stream.of("Click for this end's scenario"))
        .toList();
  }

  private Stream<PickableEnd> shown(Set<String> hidden) {
    return ends.stream().filter(end -> !hidden.contains(end.entry().label()));
  }
}
