package org.trapeze.engine.milp;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.problem.Box;
import org.trapeze.result.Side;

/** Closes the open ends of the exact flows, with one {@code RouteModel} for each end and form. */
final class ExactFlowSearch {
  private final OjAlgo ojAlgo;
  private final TransportModel lp;
  private final Box box;
  private final FlowEnvelope envelope;
  private final List<BalancedForm> forms;

  ExactFlowSearch(OjAlgo ojAlgo, Box box, FlowEnvelope envelope, Deadline deadline) {
    this.ojAlgo = ojAlgo;
    lp = new TransportModel(ojAlgo);
    this.box = box;
    this.envelope = envelope;
    forms = BalancedForm.of(box, deadline);
  }

  /**
   * Every end first gets the chance of a cheap witness. The MILPs then share the time, so that one
   * hard end does not starve the others, and what is left over goes to the hard ones.
   */
  void run(Deadline deadline) {
    forOpenEnds(deadline, (route, side) -> probe(route, side, deadline));
    if (forms.stream()
        .map(form -> RouteModel.constraints(Transport.of(form, box.high())))
        .allMatch(constraints -> constraints <= PatternModel.MAX_CONSTRAINTS)) {
      double share = 1.0 / Math.min(box.sources(), box.destinations()) / 2;
      forOpenEnds(deadline, (route, side) -> close(route, side, deadline.share(share)));
      forOpenEnds(deadline, (route, side) -> close(route, side, deadline));
    }
  }

  private void forOpenEnds(Deadline deadline, BiConsumer<Integer, Side> step) {
    for (Side side : List.of(Side.MAX, Side.MIN)) {
      for (int route = 0; route < envelope.routes(); route++) {
        if (!deadline.hasPassed() && envelope.isOpen(route, side)) {
          step.accept(route, side);
        }
      }
    }
  }

  /**
   * The plan that goes furthest, optimal or not, gives a bound. Its scenario, under the costs that
   * push the same way, gives a witness.
   */
  private void probe(int route, Side side, Deadline deadline) {
    double bound = Double.NEGATIVE_INFINITY;
    for (BalancedForm form : forms) {
      Transport weights = weights(form, route, side);
      Optional<long[]> furthest = lp.cheapest(weights.priced(arc -> -weights.cost(arc)), deadline);
      if (furthest.isPresent()) {
        bound = Math.max(bound, real(form, route, side, weights.price(furthest.get())));
        Transport low = Transport.of(form, box.low());
        Transport high = Transport.of(form, box.high());
        Transport push =
            high.priced(
                arc -> ((arc == form.arcOf(route)) == (side == Side.MAX) ? low : high).cost(arc));
        lp.cheapest(push.scenarioOf(furthest.get()), deadline).ifPresent(plan -> offer(form, plan));
      }
    }
    envelope.limit(route, side, sign(side) * bound);
  }

  private void close(int route, Side side, Deadline deadline) {
    double bound = Double.NEGATIVE_INFINITY;
    for (BalancedForm form : forms) {
      if (envelope.isOpen(route, side)) {
        double reached =
            (sign(side) * envelope.value(route, side) - real(form, route, side, 0))
                / form.scale().real(1);
        double limit =
            RouteModel.of(
                    ojAlgo,
                    form,
                    Transport.of(form, box.low()),
                    Transport.of(form, box.high()),
                    weights(form, route, side))
                .search(reached, plan -> offer(form, plan), deadline);
        bound = Math.max(bound, real(form, route, side, limit));
      }
    }
    if (envelope.isOpen(route, side)) {
      envelope.limit(route, side, sign(side) * bound);
    }
  }

  private void offer(BalancedForm form, long[] plan) {
    envelope.offer(Transport.witness(form, plan, box.high()));
  }

  private Transport weights(BalancedForm form, int route, Side side) {
    return Transport.of(form, box.high()).priced(arc -> arc == form.arcOf(route) ? sign(side) : 0);
  }

  /**
   * Turns a total of the weights into the route's amount with its minimum, times the side's sign.
   */
  private static double real(BalancedForm form, int route, Side side, double total) {
    return form.scale().real(total + sign(side) * (double) form.minimum(route));
  }

  private static int sign(Side side) {
    return side == Side.MAX ? 1 : -1;
  }
}
