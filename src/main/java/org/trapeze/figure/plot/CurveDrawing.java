package org.trapeze.figure.plot;

import java.util.List;
import java.util.Set;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.PlotArea;

/**
 * A drawing that consists of plots of µ and ν. The window shows each as a ChartFX chart, and takes
 * the points that it reads or zooms about in that plot's own units.
 */
public interface CurveDrawing extends Drawing {
  /** Returns its plots, in their places within the figure's plot area. */
  List<PlacedPlot> plots(PlotArea area, Highlight highlight, Set<String> hidden);

  /** Returns whether it is one plot that has the axes to itself, and not a grid of small ones. */
  boolean isSinglePlot();

  /** Writes what stands between the plots. */
  default void paintCaptions(Painter painter) {}

  @Override
  default void paint(Painter painter, Highlight highlight) {
    plots(painter.area(), highlight, painter.hidden()).forEach(plot -> plot.paint(painter));
    paintCaptions(painter);
  }
}
