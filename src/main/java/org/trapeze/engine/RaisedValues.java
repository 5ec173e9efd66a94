package org.trapeze.engine;

import java.util.Arrays;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Tolerance;

/**
 * The quantities of one kind in a witness: each at the lower end of its interval, but for those
 * that its plan has raised.
 */
final class RaisedValues {
  /** Stands for the upper end of the interval among the raised amounts. */
  static final long TOP = -1;

  /**
   * An end that the unit does not hold is rounded, and then mended, by at most so many units beyond
   * its slack.
   */
  private static final int UNITS_MOVED = 3;

  private final Scenario.Values low;
  private final Scenario.Values high;
  private final int[] indexes;
  private final long[] raised;
  private final Scale scale;
  private final boolean exact;

  /**
   * @param indexes those that are raised, rising
   * @param exact whether the unit holds every quantity of the box
   */
  RaisedValues(
      Scenario.Values low,
      Scenario.Values high,
      int[] indexes,
      long[] raised,
      Scale scale,
      boolean exact) {
    this.low = low;
    this.high = high;
    this.indexes = indexes;
    this.raised = raised;
    this.scale = scale;
    this.exact = exact;
  }

  Scenario.Values values() {
    return new Scenario.Values(this::number, this::quantity);
  }

  private double number(int index) {
    int at = Arrays.binarySearch(indexes, index);
    if (at < 0 || raised[at] == TOP) {
      return (at < 0 ? low : high).numbers().applyAsDouble(index);
    }
    return Math.max(
        low.numbers().applyAsDouble(index),
        Math.min(high.numbers().applyAsDouble(index), scale.amount(raised[at])));
  }

  private Quantity quantity(int index) {
    int at = Arrays.binarySearch(indexes, index);
    Quantity own =
        at < 0 || raised[at] == TOP
            ? (at < 0 ? low : high).quantities().apply(index)
            : scale.exactly(raised[at]);
    double number = number(index);
    return exact || number == 0 || Double.isInfinite(number)
        ? own
        : Quantity.near(
            number,
            own.slack()
                + Math.abs(own.value() - number)
                + 2 * Tolerance.LAST_DIGIT * number
                + scale.real(UNITS_MOVED));
  }
}
