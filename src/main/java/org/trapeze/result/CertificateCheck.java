package org.trapeze.result;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.QuantitySum;
import org.trapeze.problem.Tolerance;

/**
 * Checks the half of a claim that a witness cannot: that no scenario is cheaper than a best cost,
 * or that none has a plan. It works on the problem's own numbers, and shares nothing with the
 * engines.
 */
@Internal
public final class CertificateCheck {
  private final Box box;
  private final List<Certificate> certificates;

  /** Takes what an engine offers for the box's disjuncts, in any order. */
  public CertificateCheck(Box box, List<Certificate> certificates) {
    this.box = box;
    this.certificates = certificates;
  }

  /** Refuses to call the box infeasible unless every disjunct is shown to be empty. */
  public void requireInfeasible() {
    for (Disjunct disjunct : box.disjuncts()) {
      if (!isEmpty(disjunct) && !(isOnlyBalanced(disjunct) && isEmpty(Disjunct.BALANCED))) {
        throw WitnessCheck.failure("nothing shows that a level has no plan");
      }
    }
  }

  /**
   * Returns whether the disjunct holds only balanced scenarios, which another's certificate may
   * cover.
   */
  private boolean isOnlyBalanced(Disjunct disjunct) {
    return disjunct != Disjunct.PRICED && totals(disjunct) <= 0;
  }

  /**
   * Returns a best cost with no nearer bound than its certificates show. Its witness has been
   * checked, and is proof enough if the quantities are crisp.
   */
  public End certified(End best) {
    if (box.hasCrispQuantities()) {
      return best;
    }
    double needed = best.bound() - Tolerance.CHECK * best.witness().size();
    double bound = best.bound();
    for (Disjunct disjunct : box.disjuncts()) {
      double shown = lowerBound(disjunct, needed);
      if (shown < needed && isOnlyBalanced(disjunct)) {
        shown = Math.max(shown, lowerBound(Disjunct.BALANCED, needed));
      }
      if (shown == Double.NEGATIVE_INFINITY) {
        throw WitnessCheck.failure("nothing shows that a best cost is the least");
      }
      bound = shown < needed ? Math.min(bound, shown) : bound;
    }
    return new End(best.value(), bound, best.witness());
  }

  /**
   * Returns the greatest lower bound that a certificate gives, or the first that is high enough.
   */
  private double lowerBound(Disjunct disjunct, double needed) {
    Circulation circulation = new Circulation(box.network(), disjunct);
    double bound = Double.NEGATIVE_INFINITY;
    for (Certificate certificate : certificates) {
      if (bound < needed && certificate instanceof Certificate.Potentials potentials) {
        bound =
            Math.max(bound, new DualValue(box, circulation, potentials.ofNode()).atLeast(needed));
      }
    }
    return bound < needed && isEmpty(disjunct) ? Double.POSITIVE_INFINITY : bound;
  }

  private boolean isEmpty(Disjunct disjunct) {
    Circulation circulation = new Circulation(box.network(), disjunct);
    return (disjunct != Disjunct.PRICED && totals(disjunct) < 0)
        || certificates.stream()
            .anyMatch(
                offered ->
                    offered instanceof Certificate.Overflow cut
                        && overflows(circulation, cut.nodes()))
        || hasMinimumAboveCapacity();
  }

  /**
   * Returns the most by which the totals can differ in the direction that the disjunct needs. It is
   * negative if they rule the disjunct out.
   */
  private double totals(Disjunct disjunct) {
    return switch (disjunct) {
      case SURPLUS, PRICED -> box.loosest().surplus();
      case SHORTAGE -> -box.tightest().surplus();
      case BALANCED -> Math.min(totals(Disjunct.SURPLUS), totals(Disjunct.SHORTAGE));
    };
  }

  private boolean hasMinimumAboveCapacity() {
    return box.low().has(Parameter.MINIMUM)
        && IntStream.range(0, box.network().routes())
            .anyMatch(
                route ->
                    box.low().get(Parameter.MINIMUM, route)
                            >= box.high().get(Parameter.CAPACITY, route)
                        && new QuantitySum()
                                .add(box.low().quantity(Parameter.MINIMUM, route))
                                .subtract(box.high().quantity(Parameter.CAPACITY, route))
                                .value()
                            > 0);
  }

  /** Returns whether more must enter a set of nodes than can leave it, beyond the slack. */
  private boolean overflows(Circulation circulation, BitSet nodes) {
    QuantitySum excess = new QuantitySum();
    for (int arc : circulation.crossing(nodes, /* entering= */ false, box.low())) {
      if (Double.isInfinite(circulation.most(arc, box.high()))) {
        return false;
      }
      excess.subtract(circulation.mostQuantity(arc, box.high()));
    }
    for (int arc : circulation.crossing(nodes, /* entering= */ true, box.low())) {
      if (circulation.least(arc, box.low()) > 0) {
        excess.add(circulation.leastQuantity(arc, box.low()));
      }
    }
    return excess.value() > 0;
  }
}
