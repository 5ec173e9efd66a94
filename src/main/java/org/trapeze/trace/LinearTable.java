package org.trapeze.trace;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;

/**
 * The high costs of a small plain table as lines, with the dummy of one disjunct last. Arc {@code i
 * * n + j} runs from source i to destination j.
 */
final class LinearTable {
  private final LinearBox box;
  private final Disjunct disjunct;
  private final int sources;
  private final int destinations;

  LinearTable(LinearBox box, Disjunct disjunct) {
    this.box = box;
    this.disjunct = disjunct;
    sources = box.network().sources() + (disjunct == Disjunct.SHORTAGE ? 1 : 0);
    destinations = box.network().destinations() + (disjunct == Disjunct.SURPLUS ? 1 : 0);
  }

  LevelRange levels() {
    return box.levels();
  }

  int sources() {
    return sources;
  }

  int nodes() {
    return sources + destinations;
  }

  long cells() {
    return (long) sources * destinations;
  }

  int arcs() {
    return sources * destinations;
  }

  int tail(int arc) {
    return arc / destinations;
  }

  int head(int arc) {
    return sources + arc % destinations;
  }

  /** Returns the arc's cost, or null if it is closed. */
  @Nullable Linear cost(int arc) {
    Network network = box.network();
    if (tail(arc) == network.sources() || arc % destinations == network.destinations()) {
      return Linear.ZERO;
    }
    int route = network.route(tail(arc), arc % destinations);
    LinearInterval cost = route == Network.NO_ROUTE ? null : box.get(Parameter.COST, route);
    return cost == null ? null : cost.high();
  }

  /** Returns the box whose cheapest plan is the costliest on these arcs. */
  LinearBox costliestOn(IntPredicate arcs, LevelRange levels) {
    Network network = box.network();
    LinearBox onRoutes =
        box.on(levels)
            .costliestOn(
                route ->
                    arcs.test(
                        network.from(route) * destinations
                            + network.to(route)
                            - network.sources()));
    return disjunct == Disjunct.SHORTAGE
        ? onRoutes.balancedDownTo0(
            Parameter.DEMAND, j -> arcs.test((sources - 1) * destinations + j))
        : onRoutes.balancedDownTo0(
            Parameter.SUPPLY,
            i -> disjunct == Disjunct.SURPLUS && arcs.test((i + 1) * destinations - 1));
  }
}
