package org.trapeze.engine.network.simplex;

import java.util.Arrays;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.WholeCosts;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * A balanced form under one scenario's costs: its network, and the way back from a plan to an end.
 */
public final class PricedForm {
  public final CostNetwork network;
  private final BalancedForm form;
  private final Scenario prices;
  private final double[] arcPrices;

  public PricedForm(BalancedForm form, Scenario prices) {
    this.form = form;
    this.prices = prices;
    arcPrices = form.arcCosts(prices);
    WholeCosts units = new WholeCosts(arcPrices, form.network().nodes);
    network =
        new CostNetwork(
            form.network(),
            units.whole(),
            units,
            arcPrices,
            form.scale(),
            form.costOfMinimums(prices));
  }

  /**
   * Returns the end that the plan reaches, given a bound that holds for the whole numbers. Where
   * they are too coarse a rounding of the real ones, the bound moves out to allow for it.
   */
  public End end(WholePlan plan, Side side, double bound) {
    Witness witness = form.witness(plan.arcs, plan.amounts, prices);
    double largest = 0;
    double carried = 0;
    for (int k = 0; k < plan.arcs.length; k++) {
      largest = Math.max(largest, plan.amounts[k] > 0 ? Math.abs(arcPrices[plan.arcs[k]]) : 0);
      carried += (double) plan.amounts[k];
    }
    double shipped =
        form.scale()
            .real(
                Math.max(
                    carried,
                    Arrays.stream(network.box.high)
                        .filter(units -> units > 0)
                        .asDoubleStream()
                        .sum()));
    double error =
        largest == 0
            ? 0
            : network.units.roundingUpTo(largest) * shipped
                + form.roundingError(plan.arcs, plan.amounts, arcPrices);
    double cost = network.cost(plan);
    double gap = Math.max(0, side == Side.MAX ? bound - cost : cost - bound) + error;
    if (gap == 0 || gap <= Tolerance.CHECK * witness.size()) {
      return End.provenBy(witness);
    }
    double value = witness.objective();
    return new End(value, side == Side.MAX ? value + gap : value - gap, witness);
  }
}
