package org.trapeze.problem;

import java.math.BigDecimal;
import org.trapeze.Internal;

/** Adds and subtracts finite quantities without rounding, and keeps the sum of their slack. */
@Internal
public final class QuantitySum {
  private BigDecimal sum = BigDecimal.ZERO;
  private double slack;

  public QuantitySum add(Quantity quantity) {
    sum = sum.add(quantity.decimal());
    slack += quantity.slack();
    return this;
  }

  public QuantitySum subtract(Quantity quantity) {
    sum = sum.subtract(quantity.decimal());
    slack += quantity.slack();
    return this;
  }

  /** Returns the sum, which is 0 if the terms balance within their slack. */
  public double value() {
    double value = sum.doubleValue();
    return Math.abs(value) <= slack ? 0 : value;
  }
}
