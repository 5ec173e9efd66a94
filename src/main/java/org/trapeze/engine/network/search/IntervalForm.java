package org.trapeze.engine.network.search;

import java.util.Arrays;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;
import org.trapeze.engine.network.simplex.WholePlan;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.Side;

/**
 * A balanced form with both ends of its costs: the network that a search for flows works on. Routes
 * go by their numbers.
 */
final class IntervalForm {
  final SignedBox box;
  final long[] lowCosts;
  final long[] highCosts;
  private final BalancedForm form;

  IntervalForm(BalancedForm form) {
    this.form = form;
    box = form.network();
    double[] low = form.arcCosts(form.box().low());
    long[] whole = WholeCosts.ofBoth(low, form.arcCosts(form.box().high()), box.nodes).whole();
    lowCosts = Arrays.copyOf(whole, low.length);
    highCosts = Arrays.copyOfRange(whole, low.length, whole.length);
  }

  /** Returns the route's arc, or −1 if it is forbidden and has none. */
  int arc(int route) {
    return form.arcOf(route);
  }

  /** Returns what the route carries when its arc has so many units. */
  double real(int route, long amount) {
    return form.scale().real((double) (amount + form.minimum(route)));
  }

  /**
   * Returns the fewest units on its arc with which the route passes a real amount by more than
   * rounding.
   */
  long justAbove(int route, double amount) {
    long whole =
        (long) (amount / form.scale().real(1) * (1 + Tolerance.CHECK)) - form.minimum(route);
    while (!Side.MAX.passes(real(route, whole), amount)) {
      whole +=
          1 + (long) (Tolerance.LAST_DIGIT * (double) Math.max(0, whole + form.minimum(route)));
    }
    return whole;
  }

  /**
   * Returns units on its arc that no plan exceeds which keeps to a proven real bound on the route.
   */
  long atMost(int route, double bound) {
    return Math.round(
            Math.min(
                (double) SignedBox.UNLIMITED,
                bound / form.scale().real(1) * (1 + 2 * Tolerance.CHECK)))
        - form.minimum(route);
  }

  /**
   * Returns whether so many units on its arc lie beyond what the envelope's witnesses reach on the
   * route.
   */
  boolean widens(FlowEnvelope envelope, int route, Side side, long amount) {
    return envelope.isOpen(route, side)
        && side.passes(real(route, amount), envelope.value(route, side));
  }

  /** Offers a plan that is optimal in some scenario. */
  void offer(WholePlan plan, FlowEnvelope envelope) {
    envelope.offer(form.witness(plan.arcs, plan.amounts, form.box().high()));
  }
}
