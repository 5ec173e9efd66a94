package org.trapeze.figure.view;

import io.fair_acc.chartfx.marker.DefaultMarker;
import io.fair_acc.chartfx.marker.Marker;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.LineStyle;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Mark;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Style;
import org.trapeze.figure.plot.PlacedPlot;
import org.trapeze.figure.surface.CanvasSurface;

/**
 * A plot's marks as ChartFX data sets, with their renderers. Marks that look alike and belong to
 * the same curve share a data set, which is updated in place for as long as there are such marks.
 */
final class MarkDataSets {
  /** Parts two lines of one data set. */
  private static final Point2D GAP = new Point2D(Double.NaN, Double.NaN);

  /**
   * What a data set holds.
   *
   * @param number tells areas apart, which cannot share a data set
   */
  private record Series(Style style, List<LegendEntry> entries, int number) {
    String name() {
      return entries.stream().map(LegendEntry::label).collect(Collectors.joining(", "));
    }
  }

  private final Layer grid = new Layer(LineStyle.NORMAL);
  private final Layer areas = new Layer(LineStyle.AREA);
  private final Layer lines = new Layer(LineStyle.NORMAL);

  /** Returns the renderers from the bottom up: the grid, areas, and then lines and points. */
  List<Renderer> renderers() {
    return List.of(grid.renderer, areas.renderer, lines.renderer);
  }

  void show(PlacedPlot plot, Background background) {
    grid.show(linesAndPoints(plot.grid()), plot, background);
    areas.show(outlines(plot.marks()), plot, background);
    lines.show(linesAndPoints(plot.marks()), plot, background);
  }

  private static Map<Series, List<Point2D>> outlines(List<Mark> marks) {
    Map<Series, List<Point2D>> all = new LinkedHashMap<>();
    for (Mark mark : marks) {
      Style style = mark.style();
      if (style.marker() == Style.Marker.NONE && style.fill() > 0 && mark.points().size() > 1) {
        // ChartFX closes an area along the axis. A closed outline leaves nothing to add.
        List<Point2D> outline = new ArrayList<>(mark.points());
        outline.add(outline.get(0));
        Style area = Style.area(style.hue(), style.fill());
        all.put(new Series(area, mark.entries(), all.size()), outline);
      }
    }
    return all;
  }

  private static Map<Series, List<Point2D>> linesAndPoints(List<Mark> marks) {
    Map<Series, List<Point2D>> all = new LinkedHashMap<>();
    for (Mark mark : marks) {
      Style style = mark.style();
      boolean line = style.marker() == Style.Marker.NONE;
      if (line ? style.width() > 0 && mark.points().size() > 1 : !mark.points().isEmpty()) {
        Series series = new Series(style.filled(0), mark.entries(), 0);
        List<Point2D> points = all.computeIfAbsent(series, key -> new ArrayList<>());
        if (line && !points.isEmpty()) {
          points.add(GAP);
        }
        points.addAll(mark.points());
      }
    }
    return all;
  }

  /** One renderer and its data sets. */
  private static final class Layer {
    private final ErrorDataSetRenderer renderer = new ErrorDataSetRenderer();
    private final Map<Series, DoubleDataSet> dataSets = new HashMap<>();

    Layer(LineStyle style) {
      renderer.setPolyLineStyle(style);
      renderer.setErrorStyle(ErrorStyle.NONE);
      renderer.setAllowNaNs(true);
      // A curve doubles back at a jump, and every corner counts.
      renderer.setAssumeSortedData(false);
      renderer.setPointReduction(false);
      renderer.setParallelImplementation(false);
      renderer.setShowInLegend(false);
    }

    void show(Map<Series, List<Point2D>> all, PlacedPlot plot, Background background) {
      dataSets.keySet().retainAll(all.keySet());
      List<DataSet> topFirst = new ArrayList<>();
      all.forEach(
          (series, points) -> {
            DoubleDataSet data =
                dataSets.computeIfAbsent(series, key -> new DoubleDataSet(key.name()));
            fill(data, points, plot.area().part());
            topFirst.add(0, data);
          });
      // Data sets are equal if their points are, so the lists are compared by identity.
      List<DataSet> before = renderer.getDatasets();
      boolean same = before.size() == topFirst.size();
      for (int k = 0; same && k < before.size(); k++) {
        same = before.get(k) == topFirst.get(k);
      }
      if (!same) {
        renderer.getDatasets().setAll(topFirst);
      }
      int index = all.size();
      for (Series series : all.keySet()) {
        style(renderer.getDatasetNodes().get(--index), series.style(), plot.weight(), background);
      }
    }
  }

  /** A tail that runs to infinity ends at the edge of the part in view. */
  private static void fill(DoubleDataSet data, List<Point2D> points, Extent part) {
    double[] values = new double[points.size()];
    double[] degrees = new double[points.size()];
    for (int k = 0; k < values.length; k++) {
      double value = points.get(k).getX();
      values[k] = Double.isInfinite(value) ? (value < 0 ? part.minX() : part.maxX()) : value;
      degrees[k] = points.get(k).getY();
    }
    data.set(values, degrees, false);
  }

  private static void style(DataSetNode node, Style style, double weight, Background background) {
    Color colour = style.hue().on(background);
    boolean area = style.fill() > 0;
    double width = style.marker() == Style.Marker.NONE ? style.width() * weight : 0;
    // An area has the colour of its line, and vanishes if that has no width.
    node.setLineColor(area ? colour.deriveColor(0, 1, 1, style.fill()) : colour);
    node.setLineWidth(area ? 1 : width);
    node.setLineJoin(StrokeLineJoin.ROUND);
    node.setLineDashArray(style.dash().pattern(width).toArray(Number[]::new));
    node.setMarkerColor(colour.deriveColor(0, 1, 1, style.marker().opacity()));
    node.setMarkerSize(style.marker().radius() * weight);
    node.setMarkerLineWidth(Painter.CROSS_WIDTH * weight);
    node.setUserMarkerType(marker(style, weight, background));
  }

  /** ChartFX has no triangle, and no ring that hides the line behind it. */
  private static Marker marker(Style style, double weight, Background background) {
    return switch (style.marker()) {
      case NONE, SMALL_DOT, DOT, LARGE_DOT, HALO -> DefaultMarker.CIRCLE;
      case SMALL_CROSS, CROSS -> DefaultMarker.CROSS;
      case RING, TRIANGLE ->
          (canvas, x, y, size) ->
              Painter.marker(
                  new CanvasSurface(canvas), new Point2D(x, y), style, weight, background);
    };
  }
}
