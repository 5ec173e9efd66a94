package org.trapeze.decision.plan;

import org.trapeze.Internal;

/** Where a plan comes from, in the order in which programs get the plans. */
@Internal
public enum PlanKind {
  /** Optimal when every number is at its middle. */
  PLAUSIBLE,
  /** Optimal when every number is at its expected value. */
  EXPECTED,
  /** Optimal when every number is at the unfavourable end of one cut. */
  CAUTIOUS,
  /** The user's own. */
  GIVEN,
  /** The cautious plan at the safe level, which covers every scenario of the widest box. */
  SAFEST
}
