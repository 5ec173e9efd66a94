package org.trapeze.decision.plan;

import org.trapeze.Internal;

/**
 * A place or a route at which a plan fits no scenario.
 *
 * @param kind what is wrong there
 * @param index the source, destination, depot or route that the kind speaks of, counted from 0
 * @param shipped what the plan sends from it, to it or through it
 * @param limit the nearest amount that would fit
 */
@Internal
public record Misfit(Kind kind, int index, double shipped, double limit) {
  /** What is wrong, in the order in which one fault tends to cause another. */
  @Internal
  public enum Kind {
    /** Goods appear or vanish at a place, counted among all places. Its limit is what it gets. */
    UNCONSERVED,
    /** A source sends more than it can have. */
    EXCEEDS_SUPPLY,
    /** A destination gets more than it can ask for. */
    EXCEEDS_DEMAND,
    /** More passes through a depot than it can take. */
    EXCEEDS_DEPOT_CAPACITY,
    /** A route carries more than it can. */
    EXCEEDS_CAPACITY,
    /** A route carries less than it must. */
    BELOW_MINIMUM,
    /** A destination gets less than it must ask for, where the rule does not allow that. */
    LEAVES_DEMAND,
    /** A source sends less than it must have, where the rule does not allow that. */
    LEAVES_SUPPLY
  }
}
