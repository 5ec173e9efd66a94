package org.trapeze.result;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Branch;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.QuantitySum;
import org.trapeze.problem.RouteTable;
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

  /** Takes what an engine offers for the box's branches, in any order. */
  public CertificateCheck(Box box, List<Certificate> certificates) {
    this.box = box;
    this.certificates = certificates;
  }

  /** Refuses to call the box infeasible unless every branch is shown to be empty. */
  public void requireInfeasible() {
    for (Branch branch : box.branches()) {
      if (!isEmpty(branch) && !(isOnlyBalanced(branch) && isEmpty(Branch.BALANCED))) {
        throw WitnessCheck.failure("nothing shows that a level has no plan");
      }
    }
  }

  /**
   * Returns whether the branch holds only balanced scenarios, which another's certificate may
   * cover.
   */
  private boolean isOnlyBalanced(Branch branch) {
    return branch != Branch.PRICED && totals(branch) <= 0;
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
    for (Branch branch : box.branches()) {
      double shown = lowerBound(branch, needed);
      if (shown < needed && isOnlyBalanced(branch)) {
        shown = Math.max(shown, lowerBound(Branch.BALANCED, needed));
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
  private double lowerBound(Branch branch, double needed) {
    Circulation circulation = new Circulation(box.network(), branch);
    double bound = Double.NEGATIVE_INFINITY;
    for (Certificate certificate : certificates) {
      if (bound < needed && certificate instanceof Certificate.Potentials potentials) {
        bound =
            Math.max(bound, new DualValue(box, circulation, potentials.ofNode()).atLeast(needed));
      }
    }
    return bound < needed && isEmpty(branch) ? Double.POSITIVE_INFINITY : bound;
  }

  private boolean isEmpty(Branch branch) {
    Circulation circulation = new Circulation(box.network(), branch);
    return (branch != Branch.PRICED && totals(branch) < 0)
        || certificates.stream()
            .anyMatch(
                offered ->
                    offered instanceof Certificate.Overflow cut
                        && overflow(box, circulation, cut.nodes()) > 0)
        || hasMinimumAboveCapacity();
  }

  /**
   * Returns the greatest surplus or shortage that the branch needs, or for a balance the lesser of
   * the two.
   */
  private double totals(Branch branch) {
    return switch (branch) {
      case SURPLUS, PRICED -> box.loosest().surplus();
      case SHORTAGE -> -box.tightest().surplus();
      case BALANCED -> Math.min(totals(Branch.SURPLUS), totals(Branch.SHORTAGE));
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

  /**
   * Returns the least that must enter a set of nodes, less the most that can leave it. It is 0 if
   * the two balance within their slack.
   */
  public static double overflow(Box box, Circulation circulation, BitSet nodes) {
    QuantitySum sum = new QuantitySum();
    for (int arc = 0; arc < circulation.arcs(); arc++) {
      boolean enters = nodes.get(circulation.head(arc));
      if (enters != nodes.get(circulation.tail(arc))
          && circulation.cost(arc, box.low()) != RouteTable.FORBIDDEN) {
        if (enters) {
          if (circulation.least(arc, box.low()) > 0) {
            sum.add(circulation.leastQuantity(arc, box.low()));
          }
        } else if (Double.isFinite(circulation.most(arc, box.high()))) {
          sum.subtract(circulation.mostQuantity(arc, box.high()));
        } else {
          return Double.NEGATIVE_INFINITY;
        }
      }
    }
    return sum.value();
  }
}
