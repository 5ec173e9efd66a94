package org.trapeze.result;

import org.trapeze.Internal;
import org.trapeze.problem.Tolerance;

/**
 * One end of a range. The true end lies between the value and the bound.
 *
 * @param value what the witness reaches
 * @param bound what no scenario passes; equal to the value once the end is proven
 * @param witness the scenario and the optimal plan that reach the value
 */
public record End(double value, double bound, Witness witness) {
  /** Takes a bound that differs from the value by rounding alone as equal to it. */
  @Internal
  public End {
    value += 0.0;
    bound = Tolerance.same(value, bound) ? value : bound + 0.0;
  }

  /** Returns the proven end of the objective that the witness reaches. */
  @Internal
  public static End provenBy(Witness witness) {
    double value = witness.objective();
    return new End(value, value, witness);
  }

  /**
   * Returns what two accounts of the same end say together: the further value, and the nearer of
   * the bounds that it does not refute. On a tie this one's witness stays.
   */
  @Internal
  public End combinedWith(End other, Side side) {
    return side.passes(other.value, value)
        ? other.boundedBy(bound, side)
        : boundedBy(other.bound, side);
  }

  /** Returns this end with a nearer bound, unless the value refutes that. */
  @Internal
  public End boundedBy(double limit, Side side) {
    return side.isBeyond(bound, limit) && !side.passes(value, limit)
        ? new End(value, limit, witness)
        : this;
  }

  /** {@return whether a search has shown that nothing lies beyond the value} */
  public boolean proven() {
    return value == bound;
  }

  /** {@return the distance from the value to the bound} */
  public double gap() {
    return Math.abs(bound - value);
  }
}
