package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.Mark;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.Style;

/**
 * One plot of µ and ν in its place. A file paints this, and the window hands it to a ChartFX chart,
 * so that both have the same data, ticks and viewport.
 *
 * @param area the part in view, and the pixels that it takes
 * @param marks those that are switched on, in the order of painting
 * @param across the ticks of the values; one that another plot's axis labels has no label
 * @param up the ticks of the degrees, likewise
 * @param weight scales lines and markers; below 1 the plot is a small one
 */
public record PlacedPlot(
    PlotArea area,
    List<Mark> marks,
    List<AxisSpec.Tick> across,
    List<AxisSpec.Tick> up,
    double weight) {
  /** The weight of a plot that is one of several, or stands beside text. */
  public static final double SMALL = 0.8;

  /** A small plot has a frame, and no grid lines across it. */
  public boolean isSmall() {
    return weight < 1;
  }

  /** Returns the lines of the grid, which lie under all marks. */
  public List<Mark> grid() {
    Extent part = area.part();
    List<Mark> lines = new ArrayList<>();
    across.forEach(tick -> lines.add(rule(tick.value(), part.maxY(), tick.value(), part.minY())));
    if (!isSmall()) {
      up.forEach(tick -> lines.add(rule(part.minX(), tick.value(), part.maxX(), tick.value())));
    }
    return lines;
  }

  private Mark rule(double x1, double y1, double x2, double y2) {
    List<Point2D> ends = List.of(new Point2D(x1, y1), new Point2D(x2, y2));
    return new Mark(ends, Style.solid(Hue.GRID, 1 / weight), List.of());
  }

  /** Paints all that lies inside the axes. */
  void paint(Painter figure) {
    Painter painter =
        new Painter(figure.surface(), area, figure.background(), figure.hidden(), weight);
    grid().forEach(painter::paint);
    if (isSmall()) {
      painter.border(Hue.GRID);
      painter.clipped(inside -> marks.forEach(inside::paint));
    } else {
      marks.forEach(painter::paint);
    }
  }
}
