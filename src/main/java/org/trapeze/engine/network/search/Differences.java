package org.trapeze.engine.network.search;

import org.trapeze.engine.SignedBox;

/** Upper limits on the differences between potentials. */
@FunctionalInterface
interface Differences {
  /** Returns the most that π(first) − π(second) can be. */
  long most(int first, int second);

  /** Returns whether a listed arc with this cost can be in use. */
  default boolean admits(SignedBox box, int arc, long cost) {
    return most(box.tail(arc), box.head(arc)) >= cost;
  }

  /** Returns whether a listed arc with this cost must carry at least its least capacity. */
  default boolean fills(SignedBox box, int arc, long cost) {
    return box.hasCapacity(arc) && most(box.head(arc), box.tail(arc)) < -cost;
  }
}
