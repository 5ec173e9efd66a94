package org.trapeze.figure.plot;

import java.util.Optional;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import org.trapeze.figure.drawing.Content;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.problem.Problem;

/**
 * All routes in one chart. Cells with room for it show their curves, and smaller ones a colour, so
 * zooming into a heat map reveals the plots, and only those in view are ever made.
 */
public record RouteMatrix(HeatMap map, Optional<RoutePlots> plots) implements Content {
  private static final Dimension2D LEAST_PLOT = new Dimension2D(52, 32);
  private static final Dimension2D COMFORTABLE_PLOT = new Dimension2D(125, 85);

  private static final double NAMED_ROW = 14;

  /** More plots than this are of use to nobody, however large the figure. */
  private static final int MOST_PLOTS = 1000;

  /** Ratios of width to height, beyond which a cell grows only in height, or only in width. */
  private static final double WIDE_CELL = 3;

  private static final double NARROW_CELL = 1.2;

  /**
   * Returns whether the whole matrix of a problem could show small plots in a figure of this size.
   */
  public static boolean mayShowPlots(Problem problem, double width, double height) {
    return plotsFit(new MatrixLayout(problem).extent(), new Dimension2D(width, height));
  }

  private static boolean plotsFit(Extent part, Dimension2D plotSize) {
    Dimension2D cell = MatrixLayout.cellSize(part, plotSize);
    return cell.getWidth() >= LEAST_PLOT.getWidth()
        && cell.getHeight() >= LEAST_PLOT.getHeight()
        && part.width() * part.height() <= MOST_PLOTS;
  }

  @Override
  public Extent extent() {
    return map.layout().extent();
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D size) {
    Dimension2D cell = MatrixLayout.cellSize(part, size);
    return plots
        .filter(any -> plotsFit(part, size))
        .<Drawing>map(all -> new SmallMultiples(map.layout(), all, part, cell))
        .orElse(map);
  }

  @Override
  public double comfortablePlotHeight(double width) {
    boolean smallPlots =
        plots.isPresent() && (width - MARGINS) / extent().width() >= LEAST_PLOT.getWidth();
    return Math.max(90, extent().height() * (smallPlots ? 2 * LEAST_PLOT.getHeight() : NAMED_ROW));
  }

  @Override
  public Dimension2D comfortableSize() {
    Dimension2D least = Content.super.comfortableSize();
    Extent whole = extent();
    if (whole.width() * whole.height() > MOST_PLOTS) {
      return new Dimension2D(least.getWidth(), Math.min(2 * least.getWidth(), least.getHeight()));
    }
    return new Dimension2D(
        Math.max(least.getWidth(), MARGINS + whole.width() * COMFORTABLE_PLOT.getWidth()),
        Math.max(least.getHeight(), MARGINS + whole.height() * COMFORTABLE_PLOT.getHeight()));
  }

  /** Zooms first in the direction that has less room, and no further than one cell. */
  @Override
  public Extent zoomed(Extent part, Point2D about, double factor, Dimension2D size) {
    Dimension2D cell = MatrixLayout.cellSize(part, size);
    double shape = cell.getWidth() / cell.getHeight();
    double across = factor > 1 && shape > WIDE_CELL ? 1 : factor;
    double up = factor > 1 && shape < NARROW_CELL ? 1 : factor;
    return part.zoomed(about, Math.min(across, part.width()), Math.min(up, part.height()));
  }
}
