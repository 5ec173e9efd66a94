package org.trapeze.fuzzy;

/**
 * A closed interval of real numbers.
 *
 * @param low the lower end
 * @param high the upper end, at least {@code low}
 */
public record Interval(double low, double high) {
  /** Refuses ends that are out of order or not numbers. */
  public Interval {
    if (!(low <= high)) {
      throw new IllegalArgumentException("the ends " + low + " and " + high + " are out of order");
    }
  }

  /** {@return whether the value lies in this interval, its ends included} */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
