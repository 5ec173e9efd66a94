package org.trapeze.figure.view;

import io.fair_acc.chartfx.axes.AxisMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.FigureLayout;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.CurveDrawing;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.PlacedPlot;
import org.trapeze.figure.surface.CanvasSurface;
import org.trapeze.figure.surface.LineBreaks;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.Typography;
import org.trapeze.problem.Tolerance;

/**
 * A figure in the window, where it can be zoomed, panned, read and clicked. It follows the theme.
 * Each plot of µ and ν is a ChartFX chart. A canvas behind the charts has the title, the legend and
 * the notes, and any other kind of body.
 */
public final class FigureView extends Region {
  private static final double ZOOM_STEP = 1.5;

  /** A pan changes the width by rounding alone, which is less than this share. */
  private static final double SAME_WIDTH = 1e-3;

  private final ObjectProperty<Figure> figure = new SimpleObjectProperty<>(Figures.notice(""));
  private final ObjectProperty<Highlight> highlight = new SimpleObjectProperty<>(Highlight.NONE);
  private final ObjectProperty<Viewport> viewport;
  private final Canvas canvas = new Canvas();

  /** Holds the charts, of which those that the figure does not need are hidden. */
  private final Pane chartPane = new Pane();

  private final List<CurveChart> charts = new ArrayList<>();
  private final List<ViewportZoomer> zoomers = new ArrayList<>();
  private final Region plotArea = new Region();

  /** The plot area with the names beside it, which can be clicked too. */
  private final Region rows = new Region();

  private final Region notes = new Region();
  private final LegendSwitches switches;
  private final HoverReadOut readOut = new HoverReadOut();
  private final Gestures gestures;
  private FigureLayout layout;
  private boolean stale = true;

  /** Shows figures in the viewport, which it changes as the user explores, and reports clicks. */
  public FigureView(ObjectProperty<Viewport> viewport, Consumer<Pick> onPick) {
    this.viewport = viewport;
    layout = laidOut();
    switches = new LegendSwitches(label -> viewport.set(viewport.get().toggled(label)));
    getChildren().addAll(canvas, rows, plotArea, chartPane, switches, notes, readOut);
    canvas.setManaged(false);
    chartPane.setManaged(false);
    chartPane.setPickOnBounds(false);
    followTheme(this);
    // The plot area takes the focus and not the whole view, or Tab would pass the legend by.
    plotArea.setFocusTraversable(true);
    plotArea.getStyleClass().add("figure-plot-area");
    plotArea.setAccessibleHelp(
        "Plus and minus zoom, the arrow keys pan, and 0 shows the whole figure.");
    notes.setOnMouseEntered(
        event ->
            readOut.show(
                LineBreaks.wrap(layout.notes(), Typography.TICK, 0.8 * getWidth()),
                notes.localToParent(event.getX(), 0),
                this));
    notes.setOnMouseExited(event -> readOut.setVisible(false));
    setMinSize(0, 0);
    setPrefSize(600, 380);
    List.<Observable>of(figure, viewport, widthProperty(), heightProperty())
        .forEach(property -> property.addListener(any -> layOutFigure()));
    List.<Observable>of(highlight, backgroundProperty())
        .forEach(property -> property.addListener(any -> repaint()));
    gestures = new Gestures(this, plotArea, readOut, onPick);
    gestures.install(rows);
  }

  /** Gives a node the theme's background, from which its colours follow, and clips it. */
  static void followTheme(Region node) {
    node.getStyleClass().add("figure");
    // The clear parts of a chart's axes reach outside, where they must not take the mouse.
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(node.widthProperty());
    clip.heightProperty().bind(node.heightProperty());
    node.setClip(clip);
    node.getStylesheets()
        .add(Objects.requireNonNull(FigureView.class.getResource("figure.css")).toExternalForm());
  }

  static void place(Region node, Shape.Box box) {
    node.setManaged(false);
    node.resizeRelocate(box.left(), box.top(), box.width(), box.height());
  }

  /** Returns the figure that is shown. */
  public ObjectProperty<Figure> figureProperty() {
    return figure;
  }

  /** Returns what is pointed out on it. */
  public ObjectProperty<Highlight> highlightProperty() {
    return highlight;
  }

  /** Magnifies the middle by one step. */
  public void zoomIn() {
    zoom(part().centre(), ZOOM_STEP);
  }

  /** Takes one step back. */
  public void zoomOut() {
    zoom(part().centre(), 1 / ZOOM_STEP);
  }

  /** Shows the whole figure. */
  public void resetZoom() {
    viewport.set(viewport.get().unzoomed());
  }

  void zoom(Point2D about, double factor) {
    moveTo(zoomed(about, factor));
  }

  private Extent zoomed(Point2D about, double factor) {
    Dimension2D plotSize = new Dimension2D(layout.area().width(), layout.area().height());
    return figure.get().content().zoomed(part(), about, factor, plotSize);
  }

  /** Takes the viewport to where a zoomer has moved a chart's axes, as far as the figure allows. */
  private void follow(CurveChart chart, Extent moved) {
    Extent deepest = zoomed(part().centre(), Double.MAX_VALUE);
    if (moved.width() >= deepest.width() || moved.width() >= part().width() * (1 - SAME_WIDTH)) {
      moveTo(moved);
    }
    // The axes go back at once to what was allowed, since the next step starts from them.
    chart.span(part());
    repaint();
  }

  void pan(double right, double up) {
    moveTo(part().moved(right, up));
  }

  Set<String> hidden() {
    return viewport.get().hidden();
  }

  FigureLayout figureLayout() {
    return layout;
  }

  /** Returns the plot that a pixel belongs to: the nearest chart, or else the whole area. */
  PlotArea plotAt(Point2D pixel) {
    return charts.stream()
        .filter(CurveChart::isVisible)
        .map(CurveChart::area)
        .min(Comparator.comparingDouble(plot -> plot.pixelOf(plot.part().centre()).distance(pixel)))
        .orElse(layout.area());
  }

  private void moveTo(Extent part) {
    Extent whole = figure.get().content().extent();
    Extent kept = part.inside(whole);
    boolean all =
        Tolerance.same(kept.width(), whole.width())
            && Tolerance.same(kept.height(), whole.height());
    viewport.set(all ? viewport.get().unzoomed() : viewport.get().zoomedTo(kept));
  }

  private Extent part() {
    return figure.get().part(viewport.get());
  }

  private FigureLayout laidOut() {
    Dimension2D size = new Dimension2D(getWidth(), getHeight());
    return FigureLayout.of(figure.get(), viewport.get(), size, FigureLayout.Medium.WINDOW);
  }

  private void layOutFigure() {
    Figure shown = figure.get();
    layout = laidOut();
    readOut.setVisible(false);
    place(plotArea, layout.area().box());
    place(rows, new Shape.Box(0, layout.area().top(), getWidth(), layout.area().height()));
    place(notes, layout.notesBox());
    switches.show(layout.legendItems(), hidden());
    plotArea.setAccessibleText(
        (shown.title().isEmpty() ? "Figure" : shown.title())
            + ". "
            + shown.notice().orElse(layout.notes()));
    repaint();
  }

  /** Paints once in the next pulse, however much changes before it. */
  private void repaint() {
    stale = true;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    if (!stale) {
      return;
    }
    stale = false;
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    chartPane.resize(getWidth(), getHeight());
    canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
    Surface surface = new CanvasSurface(canvas.getGraphicsContext2D());
    Background background = Background.behind(getBackground());
    if (layout.hasBody() && layout.drawing() instanceof CurveDrawing curves) {
      // A single plot has its axes to itself. Several share the titles, and zoom along the values.
      boolean single = curves.isSinglePlot();
      layout.paintAround(surface, background, curves::paintCaptions);
      if (!single) {
        layout.paintAxisTitles(surface, background);
      }
      showCharts(curves.plots(layout.area(), highlight.get(), hidden()), single, background);
    } else {
      layout.paint(surface, background, highlight.get());
      showCharts(List.of(), false, background);
    }
    gestures.updateReadOut();
  }

  private void showCharts(List<PlacedPlot> plots, boolean single, Background background) {
    while (charts.size() < plots.size()) {
      addChart();
    }
    for (int k = 0; k < charts.size(); k++) {
      charts.get(k).setVisible(k < plots.size());
    }
    List<String> across = single ? layout.axisTitle(Side.BOTTOM) : List.of();
    List<String> up = single ? layout.axisTitle(Side.LEFT) : List.of();
    for (int k = 0; k < plots.size(); k++) {
      zoomers.get(k).setAxisMode(single ? AxisMode.XY : AxisMode.X);
      charts.get(k).show(plots.get(k), across, up, background);
    }
  }

  private void addChart() {
    CurveChart chart = new CurveChart(Typography.TICK);
    chartPane.getChildren().add(chart);
    charts.add(chart);
    zoomers.add(new ViewportZoomer(chart, moved -> follow(chart, moved)));
    chart.addCrosshair();
    gestures.installHover(chart.getPlotArea());
    // This pulse has already applied its styles, so the new chart would lack them until the next.
    chart.applyCss();
  }
}
