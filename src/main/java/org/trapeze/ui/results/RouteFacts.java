package org.trapeze.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.io.report.LevelRow;
import org.trapeze.io.report.RouteFlow;
import org.trapeze.io.report.RouteRanking;
import org.trapeze.io.report.Routes;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Reading;
import org.trapeze.result.Result;
import org.trapeze.result.RouteUse;
import org.trapeze.result.Side;

/**
 * What the list of routes is sorted and filtered by.
 *
 * @param degree the highest level at which an optimal plan uses the route, or −1 if none does
 * @param amount the most that it carries: in the exact envelope, or failing that in the outer
 */
record RouteFacts(
    Route route, String source, String destination, RouteUse use, double degree, double amount) {
  /** Returns the open routes at a level, those that matter most first. */
  static List<RouteFacts> ranked(Result result, LevelRow level) {
    Problem problem = result.problem();
    RouteRanking ranking = new RouteRanking(result, level.curve());
    List<RouteFacts> facts = new ArrayList<>();
    for (Route route : ranking.ranked(level, new Routes(problem).open())) {
      RouteFlow flow = new RouteFlow(level, route);
      facts.add(
          new RouteFacts(
              route,
              problem.sourceName(route.source()),
              problem.destinationName(route.destination()),
              flow.use(),
              ranking.usedUpTo(route).map(Reading::value).orElse(-1.0),
              flow.exact()
                  .map(range -> range.max().value())
                  .or(() -> flow.outer(Side.MAX))
                  .orElse(0.0)));
    }
    return facts;
  }
}
