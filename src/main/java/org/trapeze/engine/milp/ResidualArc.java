package org.trapeze.engine.milp;

import java.math.BigDecimal;
import org.trapeze.engine.BellmanFord;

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
}
