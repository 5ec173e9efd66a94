package org.trapeze.result;

import org.trapeze.Internal;
import org.trapeze.problem.RouteTable;

/**
 * The paper's envelope of the shipments, (12) to (14): the range of each x_kl over all plans whose
 * cost can lie in the level's range, optimal or not.
 *
 * @param min the least amount on each route
 * @param max the greatest amount on each route
 * @param proven whether both ends of the objective, on which the envelope rests, are proven
 */
public record OuterFlows(RouteTable min, RouteTable max, boolean proven) {
  /** Takes the tables as they are. */
  @Internal
  public OuterFlows {}
}
