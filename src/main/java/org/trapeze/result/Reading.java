package org.trapeze.result;

import org.trapeze.Internal;

/**
 * A figure that was read from a curve.
 *
 * @param <T> a number or an interval
 * @param value the figure
 * @param proven false if it rests on an unproven end
 */
public record Reading<T>(T value, boolean proven) {
  /** Takes the parts as they are. */
  @Internal
  public Reading {}
}
