package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.List;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;

/** The distances over residual arcs, or a negative cycle among them, by {@link BellmanFord}. */
final class ShortestPaths {
  private final BellmanFord.Decimal paths;
  private final List<ResidualArc> cycle;

  ShortestPaths(int nodes, List<ResidualArc> arcs, Deadline deadline) {
    paths = new BellmanFord.Decimal(nodes);
    arcs.forEach(arc -> paths.addArc(arc.from(), arc.to(), arc.cost()));
    cycle = Arrays.stream(paths.solve(deadline)).mapToObj(arcs::get).toList();
  }

  /** Returns a cycle whose cost is negative. It is empty if there is none. */
  List<ResidualArc> negativeCycle() {
    return cycle;
  }

  /** Returns the cost of the cheapest path to the node, provided that no cycle is negative. */
  double distance(int node) {
    return paths.distance(node).doubleValue();
  }
}
