package org.trapeze.engine.network.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.problem.Box;
import org.trapeze.result.Side;

/**
 * Closes the open ends of the exact flows, one at a time, each by an {@link EndSearch} in every
 * form.
 *
 * <p>All open ends get a few steps before any gets many, so a deadline leaves useful bounds. It
 * also helps the hard ends: what the easy ones prove limits the arcs of every later search.
 */
public final class ArcBranchAndBound {
  private static final int GROWTH = 4;

  private ArcBranchAndBound() {}

  /**
   * Searches until every end is proven or the deadline passes. It leaves a network alone that is
   * too large for {@link DifferenceConstraints}.
   */
  public static void close(Box box, FlowEnvelope envelope, Deadline deadline) {
    List<IntervalForm> forms =
        BalancedForm.of(box, deadline).stream().map(IntervalForm::new).toList();
    Deadline interrupting = Deadline.onCancelling(deadline::hasPassed);
    try {
      if (forms.stream().allMatch(form -> !form.box.isTable() && GuidedPlans.isOneScenario(form))) {
        closeOnOptimalArcs(forms, envelope, interrupting);
      } else if (forms.stream().allMatch(form -> DifferenceConstraints.suit(form.box))) {
        search(
            forms.stream().map(form -> new EndSearch(form, envelope, interrupting)).toList(),
            envelope);
      }
    } catch (CancellationException interrupted) {
      deadline.throwIfCancelled();
    }
  }

  /**
   * In a single scenario, the optimal plans are those that fit any optimal potentials, so each end
   * is one flow problem.
   */
  private static void closeOnOptimalArcs(
      List<IntervalForm> forms, FlowEnvelope envelope, Deadline deadline) {
    List<GuidedPlans> solved =
        forms.stream()
            .map(form -> new GuidedPlans(form, deadline))
            .filter(GuidedPlans::hasPlan)
            .toList();
    solved.forEach(plans -> plans.offerOptimal(envelope));
    for (boolean tied : List.of(false, true)) {
      for (int route = 0; route < envelope.routes(); route++) {
        for (Side side : Side.values()) {
          int open = route;
          if (envelope.isOpen(route, side)
              && tied == solved.stream().anyMatch(plans -> plans.leavesFree(open))) {
            deadline.throwIfCancelled();
            solved.stream()
                .filter(plans -> tied)
                .forEach(plans -> plans.offerFurthestOptimal(open, side, envelope));
            envelope.limit(route, side, envelope.value(route, side));
          }
        }
      }
    }
  }

  private static void search(List<EndSearch> searches, FlowEnvelope envelope) {
    boolean unfinished = true;
    for (long steps = 1; unfinished; steps *= GROWTH) {
      unfinished = false;
      for (int route = 0; route < envelope.routes(); route++) {
        for (Side side : Side.values()) {
          unfinished |=
              envelope.isOpen(route, side) && !close(searches, envelope, route, side, steps);
        }
      }
      if (unfinished) {
        searches.forEach(EndSearch::tightenRoot);
      }
    }
  }

  /** Gives one end so many steps in each form, and returns whether those were enough. */
  private static boolean close(
      List<EndSearch> searches, FlowEnvelope envelope, int route, Side side, long steps) {
    double[] bounds =
        searches.stream()
            .flatMapToDouble(search -> search.run(route, side, steps).stream())
            .toArray();
    double bound = envelope.value(route, side);
    for (double open : bounds) {
      bound = side.isBeyond(open, bound) ? open : bound;
    }
    envelope.limit(route, side, bound);
    searches.forEach(search -> search.learn(route));
    return bounds.length == 0;
  }
}
