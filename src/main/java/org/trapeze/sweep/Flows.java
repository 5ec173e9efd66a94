package org.trapeze.sweep;

import org.trapeze.Internal;

/** Which envelopes of the shipments a sweep computes. A ratio problem has none. */
public enum Flows {
  /** Only the objective. */
  NONE,
  /** The paper's envelope. */
  OUTER,
  /** The envelope of the plans that are optimal in some scenario. */
  EXACT,
  /** Both envelopes. */
  BOTH;

  /** Returns whether the paper's envelope is asked for. */
  @Internal
  public boolean hasOuter() {
    return this == OUTER || this == BOTH;
  }

  /** Returns whether the exact envelope is asked for. */
  @Internal
  public boolean hasExact() {
    return this == EXACT || this == BOTH;
  }
}
