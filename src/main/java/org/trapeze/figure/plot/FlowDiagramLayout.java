package org.trapeze.figure.plot;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Drawing;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Hue;
import org.trapeze.figure.drawing.LegendEntry;
import org.trapeze.figure.drawing.Painter;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.figure.drawing.Style;
import org.trapeze.wording.Terms;

/** A flow diagram at one size. It works in pixels, right of and below the diagram's top left. */
final class FlowDiagramLayout implements Drawing {
  private static final LegendEntry SHIPPED =
      new LegendEntry("Shipped", Style.area(Hue.BLUE, 0.32), false);
  private static final LegendEntry BACK =
      new LegendEntry(
          "Shipped from right to left", Style.dotted(Hue.GREEN, 1.2).filled(0.25), false);
  private static final LegendEntry FULL =
      new LegendEntry("Full", Style.solid(Hue.FOREGROUND, 1).filled(0.3), false);
  private static final LegendEntry UNUSED =
      new LegendEntry("Unused supply", Style.dotted(Hue.FAINT, 1).filled(0.05), false);
  private static final LegendEntry UNMET =
      new LegendEntry("Unmet demand", Style.solid(Hue.VERMILION, 1.2).filled(0.15), false);
  private static final double BAR = 8;
  private static final int MOST_DESCRIBED = 8;

  /** A guess at the share of the width that the bands get, before the labels are measured. */
  private static final double BANDS_SHARE = 0.7;

  /** One column in its place. */
  private record Column(List<PlaceBar> places, List<Double> tops, FlowLabels labels) {}

  private final FlowDiagram diagram;
  private final double width;
  private final double height;
  private final double scale;
  private final List<Column> columns = new ArrayList<>();
  private final List<FlowBand> bands = new ArrayList<>();

  /** The middle of the first column's bars, and the distance from each column to the next. */
  private final double left;

  private final double pitch;

  FlowDiagramLayout(FlowDiagram diagram, double width, double height) {
    this.diagram = diagram;
    this.width = width;
    this.height = height;
    int last = diagram.columns().size() - 1;
    boolean twoLines = diagram.needsTwoLines(width);
    List<PlaceColumn> stacks = new ArrayList<>();
    for (List<PlaceBar> bars : diagram.columns()) {
      stacks.add(
          stacks.isEmpty() || stacks.size() == last
              ? PlaceColumn.outer(bars, height, diagram.rows(), twoLines)
              : PlaceColumn.inner(
                  bars, height, FlowLabels.needTwoLines(bars, BANDS_SHARE * width / last)));
    }
    scale = stacks.stream().mapToDouble(stack -> stack.greatestScale(height)).min().orElseThrow();
    Column first = placed(stacks.get(0), diagram.labelsShare() * width);
    Column end = placed(stacks.get(last), diagram.labelsShare() * width);
    left = first.labels().width() + BAR / 2;
    pitch = Math.max(BAR + 1, (width - end.labels().width() - BAR / 2 - left) / last);
    columns.add(first);
    stacks.subList(1, last).forEach(stack -> columns.add(placed(stack, pitch)));
    columns.add(end);
    stackBands();
  }

  private Column placed(PlaceColumn column, double widest) {
    List<Double> tops = column.tops(scale, height);
    return new Column(column.places(), tops, new FlowLabels(column, tops, scale, widest));
  }

  private double middleOf(int column) {
    return left + column * pitch;
  }

  /** At each bar, the bands lie in the order of their next stops. */
  private void stackBands() {
    int nodes =
        1
            + diagram.columns().stream()
                .flatMap(List::stream)
                .mapToInt(PlaceBar::node)
                .max()
                .orElseThrow();
    double[] x = new double[nodes];
    double[] top = new double[nodes];
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      for (int k = 0; k < column.places().size(); k++) {
        x[column.places().get(k).node()] = middleOf(c);
        top[column.places().get(k).node()] = column.tops().get(k);
      }
    }
    List<FlowDiagram.Flow> flows = diagram.flows();
    double[] starts = stack(top, path -> path.get(0), path -> path.get(1));
    double[] ends =
        stack(top, path -> path.get(path.size() - 1), path -> path.get(path.size() - 2));
    for (int k = 0; k < flows.size(); k++) {
      List<Integer> path = flows.get(k).path();
      double thickness = scale * flows.get(k).shipment().amount();
      List<Point2D> stops = new ArrayList<>();
      stops.add(new Point2D(x[path.get(0)] + BAR / 2, starts[k]));
      path.subList(1, path.size() - 1)
          .forEach(node -> stops.add(new Point2D(x[node], top[node] + thickness / 2)));
      stops.add(new Point2D(x[path.get(path.size() - 1)] - BAR / 2, ends[k]));
      bands.add(new FlowBand(flows.get(k), stops, thickness));
    }
    bands.sort(Comparator.comparingDouble(band -> band.from().getY()));
  }

  /** Returns the height of each flow's middle at one of its ends. */
  private double[] stack(
      double[] tops, ToIntFunction<List<Integer>> end, ToIntFunction<List<Integer>> neighbour) {
    List<FlowDiagram.Flow> flows = diagram.flows();
    double[] free = tops.clone();
    double[] middles = new double[flows.size()];
    Comparator<Integer> fromTheTop =
        Comparator.comparingDouble(k -> tops[neighbour.applyAsInt(flows.get(k).path())]);
    for (int k : IntStream.range(0, flows.size()).boxed().sorted(fromTheTop).toList()) {
      int node = end.applyAsInt(flows.get(k).path());
      double thickness = scale * flows.get(k).shipment().amount();
      middles[k] = free[node] + thickness / 2;
      free[node] += thickness;
    }
    return middles;
  }

  List<FlowBand> bands() {
    return bands;
  }

  @Override
  public Map<Side, AxisSpec> axes() {
    return Map.of();
  }

  @Override
  public List<LegendEntry> legend() {
    List<LegendEntry> legend = new ArrayList<>(List.of(SHIPPED));
    if (diagram.flows().stream().anyMatch(FlowDiagram.Flow::runsBack)) {
      legend.add(BACK);
    }
    if (diagram.flows().stream().anyMatch(FlowDiagram.Flow::full)
        || bars().anyMatch(PlaceBar::full)) {
      legend.add(FULL);
    }
    leftOverEntry(PlaceBar.Role.SOURCE, UNUSED, "").ifPresent(legend::add);
    leftOverEntry(PlaceBar.Role.DESTINATION, UNMET, diagram.priced() ? ", at a penalty" : "")
        .ifPresent(legend::add);
    return legend;
  }

  private Stream<PlaceBar> bars() {
    return diagram.columns().stream().flatMap(List::stream);
  }

  private Optional<LegendEntry> leftOverEntry(
      PlaceBar.Role role, LegendEntry leftOver, String price) {
    return bars()
        .filter(place -> place.role() == role && place.leftOver() > 0)
        .findFirst()
        .map(
            place ->
                place.reduction() == 1 ? "" : ", drawn at 1 : " + SCREEN.number(place.reduction()))
        .map(scale -> new LegendEntry(leftOver.label() + price + scale, leftOver.style(), false));
  }

  @Override
  public boolean showsEveryName() {
    return columns.stream().allMatch(column -> column.labels().complete());
  }

  @Override
  public void paint(Painter outer, Highlight highlight) {
    Extent part = outer.area().part();
    Extent pixels = new Extent(0, width, part.minY() * height, part.maxY() * height);
    Painter painter = outer.inset(part, pixels, 1);
    List<FlowBand> inView =
        bands.stream().filter(band -> band.reaches(-pixels.maxY(), -pixels.minY())).toList();
    for (FlowBand band : inView) {
      painter.paint(
          band.outline().stream().map(point -> new Point2D(point.getX(), -point.getY())).toList(),
          styleOf(band));
    }
    int last = columns.size() - 1;
    for (int c = 0; c <= last; c++) {
      paintBars(painter, columns.get(c), middleOf(c) - BAR / 2);
    }

    columns.get(0).labels().paintBeside(painter, left - BAR / 2, true);
    List<Rectangle2D> labels = new ArrayList<>();
    for (int c = 1; c < last; c++) {
      labels.addAll(columns.get(c).labels().paintAbove(painter, middleOf(c)));
    }
    columns.get(last).labels().paintBeside(painter, middleOf(last) + BAR / 2, false);
    if (showsEveryName()) {
      FlowBand.writeAmounts(inView, labels, painter);
    }
  }

  /** An outline would make a thin band look thicker than it is. */
  private static Style styleOf(FlowBand band) {
    FlowDiagram.Flow flow = band.flow();
    Style style = (flow.runsBack() ? BACK : flow.full() ? FULL : SHIPPED).style();
    return band.thickness() < 3 * FlowBand.THINNEST ? Style.area(style.hue(), 0.7) : style;
  }

  private void paintBars(Painter painter, Column column, double x) {
    for (int k = 0; k < column.places().size(); k++) {
      PlaceBar place = column.places().get(k);
      double top = column.tops().get(k);
      double filled =
          top + (place.carried() > 0 ? Math.max(FlowBand.THINNEST, scale * place.carried()) : 0);
      if (place.leftOver() > 0) {
        double end = Math.max(filled + FlowBand.THINNEST, top + scale * place.size());
        painter.rectangle(
            new Extent(x + 0.5, x + BAR - 0.5, -end, -filled),
            (place.role() == PlaceBar.Role.SOURCE ? UNUSED : UNMET).style());
      }
      if (place.carried() > 0 && place.role() != PlaceBar.Role.WAYPOINT) {
        painter.rectangle(
            new Extent(x, x + BAR, -filled, -top),
            Style.area(place.full() ? Hue.FOREGROUND : Hue.BLUE, 1));
      }
    }
  }

  @Override
  public List<String> readOut(Point2D at, Set<String> hidden) {
    Point2D pixel = pixel(at);
    return placeAt(pixel)
        .map(this::describe)
        .orElseGet(() -> bandAt(pixel).map(this::describe).stream().toList());
  }

  /** Returns the nearest place of the column whose bars or outer labels lie under the pointer. */
  private Optional<PlaceBar> placeAt(Point2D pixel) {
    int last = columns.size() - 1;
    double x = Math.max(left, Math.min(middleOf(last), pixel.getX()));
    int c = (int) Math.round((x - left) / pitch);
    Column column = columns.get(c);
    ToDoubleFunction<Integer> distance =
        k -> {
          double half = scale * column.places().get(k).size() / 2;
          return Math.abs(column.tops().get(k) + half - pixel.getY()) - half;
        };
    return IntStream.range(0, column.places().size())
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .map(column.places()::get)
        .filter(
            place ->
                place.role() != PlaceBar.Role.WAYPOINT && Math.abs(x - middleOf(c)) <= BAR / 2);
  }

  private List<String> describe(PlaceBar place) {
    return Stream.concat(
            Stream.of(place.describe()),
            bands.stream()
                .filter(band -> band.flow().path().contains(place.node()))
                .limit(MOST_DESCRIBED)
                .map(this::describe))
        .toList();
  }

  private String describe(FlowBand band) {
    return "Ship "
        + SCREEN.number(band.shipment().amount())
        + " "
        + Terms.route(diagram.problem(), band.route())
        + (band.flow().full() ? ", which fills the route" : "");
  }

  @Override
  public Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    return bandAt(pixel(area.pointAt(pixel))).map(band -> new Pick.OfRoute(band.route()));
  }

  private Point2D pixel(Point2D at) {
    return new Point2D(at.getX() * width, -at.getY() * height);
  }

  /** Of the bands at a point, the thinnest is the hardest to hit, and so is taken. */
  private Optional<FlowBand> bandAt(Point2D pixel) {
    return bands.stream()
        .filter(band -> band.contains(pixel))
        .min(Comparator.comparingDouble(FlowBand::thickness));
  }
}
