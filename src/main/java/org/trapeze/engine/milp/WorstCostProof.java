package org.trapeze.engine.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ProhibitiveCosts;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/** Proves the greatest optimal cost of one balanced form with a MILP. */
final class WorstCostProof {

  private final OjAlgo ojAlgo;
  private final BalancedForm form;
  private final Scenario costs;
  private final Transport transport;

  /** Where both models apply, the one with fewer binaries is the faster. */
  private final boolean byNode;

  WorstCostProof(OjAlgo ojAlgo, BalancedForm form) {
    this.ojAlgo = ojAlgo;
    this.form = form;
    costs = form.box().high();
    transport = Transport.of(form, costs);
    byNode = transport.isComplete() && 2 * transport.nodes() <= transport.arcs();
  }

  /** Returns an end that is at least as far out as the known one, with a bound for this form. */
  End improve(End known, Deadline deadline) {
    long constraints =
        byNode ? NodeModel.constraints(transport) : RouteModel.constraints(transport);
    if (constraints > PatternModel.MAX_CONSTRAINTS) {
      return known;
    }
    List<Witness> found = new ArrayList<>(List.of(known.witness()));
    double unit = form.scale().real(1);
    double fixed = form.costOfMinimums(costs);
    double bound =
        model(equivalentCosts(deadline))
            .search(
                (known.value() - fixed) / unit,
                plan -> found.add(Transport.witness(form, plan, costs)),
                deadline);
    Witness best = found.stream().max(Comparator.comparing(Witness::objective)).orElseThrow();
    double value = best.objective();
    return new End(value, Math.max(value, Math.min(known.bound(), fixed + bound * unit)), best);
  }

  private PatternModel model(Transport priced) {
    return byNode
        ? new NodeModel(ojAlgo, priced, new IntegerScaling(form, priced))
        : RouteModel.of(ojAlgo, form, priced, priced, priced);
  }

  /**
   * Huge costs would round all others to nothing. If no scenario needs their routes, any cost that
   * outweighs a cycle of the others keeps optimal plans off them just as well.
   */
  private Transport equivalentCosts(Deadline deadline) {
    double[] open = transport.openArcs().mapToDouble(transport::cost).toArray();
    double ordinary = ProhibitiveCosts.largestOrdinary(open, transport.nodes());
    if (Arrays.stream(open).allMatch(cost -> cost <= ordinary)) {
      return transport;
    }
    Transport isHuge = mapped(cost -> cost > ordinary ? 1 : 0);
    boolean avoidable = model(isHuge).search(0, plan -> {}, deadline.share(0.5)) <= 0;
    return avoidable ? mapped(cost -> Math.min(cost, transport.nodes() * ordinary)) : transport;
  }

  private Transport mapped(DoubleUnaryOperator price) {
    return transport.priced(arc -> price.applyAsDouble(transport.cost(arc)));
  }
}
