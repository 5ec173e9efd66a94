package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Mark;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.Style;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Side;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** Collects the marks of a plot of µ and ν. It holds the rules for drawing a curve truthfully. */
public final class CurvePlotBuilder {
  private static final LegendEntry UNPROVEN =
      new LegendEntry("Unproven end", Style.points(Hue.FOREGROUND, Style.Marker.RING), false);
  private static final LegendEntry GAP =
      new LegendEntry("Gap and bound", Style.dotted(Hue.FOREGROUND, 1.2), false);
  private static final LegendEntry UNMET =
      new LegendEntry(
          "Leaves demand unmet", Style.points(Hue.FOREGROUND, Style.Marker.TRIANGLE), false);
  private static final LegendEntry HESITATION =
      new LegendEntry("Hesitation", Style.area(Hue.AMBER, 0.2));

  private static final double REFERENCE_WIDTH = 3.5;

  /** With more levels than this, their dots would merge into a thick line. */
  private static final int MOST_DOTS = 26;

  private final List<Mark> marks = new ArrayList<>();
  private final Set<LegendEntry> legend = new LinkedHashSet<>();
  private final List<CurvePlot.HoverLine> hoverLines = new ArrayList<>();
  private final List<CurvePlot.PickableEnd> ends = new ArrayList<>();

  private final List<CurveOutline> pickableOutlines = new ArrayList<>();

  static Hue hueOf(Curve curve) {
    return curve == Curve.MEMBERSHIP ? Hue.BLUE : Hue.VERMILION;
  }

  /** Draws a quantity by itself: µ, ν, and the hesitation as the band between µ and 1 − ν. */
  public CurvePlotBuilder quantity(CurvePair pair, boolean pickable) {
    for (CurveOutline outline : pair.outlines()) {
      LegendEntry entry = line(outline, Sentence.capitalised(Terms.curve(outline.curve())));
      if (pickable) {
        ends(outline, entry);
      }
    }
    if (pair.outlines().size() == 2) {
      List<Point2D> outer =
          pair.outlines().get(1).polygon().stream()
              .map(point -> new Point2D(point.getX(), 1 - point.getY()))
              .toList();
      List<Point2D> band = CurveOutline.upAndDown(outer, pair.outlines().get(0).polygon());
      add(band, HESITATION.style(), List.of(HESITATION));
    }
    return this;
  }

  /** Draws µ and ν as plain lines under these labels, with a line of that name in the hover. */
  CurvePlotBuilder lines(String name, CurvePair pair, Function<Curve, String> label) {
    pair.outlines().forEach(outline -> line(outline, label.apply(outline.curve())));
    hoverLine(name, pair, List.of());
    return this;
  }

  private LegendEntry line(CurveOutline outline, String label) {
    LegendEntry entry =
        new LegendEntry(label, Style.line(hueOf(outline.curve()), 2, outline.curve()));
    curve(outline, entry.style(), List.of(entry));
    return entry;
  }

  /**
   * Draws one curve. It meets the axis only if level 0 was computed. Its top is dotted unless its
   * height is known, since the true top then lies somewhere above.
   */
  void curve(CurveOutline outline, Style style, List<LegendEntry> entries) {
    if (style.fill() > 0) {
      add(outline.polygon(), Style.area(style.hue(), style.fill()), entries);
    }
    Style line = style.filled(0).unmarked();
    List<Point2D> left = new ArrayList<>(outline.points(Side.MIN));
    List<Point2D> right = new ArrayList<>(outline.points(Side.MAX));
    List<Point2D> top = List.of(left.get(left.size() - 1), right.get(right.size() - 1));

    if (outline.lowestLevel() == 0) {
      left.add(0, outline.point(Double.NEGATIVE_INFINITY, 0));
      right.add(0, outline.point(Double.POSITIVE_INFINITY, 0));
    }
    if (outline.isSingleValue()) {
      // Drawn up and down, a dashed line would fill its own gaps.
      add(left, line, entries);
      add(right.subList(0, Math.min(2, right.size())), line, entries);
      add(top, Style.points(style.hue(), Style.Marker.LARGE_DOT), entries);
    } else if (outline.highestLevel() == outline.ceiling()) {
      add(CurveOutline.upAndDown(left, right), line, entries);
    } else {
      add(left, line, entries);
      add(right, line, entries);
      add(top, Style.dotted(style.hue(), line.width()), entries);
      add(top, Style.points(style.hue(), Style.Marker.DOT), entries);
    }
    for (Side side : Side.values()) {
      markUnproven(outline, side, style.hue(), entries);
    }
  }

  /**
   * Puts a ring on each unproven end, and dotted lines from it to its bound and through the bounds.
   */
  private void markUnproven(CurveOutline outline, Side side, Hue hue, List<LegendEntry> entries) {
    List<Point2D> values = outline.slicePoints(side, CurveOutline.SliceEnd::value);
    List<Point2D> bounds = outline.slicePoints(side, CurveOutline.SliceEnd::bound);
    int[] open =
        IntStream.range(0, values.size())
            .filter(k -> !outline.slices().get(k).end(side).proven())
            .toArray();
    int every = 1 + (values.size() - 1) / MOST_DOTS;
    Style dotted = Style.dotted(hue, GAP.style().width());
    for (int n = 0; n < open.length; n += every) {
      Point2D value = values.get(open[n]);
      explain(UNPROVEN, List.of(value), Style.points(hue, Style.Marker.RING), entries);
      if (!value.equals(bounds.get(open[n]))) {
        explain(GAP, List.of(value, bounds.get(open[n])), dotted, entries);
      }
    }
    if (!values.equals(bounds)) {
      explain(GAP, bounds, dotted, entries);
    }
  }

  /** Adds a mark that goes with its curve. Its own entry only explains it, and cannot hide it. */
  private void explain(
      LegendEntry entry, List<Point2D> points, Style style, List<LegendEntry> entries) {
    add(points, style, entries);
    legend.add(entry);
  }

  /**
   * Marks the proven ends, by a triangle if they leave demand unmet, and lets a click choose any
   * end.
   */
  void ends(CurveOutline outline, LegendEntry entry) {
    pickableOutlines.add(outline);
    Hue hue = entry.style().hue();
    int every = 1 + (outline.slices().size() - 1) / MOST_DOTS;
    for (int k = 0; k < outline.slices().size(); k++) {
      CurveOutline.Slice slice = outline.slices().get(k);
      for (Side side : Side.values()) {
        CurveOutline.SliceEnd sliceEnd = slice.end(side);
        Point2D point = outline.point(sliceEnd.value(), slice.alpha());
        ends.add(
            new CurvePlot.PickableEnd(
                new Pick.OfEnd(outline.curve(), slice.alpha(), side),
                point,
                entry,
                sliceEnd.unmetDemand()));
        if (sliceEnd.proven() && sliceEnd.unmetDemand() > 0 && k % every == 0) {
          explain(UNMET, List.of(point), Style.points(hue, Style.Marker.TRIANGLE), List.of(entry));
        } else if (sliceEnd.proven() && every == 1) {
          add(List.of(point), Style.points(hue, Style.Marker.DOT), List.of(entry));
        }
      }
    }
  }

  /**
   * Draws curves to compare with, wide and pale, so that they show even under a line that covers
   * them.
   */
  void reference(String name, CurvePair pair) {
    // A user's name for it must not also switch an entry of the same name.
    boolean taken = legend.stream().anyMatch(other -> other.label().equals(name));
    LegendEntry entry =
        new LegendEntry(taken ? name + " (pinned)" : name, Style.solid(Hue.PALE, REFERENCE_WIDTH));
    for (CurveOutline outline : pair.outlines()) {
      curve(outline, Style.line(Hue.PALE, REFERENCE_WIDTH, outline.curve()), List.of(entry));
    }
    hoverLine(entry.label(), pair, List.of(entry));
  }

  public void add(List<Point2D> points, Style style, List<LegendEntry> entries) {
    marks.add(new Mark(points, style, entries));
    legend.addAll(entries);
  }

  /** Adds a line to the hover read-out, for as long as any of the entries is switched on. */
  void hoverLine(String label, CurvePair pair, List<LegendEntry> entries) {
    if (!pair.isEmpty()) {
      hoverLines.add(new CurvePlot.HoverLine(label, pair, entries));
    }
  }

  /** Returns the marks in the order of painting. */
  public List<Mark> marks() {
    return marks.stream().sorted(Comparator.comparingInt(Mark::depth)).toList();
  }

  private DoubleStream values() {
    return marks.stream()
        .flatMap(mark -> mark.points().stream())
        .mapToDouble(Point2D::getX)
        .filter(Double::isFinite);
  }

  /** Returns a plot that spans all its marks. */
  CurvePlot plot(String quantity, Problem problem) {
    return plot(quantity, problem, extent());
  }

  CurvePlot plot(String quantity, Problem problem, Extent extent) {
    // A lone entry that repeats the axis's title would explain nothing.
    boolean needless =
        legend.stream()
            .allMatch(entry -> entry.label().equals(CurvePlot.degreeName(problem.curves())));
    return new CurvePlot(
        quantity,
        problem.curves(),
        extent,
        marks(),
        needless ? List.of() : CurvePlot.switchesFirst(legend.stream()),
        hoverLines,
        ends,
        pickableOutlines);
  }

  public Extent extent() {
    return Extent.ofDegrees(values().min().orElse(0), values().max().orElse(0));
  }

  /** Spans the amounts from 0 to the greatest, or to 1 if nothing is ever shipped. */
  static Extent amountsUpTo(double most) {
    return Extent.ofDegrees(0, most > 0 ? most : 1);
  }
}
