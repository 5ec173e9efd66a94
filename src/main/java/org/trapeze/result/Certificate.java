package org.trapeze.result;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.trapeze.Internal;

/**
 * What shows, for one disjunct of a box, that no plan is cheaper or that there is none. Nodes are
 * those of its {@link Circulation}.
 */
@Internal
public sealed interface Certificate {
  /** Any potentials give a lower bound on the cost, by weak duality. */
  record Potentials(IntToDoubleFunction ofNode) implements Certificate {}

  /** A set of nodes that must take in more than it can pass on (Hoffman 1960). */
  record Overflow(BitSet nodes) implements Certificate {}
}
