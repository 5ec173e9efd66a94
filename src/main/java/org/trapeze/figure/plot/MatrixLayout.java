package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import org.trapeze.figure.drawing.AxisSpec;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.drawing.PlotArea;
import org.trapeze.problem.Network;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/**
 * Places the routes as the cost matrix does. The cell in row i and column j is the unit square
 * right of j and below −i. A network has a row only for each place that some route leaves, and a
 * column for each that some route reaches.
 */
final class MatrixLayout {
  private static final double NAMES_SHARE = 0.35;
  static final String CLICK_HINT = "Click to enlarge, or scroll to zoom";

  private final Problem problem;

  /** The problem's rows and columns that are shown, in rising order. */
  private final int[] rows;

  private final int[] columns;

  MatrixLayout(Problem problem) {
    this.problem = problem;
    Network network = problem.network();
    rows =
        network.isListed()
            ? shown(problem, Route::source)
            : IntStream.range(0, network.rows()).toArray();
    columns =
        network.isListed()
            ? shown(problem, Route::destination)
            : IntStream.range(0, network.columns()).toArray();
  }

  private static int[] shown(Problem problem, ToIntFunction<Route> end) {
    BitSet used = new BitSet();
    problem.routes().forEach(route -> used.set(end.applyAsInt(route)));
    return used.isEmpty() ? new int[] {0} : used.stream().toArray();
  }

  Problem problem() {
    return problem;
  }

  int rows() {
    return rows.length;
  }

  int columns() {
    return columns.length;
  }

  Extent extent() {
    return new Extent(0, columns(), -rows(), 0);
  }

  Route route(int row, int column) {
    return new Route(rows[row], columns[column]);
  }

  int rowOf(Route route) {
    return problem.network().isListed()
        ? Arrays.binarySearch(rows, route.source())
        : route.source();
  }

  int columnOf(Route route) {
    return problem.network().isListed()
        ? Arrays.binarySearch(columns, route.destination())
        : route.destination();
  }

  Extent cell(Route route) {
    return new Extent(columnOf(route), columnOf(route) + 1, -rowOf(route) - 1, -rowOf(route));
  }

  static Dimension2D cellSize(Extent part, Dimension2D plotSize) {
    return new Dimension2D(
        plotSize.getWidth() / part.width(), plotSize.getHeight() / part.height());
  }

  boolean isOpen(Route route) {
    return problem.costs().get(route.source(), route.destination()).isPresent();
  }

  /** Names a cell that has no open route, in lower case. */
  String closed() {
    return problem.network().isListed() ? "no route" : "forbidden";
  }

  /** Returns the open routes that reach the place of one of the problem's columns. */
  List<Route> routesTo(int destination) {
    return Arrays.stream(rows)
        .mapToObj(i -> new Route(i, destination))
        .filter(this::isOpen)
        .toList();
  }

  private Optional<Route> routeAt(Point2D point) {
    int i = (int) Math.floor(-point.getY());
    int j = (int) Math.floor(point.getX());
    return i >= 0 && i < rows() && j >= 0 && j < columns()
        ? Optional.of(route(i, j))
        : Optional.empty();
  }

  /** Returns the rows or columns, of so many, that reach into a stretch. */
  static IntStream touching(double from, double to, int count) {
    return IntStream.range(
        Math.max(0, (int) Math.floor(from)), Math.min(count, (int) Math.ceil(to)));
  }

  /** Returns every cell of a part, which must be a small one. */
  List<Route> routesIn(Extent part) {
    return touching(-part.maxY(), -part.minY(), rows())
        .boxed()
        .flatMap(i -> touching(part.minX(), part.maxX(), columns()).mapToObj(j -> route(i, j)))
        .toList();
  }

  /** Names the route under the pointer, and describes it if it is open. */
  List<String> readOut(Point2D at, Function<Route, List<String>> describe) {
    List<String> lines = new ArrayList<>();
    for (Route route : routeAt(at).stream().toList()) {
      lines.add(FigureWords.routeTitle(problem, route));
      lines.addAll(isOpen(route) ? describe.apply(route) : List.of(Sentence.capitalised(closed())));
    }
    return lines;
  }

  Map<Side, AxisSpec> axes() {
    return Map.of(
        Side.TOP,
        names(columns, problem::destinationName),
        Side.LEFT,
        names(rows, problem::sourceName));
  }

  private static AxisSpec names(int[] shown, IntFunction<String> name) {
    return new AxisSpec.Names(
        "", shown.length, k -> Excerpt.label(name.apply(shown[k])), NAMES_SHARE);
  }

  /** A click on a name beside a zoomed matrix must not choose a route that is out of view. */
  Optional<Pick> pick(PlotArea area, Point2D pixel) {
    boolean inside = pixel.getX() >= area.left() && pixel.getX() <= area.box().right();
    return routeAt(area.pointAt(pixel))
        .filter(route -> inside && problem.network().route(route) != Network.NO_ROUTE)
        .map(Pick.OfRoute::new);
  }
}
