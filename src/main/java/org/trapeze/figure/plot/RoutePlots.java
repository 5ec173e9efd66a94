package org.trapeze.figure.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.problem.Route;
import org.trapeze.result.RouteUse;

/** Makes each route's small plot when it first comes into view. A column shares one scale. */
final class RoutePlots {
  /** Panning over a large matrix must not keep every plot. */
  private static final int MOST_KEPT = 2000;

  private final MatrixLayout layout;
  private final ResultPlots builders;
  private final FlowsAtLevel flows;
  private final Map<Route, CurvePlot> plots = new HashMap<>();
  private final Map<Integer, Extent> scales = new HashMap<>();

  RoutePlots(MatrixLayout layout, ResultPlots builders, FlowsAtLevel flows) {
    this.layout = layout;
    this.builders = builders;
    this.flows = flows;
  }

  /** Returns whether optimal plans use the route, if that is known. */
  Optional<RouteUse> use(Route route) {
    return flows.use(route);
  }

  /** Returns what a reader must know of the lines. */
  List<String> notes() {
    return builders.notesOnLines(layout.problem().routes().get(0));
  }

  /** Names the level at which the routes' use is told. */
  String levelName() {
    return flows.levelName();
  }

  CurvePlot plot(Route route) {
    if (plots.size() > MOST_KEPT) {
      plots.clear();
    }
    return plots.computeIfAbsent(
        route,
        key ->
            builders
                .route(key, false)
                .plot(FigureWords.AMOUNT, layout.problem(), scale(key.destination())));
  }

  /** Returns the axes that the plots of one column share. */
  Extent scale(int column) {
    return scales.computeIfAbsent(column, j -> builders.scale(layout.routesTo(j)));
  }
}
