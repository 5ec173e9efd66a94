package org.trapeze.result;

import org.trapeze.Internal;

/**
 * The least and the greatest value of the objective, or of one shipment, at one level.
 *
 * @param min the least value
 * @param max the greatest value
 */
public record Range(End min, End max) {
  /** Pairs the ends. */
  @Internal
  public Range {}

  /** {@return the end on that side} */
  public End end(Side side) {
    return side == Side.MIN ? min : max;
  }

  /** {@return whether both ends are proven} */
  public boolean proven() {
    return min.proven() && max.proven();
  }
}
