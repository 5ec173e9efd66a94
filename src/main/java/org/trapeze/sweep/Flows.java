package org.trapeze.sweep;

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

  boolean hasOuter() {
    return this == OUTER || this == BOTH;
  }

  boolean hasExact() {
    return this == EXACT || this == BOTH;
  }
}
