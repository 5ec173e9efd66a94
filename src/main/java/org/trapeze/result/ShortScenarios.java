package org.trapeze.result;

import org.trapeze.Internal;

/**
 * What a curve of the objective does with the scenarios whose demand cannot all be met.
 *
 * @param counted whether it counts some of them. Their unmet demand pays its penalty, or is free if
 *     the problem has no penalties.
 * @param leftOut whether it leaves some out, by the balance rule or because they have no plan
 */
@Internal
public record ShortScenarios(Found counted, Found leftOut) {
  /** Whether there are such scenarios. */
  public enum Found {
    NONE,
    SOME,
    /** There may be some. To decide it would take a search of all the cuts. */
    UNDECIDED
  }
}
