package org.trapeze.engine.milp;

import java.util.Arrays;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Scale;

/**
 * The units in which a MILP sees a form: whole numbers small enough for ojAlgo to be trusted. Data
 * that fit keep their values. Others are rounded down or up, whichever relaxes the model, so that
 * its optimum is still a bound.
 */
final class IntegerScaling {
  /**
   * The largest whole cost or quantity. A big M is some ten times as large, and from a million on
   * its reciprocal falls below ojAlgo's pivot tolerance, which gives wrong optima.
   */
  private static final long LIMIT = 10_000;

  private final Scale costScale;
  private final long quantityUnit;
  private final boolean exact;

  /** Takes the prices that the model has on the form's arcs. */
  IntegerScaling(BalancedForm form, Transport... priced) {
    double[] values =
        Arrays.stream(priced)
            .flatMapToDouble(arcs -> arcs.openArcs().mapToDouble(arcs::cost))
            .toArray();
    costScale = Scale.of(values, (double) LIMIT);
    quantityUnit = Math.max(1, (priced[0].largestQuantity() + LIMIT - 1) / LIMIT);
    exact = form.isExact() && quantityUnit == 1 && Arrays.stream(values).allMatch(costScale::holds);
  }

  /** Returns whether nothing is rounded. */
  boolean isExact() {
    return exact;
  }

  long costFloor(double cost) {
    return costScale.holds(cost) ? costScale.whole(cost) : (long) Math.floor(cost / costUnit());
  }

  long costCeiling(double cost) {
    return -costFloor(-cost);
  }

  long floor(long quantity) {
    return Math.floorDiv(quantity, quantityUnit);
  }

  long ceiling(long quantity) {
    return -floor(-quantity);
  }

  /** Returns the real cost that is 1 in the model. */
  double costUnit() {
    return costScale.real(1);
  }

  /** Returns how many of the form's whole units are 1 in the model. */
  double quantityUnit() {
    return (double) quantityUnit;
  }
}
