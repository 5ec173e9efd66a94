package org.trapeze.problem;

import java.util.List;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** The kinds of numbers in a problem, apart from the terms of a ratio. */
@Internal
public enum Parameter {
  /** What a source has. */
  SUPPLY(0),
  /** What a destination needs. */
  DEMAND(0),
  /** The most that may pass through a depot. */
  DEPOT_CAPACITY(Double.POSITIVE_INFINITY),
  /** The most that a route may carry. */
  CAPACITY(Double.POSITIVE_INFINITY),
  /** The least that a route must carry. It is crisp. */
  MINIMUM(0),
  /** A route's cost or profit for one unit. A route without one is forbidden. */
  COST(RouteTable.FORBIDDEN),
  /** The price of one unit that a destination does not get. Without one, it must get all. */
  PENALTY(RouteTable.FORBIDDEN);

  /** The kinds that are amounts of goods, and not prices. */
  public static final List<Parameter> QUANTITIES =
      List.of(SUPPLY, DEMAND, DEPOT_CAPACITY, CAPACITY, MINIMUM);

  /** Gives another number for one of a problem's. */
  @Internal
  @FunctionalInterface
  public interface Replacement {
    /** Takes the kind of the number, which one of that kind it is, and the number. */
    FuzzyNumber of(Parameter parameter, int index, FuzzyNumber number);
  }

  private final double absent;

  Parameter(double absent) {
    this.absent = absent;
  }

  /** Returns the crisp value that stands for a number which is not given. */
  public double absent() {
    return absent;
  }
}
