package org.trapeze.result;

import java.util.List;
import org.trapeze.Internal;
import org.trapeze.problem.Route;

/**
 * Why demand goes short: the supplies, depots and routes that are full, and the destinations that
 * they must serve. Together they are a minimum cut. Indexes count from 0.
 *
 * @param sources those that ship all they have
 * @param depots those that pass on all they can
 * @param routes those that carry all they can
 * @param destinations those among which the shortfall is shared
 */
public record Bottleneck(
    List<Integer> sources, List<Integer> depots, List<Route> routes, List<Integer> destinations) {
  /** Copies the lists. */
  @Internal
  public Bottleneck {
    sources = List.copyOf(sources);
    depots = List.copyOf(depots);
    routes = List.copyOf(routes);
    destinations = List.copyOf(destinations);
  }
}
