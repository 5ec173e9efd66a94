package org.trapeze.engine.milp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;

/**
 * A way to change a plan: more on an arc, or less.
 *
 * @param from the node that the step leaves
 * @param to the node that it reaches
 * @param arc the arc whose amount changes
 * @param forward whether the amount grows
 * @param cost what one unit costs, without rounding
 */
record ResidualArc(int from, int to, int arc, boolean forward, BigDecimal cost) {
  static ResidualArc along(Transport transport, int arc) {
    return new ResidualArc(
        transport.tail(arc),
        transport.head(arc),
        arc,
        true,
        BellmanFord.Decimal.keepingTies(transport.cost(arc)));
  }

  static ResidualArc against(Transport transport, int arc) {
    return new ResidualArc(
        transport.head(arc),
        transport.tail(arc),
        arc,
        false,
        BellmanFord.Decimal.keepingTies(-transport.cost(arc)));
  }

  /** Returns the graph of these steps, whose arcs have the same numbers. */
  static BellmanFord.Decimal graph(int nodes, List<ResidualArc> steps) {
    BellmanFord.Decimal graph = new BellmanFord.Decimal(nodes);
    steps.forEach(step -> graph.addArc(step.from, step.to, step.cost));
    return graph;
  }

  /** Returns a cycle of these steps whose cost is negative. It is empty if there is none. */
  static List<ResidualArc> negativeCycle(int nodes, List<ResidualArc> steps, Deadline deadline) {
    return Arrays.stream(graph(nodes, steps).solve(deadline)).mapToObj(steps::get).toList();
  }
}
