package org.trapeze.figure.plot;

import java.util.List;
import java.util.Optional;
import org.trapeze.figure.drawing.Extent;
import org.trapeze.problem.Route;
import org.trapeze.result.RouteUse;

/** What the small plots of a matrix show. */
interface RoutePlots {
  CurvePlot plot(Route route);

  /** Returns the axes that the plots of one column share. */
  Extent scale(int column);

  /** Returns whether optimal plans use the route, if that is known. */
  Optional<RouteUse> use(Route route);

  /** Names the level at which the routes' use is told. */
  String levelName();

  /** Returns what a reader must know of the lines. */
  List<String> notes();
}
