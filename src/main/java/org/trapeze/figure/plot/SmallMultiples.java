package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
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
import org.trapeze.figure.surface.Typography;
import org.trapeze.problem.Route;
import org.trapeze.result.RouteUse;
import org.trapeze.wording.Terms;

/** Draws a small plot in each cell in view, with the amounts below and the degrees on the right. */
final class SmallMultiples implements Drawing {
  private static final double GUTTER = 7;
  private static final double CAPTION = 15;

  private static final Dimension2D LEAST_CAPTIONED = new Dimension2D(100, 58);
  private static final double LEAST_WIDTH_FOR_WORD = 75;

  private final RoutePlots plots;
  private final MatrixLayout layout;
  private final List<Route> inView;
  private final Extent part;
  private final Dimension2D cell;
  private final boolean captioned;

  SmallMultiples(MatrixLayout layout, RoutePlots plots, Extent part, Dimension2D cell) {
    this.plots = plots;
    this.part = part;
    this.cell = cell;
    this.layout = layout;
    inView = layout.routesIn(part);
    captioned =
        cell.getHeight() >= LEAST_CAPTIONED.getHeight()
            && cell.getWidth() >= LEAST_CAPTIONED.getWidth()
            && plots.use(layout.route(0, 0)).isPresent();
  }

  @Override
  public Map<Side, AxisSpec> axes() {
    Map<Side, AxisSpec> axes = new EnumMap<>(layout.axes());
    String degrees = CurvePlot.degreeName(layout.problem().curves());
    axes.put(Side.BOTTOM, new AxisSpec.Numbers(FigureWords.AMOUNT, PanelScale.values(columns())));
    axes.put(Side.RIGHT, new AxisSpec.Numbers(degrees, PanelScale.degrees(rows())));
    return axes;
  }

  @Override
  public List<LegendEntry> legend() {
    return CurvePlot.legendOf(inView.stream().filter(layout::isOpen).map(plots::plot));
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(plots.notes());
    if (captioned) {
      notes.add("Captions give each route's use at " + plots.levelName() + ".");
    }
    return notes;
  }

  @Override
  public void paint(Painter painter, Highlight highlight) {
    double weight = Math.max(0.65, Math.min(0.8, cell.getWidth() / 250));
    for (Route route : inView) {
      Painter inside = painter.inset(place(route), plots.scale(route.destination()), weight);

      if (layout.isOpen(route)) {
        plots.plot(route).paintSmall(inside, highlight);
        plots.use(route).filter(use -> captioned).ifPresent(use -> caption(painter, route, use));
      } else {
        inside.border(Hue.GRID);
        String word = cell.getWidth() >= LEAST_WIDTH_FOR_WORD ? layout.closed() : "×";
        painter.write(word, place(route).centre(), Typography.NOTE, Hue.FAINT);
      }
    }
  }

  private void caption(Painter painter, Route route, RouteUse use) {
    Extent place = place(route);
    Point2D above =
        new Point2D(place.centre().getX(), place.maxY() + CAPTION / 2 / cell.getHeight());
    Hue hue = use == RouteUse.ALWAYS ? Hue.FOREGROUND : Hue.FAINT;
    painter.write(Terms.use(use), above, Typography.NOTE, hue);
  }

  @Override
  public List<String> readOut(Point2D at, Set<String> hidden) {
    return layout.readOut(
        at,
        route -> {
          CurvePlot plot = plots.plot(route);
          Extent place = place(route);
          double share = (at.getX() - place.minX()) / place.width();
          double amount = Math.max(0, plot.extent().minX() + share * plot.extent().width());
          return plot.readOut(new Point2D(amount, 0), hidden);
        });
  }

  @Override
  public Optional<Pick> pick(PlotArea area, Point2D pixel, Set<String> hidden) {
    return layout.pick(area, pixel);
  }

  @Override
  public List<String> explain(Pick pick) {
    return List.of(MatrixLayout.CLICK_HINT);
  }

  /** Returns the part of a route's cell that its plot takes. */
  private Extent place(Route route) {
    Extent whole = layout.cell(route);
    double side = GUTTER / 2 / cell.getWidth();
    return new Extent(
        whole.minX() + side,
        whole.maxX() - side,
        whole.minY() + GUTTER / 2 / cell.getHeight(),
        whole.maxY() - (captioned ? CAPTION : GUTTER / 2) / cell.getHeight());
  }

  private List<PanelScale> columns() {
    return MatrixLayout.touching(part.minX(), part.maxX(), layout.columns())
        .mapToObj(
            j -> {
              Route route = layout.route(0, j);
              Extent place = place(route);
              Extent scale = plots.scale(route.destination());
              return new PanelScale(place.minX(), place.maxX(), scale.minX(), scale.maxX());
            })
        .toList();
  }

  /** Returns the rows in view, from the bottom up. */
  private List<PanelScale> rows() {
    Extent degrees = Extent.ofDegrees(0, 1);
    return MatrixLayout.touching(-part.maxY(), -part.minY(), layout.rows())
        .mapToObj(i -> place(layout.route(i, 0)))
        .map(place -> new PanelScale(place.minY(), place.maxY(), degrees.minY(), degrees.maxY()))
        .sorted(Comparator.comparingDouble(PanelScale::from))
        .toList();
  }
}
