package org.trapeze.figure.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.dataset.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ScrollEvent.HorizontalTextScrollUnits;
import javafx.scene.input.ScrollEvent.VerticalTextScrollUnits;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.trapeze.figure.Solutions;
import org.trapeze.figure.drawing.Background;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.FigureLayout;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.Viewport;
import org.trapeze.figure.plot.Figures;
import org.trapeze.figure.plot.Overlays;
import org.trapeze.figure.surface.Pen;
import org.trapeze.figure.surface.Shape;
import org.trapeze.figure.surface.Surface;
import org.trapeze.figure.surface.TextLine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Methods;
import org.trapeze.problem.Route;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.sweep.Flows;

class FigureViewTest {
  private static final Dimension2D SIZE = new Dimension2D(800, 560);

  private final FxRobot robot = new FxRobot();
  private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);
  private final List<Pick> picks = new ArrayList<>();
  private final Result example = Solutions.of("example-3");
  private final Figure cost = Figures.objective(example, Overlays.NONE);
  private FigureView view;

  @BeforeEach
  void open() throws Exception {
    FxToolkit.registerPrimaryStage();
    FxToolkit.setupStage(
        stage -> {
          view = new FigureView(viewport, picks::add);
          view.setPrefSize(SIZE.getWidth(), SIZE.getHeight());
          stage.setScene(new Scene(new Pane(view), 900, 700));
          stage.getScene().setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
          stage.sizeToScene();
          stage.show();
        });
  }

  @AfterEach
  void close() throws Exception {
    FxToolkit.cleanupStages();
  }

  /** Makes a change, and waits for the end of the one pulse that must show it. */
  private void pulse(Runnable change) throws Exception {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable listener = () -> Platform.runLater(() -> done.complete(true));
    Platform.runLater(
        () -> {
          change.run();
          view.getScene().addPostLayoutPulseListener(listener);
          Platform.requestNextPulse();
        });
    done.get(60, TimeUnit.SECONDS);
    Platform.runLater(() -> view.getScene().removePostLayoutPulseListener(listener));
  }

  private void show(Figure figure) throws Exception {
    pulse(() -> view.figureProperty().set(figure));
  }

  private List<CurveChart> charts() {
    return JavaFxRuntime.call(
        () ->
            view.lookupAll(".chart").stream()
                .filter(node -> node instanceof CurveChart && node.isVisible())
                .map(CurveChart.class::cast)
                .toList());
  }

  private Figure comparison() {
    return Figures.comparison(
        Methods.compare(example.problem(), Solutions.OPTIONS.withFlows(Flows.NONE)),
        Optional.empty(),
        Flows.NONE);
  }

  @Test
  void theWindowAndAFileShareTheirDataTicksAndViewport() throws Exception {
    Overlays pinned = new Overlays(Optional.of(Solutions.of("example-1")), "", List.of());
    List<Figure> figures =
        List.of(
            cost,
            Figures.objective(Solutions.withGap(example, 40), pinned),
            Figures.route(example, new Route(0, 2), Overlays.NONE),
            comparison());
    for (Figure figure : figures) {
      show(figure);
      pulse(view::resetZoom);
      assertSameAsFile(figure);
      pulse(
          () -> {
            view.zoomIn();
            view.zoomIn();
            view.pan(-0.3, 0.1);
          });
      assertThat(viewport.get().zoom()).isPresent();
      assertSameAsFile(figure);
    }
    assertThat(charts()).hasSize(7);
  }

  /** Compares what ChartFX holds, through its own axes, with what a file's surface is given. */
  private void assertSameAsFile(Figure figure) {
    Traced file = new Traced();
    JavaFxRuntime.call(
        () -> {
          FigureLayout.of(figure, viewport.get(), SIZE, FigureLayout.Medium.FILE)
              .paint(file, Background.WHITE, Highlight.NONE);
          return file;
        });
    Extent part = figure.part(viewport.get());
    List<Point2D> live = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (CurveChart chart : charts()) {
      assertThat(chart.axisRanges().minX()).isEqualTo(part.minX());
      assertThat(chart.axisRanges().maxX()).isEqualTo(part.maxX());
      assertThat(chart.axisRanges().minY()).isEqualTo(part.minY());
      assertThat(chart.axisRanges().maxY()).isEqualTo(part.maxY());
      for (DataSet data : chart.getAllDatasets()) {
        IntStream.range(0, data.getDataCount())
            .filter(k -> !Double.isNaN(data.get(0, k)))
            .mapToObj(k -> view.screenToLocal(onScreen(chart, data.get(0, k), data.get(1, k))))
            .forEach(live::add);
      }
      for (Axis axis : chart.getAxes()) {
        assertThat(((Node) axis).isVisible()).isTrue();
        axis.getTickMarks().stream().map(TickMark::getText).forEach(labels::add);
      }
    }
    labels.removeIf(String::isEmpty);
    assertThat(labels).hasSizeGreaterThan(5).containsExactlyInAnyOrderElementsOf(file.numbers);
    assertThat(live).hasSizeGreaterThan(20);
    assertThat(inView(live)).allMatch(point -> isAmong(point, file.points));
    assertThat(inView(file.points)).allMatch(point -> isAmong(point, live));
  }

  private static Stream<Point2D> inView(List<Point2D> points) {
    return points.stream().filter(point -> point.getX() >= 0 && point.getX() <= SIZE.getWidth());
  }

  /** A small chart stands on whole pixels, and a file's plot need not. */
  private static boolean isAmong(Point2D point, List<Point2D> others) {
    return others.stream().anyMatch(other -> other.distance(point) < 2);
  }

  private static Point2D onScreen(CurveChart chart, double value, double degree) {
    return chart
        .getCanvas()
        .localToScreen(
            chart.getXAxis().getDisplayPosition(value),
            chart.getYAxis().getDisplayPosition(degree));
  }

  @Test
  void theDataSetsAreUpdatedInPlaceAsLevelsArrive() throws Exception {
    show(Figures.objective(Solutions.begun(example), Overlays.NONE));
    CurveChart chart = charts().get(0);
    List<DataSet> before = List.copyOf(chart.getAllDatasets());
    int points = before.stream().mapToInt(DataSet::getDataCount).sum();

    show(cost);

    assertThat(charts()).containsExactly(chart);
    List<DataSet> kept =
        chart.getAllDatasets().stream()
            .filter(data -> before.stream().anyMatch(old -> old == data))
            .toList();
    assertThat(kept).extracting(DataSet::getName).contains("Membership µ");
    assertThat(kept.stream().mapToInt(DataSet::getDataCount).sum()).isGreaterThan(points);

    pulse(() -> viewport.set(new Viewport(Set.of("Membership µ"), Optional.empty())));
    assertThat(chart.getAllDatasets())
        .extracting(DataSet::getName)
        .contains("Non-membership ν", "Hesitation")
        .doesNotContain("Membership µ");
  }

  @Test
  void theWheelZoomsAboutThePointerAndADragPansNoFurtherThanTheFigure() throws Exception {
    show(cost);
    CurveChart chart = charts().get(0);
    scroll(chart, 160);
    Extent zoomed = viewport.get().zoom().orElseThrow();
    Extent whole = cost.content().extent();
    assertThat(zoomed.width()).isCloseTo(Math.pow(0.9, 8) * whole.width(), within(1e-6));
    assertThat((800 - zoomed.minX()) / zoomed.width())
        .isCloseTo((800 - whole.minX()) / whole.width(), within(0.02));

    robot.drag(onScreen(chart, 800, 0.5)).dropBy(-40, 0);
    pulse(() -> {});
    Extent panned = viewport.get().zoom().orElseThrow();
    assertThat(panned.minX() - zoomed.minX())
        .isCloseTo(40 / chart.area().width() * zoomed.width(), within(1e-6));
    assertThat(chart.axisRanges()).isEqualTo(panned);

    // After a click, a drag elsewhere in the window must leave the chart alone.
    robot.clickOn(onScreen(chart, 900, 0.5)).drag(view.localToScreen(850, 650)).dropBy(-60, -30);
    assertThat(chart.axisRanges()).isEqualTo(panned);

    scroll(chart, 4000);
    assertThat(chart.axisRanges().width() / whole.width()).isBetween(0.001, 0.0012);
    scroll(chart, -4000);
    robot.drag(onScreen(chart, 800, 0.5)).dropBy(50, 20);
    assertThat(viewport.get()).isEqualTo(Viewport.WHOLE);
    assertThat(chart.axisRanges()).isEqualTo(whole);
  }

  @Test
  void theChartsOfAComparisonZoomTogetherAlongTheirValues() throws Exception {
    Figure figure = comparison();
    show(figure);
    scroll(charts().get(4), 160);

    Extent zoomed = viewport.get().zoom().orElseThrow();
    assertThat(zoomed.height()).isEqualTo(figure.content().extent().height());
    assertThat(charts()).extracting(CurveChart::axisRanges).containsOnly(zoomed);
    assertThat(readOut()).contains("Liu and Kao", "Fuzzy MODI");
    assertThat(figure.notes()).contains("Fuzzy MODI runs off its plot, from −2794 to 4625.");
  }

  @Test
  void hoveringShowsACrosshairAndAReadOutThatFollowsTheFigure() throws Exception {
    show(cost);
    robot.clickOn(onScreen(charts().get(0), 765, 0));
    assertThat(picks).containsExactly(new Pick.OfEnd(Curve.MEMBERSHIP, 0, Side.MAX));
    Node crosshair = view.lookup(".chart-crosshair-path");
    assertThat(crosshair.isVisible()).isTrue();
    assertThat(readOut()).contains("Total cost 76", "hesitation", "Click for this end's scenario");

    show(Figures.objective(Solutions.of("example-1"), Overlays.NONE));
    assertThat(readOut()).contains("Total cost 3").doesNotContain("hesitation");

    robot.moveTo(view.localToScreen(850, 650));
    assertThat(crosshair.isVisible()).isFalse();
    assertThat(readOut()).isEmpty();
  }

  /** Turns the wheel over the value 800. The robot's own wheel scrolls by a single pixel. */
  private void scroll(CurveChart chart, double pixels) throws Exception {
    Point2D screen = onScreen(chart, 800, 0.5);
    Point2D at = view.screenToLocal(screen);
    robot.moveTo(screen);
    ScrollEvent event =
        new ScrollEvent(
            ScrollEvent.SCROLL,
            at.getX(),
            at.getY(),
            screen.getX(),
            screen.getY(),
            false,
            false,
            false,
            false,
            false,
            false,
            0,
            pixels,
            0,
            pixels,
            HorizontalTextScrollUnits.NONE,
            0,
            VerticalTextScrollUnits.NONE,
            0,
            0,
            null);
    pulse(() -> chart.getCanvas().fireEvent(event));
  }

  private String readOut() {
    Label label = (Label) view.lookup(".figure-read-out");
    return label.isVisible() ? label.getText() : "";
  }

  @Test
  void aChartTakesTheDarkThemeAfterBeingHiddenAndRestyled() throws Exception {
    show(cost);
    pulse(() -> view.setVisible(false));
    pulse(
        () -> {
          view.getScene().setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
          view.setVisible(true);
        });

    Image image = JavaFxRuntime.call(() -> view.snapshot(null, null));
    int skyBlue = 0xff56b4e9;
    assertThat(IntStream.range(0, 800).map(x -> image.getPixelReader().getArgb(x, 180)))
        .contains(skyBlue);
  }

  @Test
  void otherFiguresNeedNoChart() throws Exception {
    show(cost);
    show(Figures.routes(example, 0, Overlays.NONE));
    assertThat(charts()).isEmpty();
  }

  /** Keeps the ticks' labels, and every point inside the plot area. */
  private static final class Traced implements Surface {
    final List<Point2D> points = new ArrayList<>();
    final List<String> numbers = new ArrayList<>();
    private int clips;

    @Override
    public void fill(Shape shape, Color colour) {
      if (clips == 0) {
        return;
      }
      if (shape instanceof Shape.Circle circle) {
        points.add(circle.centre());
      } else if (shape instanceof Shape.Polyline line) {
        List<Point2D> all = line.points();
        boolean marker = all.size() == 3 && colour.isOpaque();
        points.addAll(
            marker ? List.of(all.get(0).add(all.get(1)).add(all.get(2)).multiply(1.0 / 3)) : all);
      }
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
      if (clips > 0 && shape instanceof Shape.Polyline line) {
        points.addAll(line.points());
      }
    }

    @Override
    public void write(TextLine line, Color colour) {
      if (line.text().matches("−?[\\d.]+")) {
        numbers.add(line.text());
      }
    }

    @Override
    public void clip(Shape.Box box, Consumer<Surface> painting) {
      clips++;
      painting.accept(this);
      clips--;
    }
  }
}
