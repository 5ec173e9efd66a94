package org.trapeze.figure.view;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.plugins.CrosshairIndicator;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Border;
import javafx.scene.shape.FillRule;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.plot.PlacedPlot;
import org.trapeze.figure.surface.Typography;

/**
 * One plot of µ and ν as a ChartFX chart. It puts its canvas on the pixels that the figure's layout
 * gave the plot, and its axes in the margins beside them.
 */
final class CurveChart extends XYChart {
  private final TickAxis values;
  private final TickAxis degrees;
  private final MarkDataSets marks = new MarkDataSets();
  private PlotArea area = new PlotArea(new Extent(0, 1, 0, 1), 0, 0, 1, 1);

  /** Takes the type of the ticks' labels. */
  CurveChart(Typography labels) {
    super(new TickAxis(labels), new TickAxis(labels));
    values = (TickAxis) getXAxis();
    degrees = (TickAxis) getYAxis();
    getRenderers().setAll(marks.renderers());
    // The grid is drawn as a data set. ChartFX's own grid takes a snapshot for its pattern after
    // every garbage collection, which holds up the JavaFX thread.
    getGridRenderer().getHorizontalMajorGrid().setVisible(false);
    getGridRenderer().getVerticalMajorGrid().setVisible(false);
    getCanvas().getGraphicsContext2D().setFillRule(FillRule.EVEN_ODD);
    getCanvas().setCache(false);

    // The figure has the title and the legend. The panes that would hold them here also clip the
    // labels at the ends of an axis.
    getChildren().set(getChildren().indexOf(getMenuPane()), getAxesAndCanvasPane());
    // Only the canvas takes the mouse, since the axes of one plot reach over its neighbours.
    setPickOnBounds(false);
    getAxesAndCanvasPane().setPickOnBounds(false);
    getPlotArea().setFocusTraversable(false);
    setManaged(false);
  }

  /** Shows the plot from the next pulse on, with these lines as the titles of its axes. */
  void show(PlacedPlot plot, List<String> across, List<String> up, Background background) {
    PlotArea place = plot.area();
    Extent part = place.part();
    double left = Math.rint(place.left());
    double top = Math.rint(place.top());
    area =
        new PlotArea(
            part,
            left,
            top,
            Math.max(1, Math.rint(place.box().right()) - left),
            Math.max(1, Math.rint(place.box().bottom()) - top));
    resizeRelocate(
        left - TickAxis.DEPTH, top, area.width() + TickAxis.DEPTH, area.height() + TickAxis.DEPTH);
    span(part);
    values.show(plot.across(), across, background);
    degrees.show(plot.up(), up, background);
    marks.show(plot, background);
    getPlotBackground().setBorder(plot.isSmall() ? Border.stroke(Hue.GRID.on(background)) : null);
    invalidate();
  }

  /** Returns the part that it was told to show, and the place of its canvas in its parent. */
  PlotArea area() {
    return area;
  }

  /** Moves the axes alone. Their ticks follow with the next plot that is shown. */
  void span(Extent part) {
    values.set(part.minX(), part.maxX());
    degrees.set(part.minY(), part.maxY());
    getAxes().forEach(Axis::updateCachedTransforms);
  }

  /** Returns the part that its axes span, which a plugin may have moved. */
  Extent axisRanges() {
    return new Extent(values.getMin(), values.getMax(), degrees.getMin(), degrees.getMax());
  }

  /** The viewport sets the ranges, so the data need not be measured. */
  @Override
  public void updateAxisRange() {}

  /**
   * ChartFX would hold read locks until the end of the pulse, and a change of the data during
   * layout would then wait for ever. Only the JavaFX thread touches these data sets.
   */
  @Override
  protected void ensureLockedDataSets() {}

  /** Adds ChartFX's crosshair. Its label is hidden, since the figure has a read-out of its own. */
  void addCrosshair() {
    getPlugins().add(new Crosshair());
  }

  private final class Crosshair extends CrosshairIndicator {
    /**
     * Where the chart stood when the lines were drawn. Wider labels move it under a still mouse.
     */
    private final DoubleProperty drawnAt = new SimpleDoubleProperty();

    Crosshair() {
      coordinatesLabel.setVisible(false);
      crosshairPath.setMouseTransparent(true);
      crosshairPath.visibleProperty().bind(getPlotArea().hoverProperty());
      crosshairPath.translateXProperty().bind(drawnAt.subtract(layoutXProperty()));
      getPlotArea().addEventHandler(MouseEvent.ANY, event -> drawnAt.set(getLayoutX()));
    }
  }
}
