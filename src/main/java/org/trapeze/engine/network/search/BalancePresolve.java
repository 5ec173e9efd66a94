package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.List;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.NetworkSimplex;
import org.trapeze.engine.network.simplex.PricedForm;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Parameter;

/**
 * Leaves out the scenarios with a surplus or a shortage, where a balanced one is as costly. That
 * saves a form, and the dummy, which ties all places together.
 *
 * <p>With no negative cost and no minimum, less supply or more demand is never cheaper while a
 * surplus and a plan remain. So take a source with goods to spare, and all places to which it could
 * send more, directly or by displacing others. If none of them can lower its supply or raise its
 * demand, their least supplies exceed their greatest demands and all that can leave them. Then no
 * balanced scenario has a plan within the least capacities. A shortage is alike.
 *
 * <p><b>Cost.</b> One flow problem.
 */
final class BalancePresolve {
  private BalancePresolve() {}

  /** Returns forms among which the worst cost is found. */
  static List<BalancedForm> formsOf(Box box, Deadline deadline) {
    double[] costs = box.highCosts().toArray();
    boolean complete =
        box.isTable()
            && costs.length == (long) box.sources() * box.destinations()
            && Arrays.stream(costs).allMatch(Double::isFinite);
    if (!complete
        && !box.isPriced()
        && box.rule() != BalanceRule.BALANCED
        && !box.low().has(Parameter.MINIMUM)
        && Arrays.stream(costs).allMatch(cost -> cost >= 0)) {
      List<BalancedForm> balanced =
          BalancedForm.of(new Box(box.low(), box.high(), BalanceRule.BALANCED), deadline);
      if (balanced.stream().anyMatch(form -> hasPlanWithinLeastCapacities(form, deadline))) {
        return balanced;
      }
    }
    return BalancedForm.forWorstCost(box, deadline);
  }

  private static boolean hasPlanWithinLeastCapacities(BalancedForm form, Deadline deadline) {
    SignedBox box = form.network();
    NetworkSimplex simplex = new PricedForm(form, form.box().high()).network.simplex(deadline);
    for (int arc = 0; arc < box.leastCapacity.length; arc++) {
      simplex.limit(arc, 0, Math.min(box.leastCapacity[arc], box.greatestCapacity[arc]));
    }
    return simplex.solve(box.low, box.high);
  }
}
