package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.RoundTicks;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Typography;

/**
 * Several plots of one quantity side by side, each under its caption. They have the same extent,
 * and zoom together along their values.
 */
record PanelGrid(List<Panel> panels) implements Content {
  private static final double GUTTER = 10;
  private static final double BEST_SHAPE = 2.2;
  private static final double COMFORTABLE_PANEL = 76;

  /** One plot and its caption. */
  record Panel(String caption, CurvePlot plot) {}

  private CurvePlot first() {
    return panels.get(0).plot();
  }

  @Override
  public Extent extent() {
    return first().extent();
  }

  @Override
  public double comfortablePlotHeight(double width) {
    return Math.max(150, Math.ceil(panels.size() / 2.0) * COMFORTABLE_PANEL);
  }

  @Override
  public Drawing drawing(Extent part, Dimension2D plotSize) {
    return arranged(part, plotSize);
  }

  @Override
  public Extent zoomed(Extent part, Point2D about, double factor, Dimension2D plotSize) {
    Extent zoomed = first().zoomed(part, about, factor, plotSize);
    return new Extent(zoomed.minX(), zoomed.maxX(), part.minY(), part.maxY());
  }

  /** Takes the number of columns that gives the largest plots of a good shape. */
  private Arranged arranged(Extent part, Dimension2D plotSize) {
    return IntStream.rangeClosed(1, panels.size())
        .mapToObj(columns -> new Arranged(this, part, plotSize, columns))
        .max(
            Comparator.comparingDouble(
                grid -> Math.min(grid.panelWidth(), BEST_SHAPE * grid.panelHeight())))
        .orElseThrow();
  }

  /** The plot area spans the part in view, and so does each panel within it. */
  private record Arranged(PanelGrid grid, Extent part, Dimension2D size, int columns)
      implements CurveDrawing {
    int rows() {
      return (grid.panels.size() + columns - 1) / columns;
    }

    double panelWidth() {
      return (size.getWidth() - (columns - 1) * GUTTER) / columns;
    }

    double panelHeight() {
      return size.getHeight() / rows() - captionHeight();
    }

    private double captionHeight() {
      return Typography.NOTE.lineHeight() + 5;
    }

    private PanelScale column(int column) {
      double unit = part.width() / size.getWidth();
      double from = part.minX() + column * (panelWidth() + GUTTER) * unit;
      return new PanelScale(
          from, from + Math.max(1, panelWidth()) * unit, part.minX(), part.maxX());
    }

    private PanelScale row(int row) {
      double from = part.maxY() - (row + 1) * part.height() / rows();
      double height = Math.max(1, panelHeight()) * part.height() / size.getHeight();
      return new PanelScale(from, from + height, grid.extent().minY(), grid.extent().maxY());
    }

    private AxisSpec.Ticks valueTicks() {
      return PanelScale.values(IntStream.range(0, columns).mapToObj(this::column).toList());
    }

    private AxisSpec.Ticks degreeTicks() {
      return PanelScale.degrees(
          IntStream.range(0, rows()).mapToObj(k -> row(rows() - 1 - k)).toList());
    }

    @Override
    public boolean isSinglePlot() {
      return false;
    }

    @Override
    public Map<Side, AxisSpec> axes() {
      return Map.of(
          Side.BOTTOM, new AxisSpec.Numbers(grid.first().quantity(), valueTicks()),
          Side.LEFT,
              new AxisSpec.Numbers(CurvePlot.degreeName(grid.first().curves()), degreeTicks()));
    }

    @Override
    public List<LegendEntry> legend() {
      return CurvePlot.legendOf(grid.panels.stream().map(Panel::plot));
    }

    @Override
    public boolean fits(PlotArea area) {
      return panelHeight() >= 2 * Typography.TICK.size();
    }

    /** The first plot of each row labels the degrees, and the last of each column the values. */
    @Override
    public List<PlacedPlot> plots(PlotArea area, Highlight highlight, Set<String> hidden) {
      List<AxisSpec.Tick> below = valueTicks().between(part.minX(), part.maxX(), area.width());
      List<AxisSpec.Tick> beside = degreeTicks().between(part.minY(), part.maxY(), area.height());
      List<AxisSpec.Tick> values = RoundTicks.dense(part.minX(), part.maxX(), panelWidth());
      List<PlacedPlot> plots = new ArrayList<>();
      for (int k = 0; k < grid.panels.size(); k++) {
        PanelScale x = column(k % columns);
        PanelScale y = row(k / columns);
        CurvePlot plot = grid.panels.get(k).plot();
        List<AxisSpec.Tick> degrees =
            DoubleStream.of(0, 0.5, 1)
                .mapToObj(degree -> y.tickAt(degree, beside))
                .filter(tick -> !tick.label().isEmpty())
                .toList();
        boolean lowest = k + columns >= grid.panels.size();
        plots.add(
            new PlacedPlot(
                area.inset(
                    new Extent(x.from(), x.to(), y.from(), y.to()),
                    new Extent(x.low(), x.high(), y.low(), y.high())),
                plot.marksOver(plot.levelLines(highlight), hidden),
                values.stream().map(t -> x.tickAt(t.value(), lowest ? below : List.of())).toList(),
                k % columns == 0
                    ? degrees
                    : degrees.stream().map(tick -> y.tickAt(tick.value(), List.of())).toList(),
                PlacedPlot.SMALL));
      }
      return plots;
    }

    @Override
    public void paintCaptions(Painter painter) {
      Typography type =
          Typography.NOTE.reducedToFit(
              Typography.NOTE.widest(grid.panels.stream().map(Panel::caption).toList()),
              panelWidth());
      for (int k = 0; k < grid.panels.size(); k++) {
        PanelScale x = column(k % columns);
        PanelScale y = row(k / columns);
        String caption = grid.panels.get(k).caption();
        painter.write(
            LineBreaks.shorten(caption, type, panelWidth()),
            new Point2D(
                x.from() / 2 + x.to() / 2,
                y.to() + 0.45 * captionHeight() * part.height() / size.getHeight()),
            type,
            Hue.FOREGROUND);
      }
    }

    /** Reads every panel at the value under the pointer, so that they can be compared. */
    @Override
    public List<String> readOut(Point2D at, Set<String> hidden) {
      return grid.panels.stream()
          .flatMap(panel -> panel.plot().readOut(at, hidden).stream())
          .distinct()
          .toList();
    }
  }
}
