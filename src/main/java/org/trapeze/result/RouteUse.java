package org.trapeze.result;

/** Whether the optimal plans of a level's scenarios use a route. */
public enum RouteUse {
  /** Every optimal plan uses it. */
  ALWAYS,
  /** Some do, and some do not. */
  SOMETIMES,
  /** None does. */
  NEVER,
  /** The search has not settled it. */
  UNDECIDED
}
