package org.trapeze.sweep;

/** Which engine a sweep uses. */
public enum EngineChoice {
  /** The MILP, confirmed by the network engine, up to 12 routes; otherwise the network engine. */
  AUTO,
  /** Linear and mixed-integer models on ojAlgo. */
  MILP,
  /** The network simplex and the walks over bases. */
  NETWORK
}
