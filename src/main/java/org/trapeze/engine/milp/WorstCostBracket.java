package org.trapeze.engine.milp;

import java.util.Optional;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/**
 * A witness and a bound for the greatest optimal cost of one balanced form, from LPs alone.
 *
 * <p>The costliest of all plans gives the bound, and hill climbing from its scenario the witness.
 * It takes two LPs for each step of the climb.
 */
final class WorstCostBracket {
  /** The ascent nearly always ends sooner, and what it misses is left to the MILP. */
  private static final int ASCENTS = 10;

  private final TransportModel lp;
  private final BalancedForm form;
  private final Scenario costs;
  private final Transport transport;

  WorstCostBracket(TransportModel lp, BalancedForm form) {
    this.lp = lp;
    this.form = form;
    costs = form.box().high();
    transport = Transport.of(form, costs);
  }

  /**
   * Returns the bound that the costliest plan gives, with a witness from that plan's scenario, or
   * nothing if the form has no plan. While time is left, the scenario moves to where the potentials
   * of its optimal plan price it highest.
   */
  Optional<End> find(Deadline deadline) {
    if (form.box().hasCrispQuantities()) {
      return lp.cheapest(transport, deadline).map(plan -> End.provenBy(witness(plan)));
    }
    return lp.cheapest(transport.priced(arc -> -transport.cost(arc)), deadline)
        .map(
            costliest -> {
              Witness witness = witness(ascend(optimalFor(costliest, deadline), deadline));
              return new End(witness.objective(), real(transport.price(costliest)), witness);
            });
  }

  private long[] ascend(long[] start, Deadline deadline) {
    long[] plan = start;
    for (int round = 0; round < ASCENTS && !deadline.hasPassed(); round++) {
      double[] p = new CycleCancelling(transport.scenarioOf(plan), plan).potentials(deadline);
      Transport valued = transport.priced(arc -> p[transport.head(arc)] - p[transport.tail(arc)]);
      long[] next = optimalFor(lp.cheapest(valued, deadline).orElseThrow(), deadline);
      if (transport.price(next) <= transport.price(plan)) {
        break;
      }
      plan = next;
    }
    return plan;
  }

  private long[] optimalFor(long[] plan, Deadline deadline) {
    return lp.cheapest(transport.scenarioOf(plan), deadline).orElseThrow();
  }

  private Witness witness(long[] plan) {
    return Transport.witness(form, plan, costs);
  }

  private double real(double cost) {
    return form.costOfMinimums(costs) + form.scale().real(cost);
  }
}
