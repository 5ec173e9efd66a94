package org.trapeze.io.draft;

/**
 * The position of one number in a draft. An index that does not apply is 0.
 *
 * <p>A route is known by its ends, whether or not the draft has it. They are a row and a column, as
 * {@link Places#route} gives them.
 *
 * @param kind what the number is
 * @param source its source, its depot, or where its route starts
 * @param destination its destination, or where its route ends
 */
public record Field(Kind kind, int source, int destination) {
  /** A ratio's θ. */
  public static final Field FIXED_COST = new Field(Kind.FIXED_COST, 0, 0);

  /** A ratio's β. */
  public static final Field FIXED_DENOMINATOR = new Field(Kind.FIXED_DENOMINATOR, 0, 0);

  /** What a number is. A profit counts as a cost. */
  public enum Kind {
    COST,
    SUPPLY,
    DEMAND,
    DENOMINATOR,
    FIXED_COST,
    FIXED_DENOMINATOR,
    DEPOT_CAPACITY,
    PENALTY,
    CAPACITY,
    MINIMUM;

    /** Returns whether each route has such a field. */
    public boolean isOfRoute() {
      return this == COST || this == DENOMINATOR || this == CAPACITY || this == MINIMUM;
    }

    /** Returns whether a blank cell means that there is no such number, and is no fault. */
    public boolean isOptional() {
      return this == DEPOT_CAPACITY || this == PENALTY || this == CAPACITY || this == MINIMUM;
    }
  }

  /** Returns the field of a route's unit cost or profit. */
  public static Field cost(int source, int destination) {
    return new Field(Kind.COST, source, destination);
  }

  /** Returns the field of a route's denominator. */
  public static Field denominator(int source, int destination) {
    return new Field(Kind.DENOMINATOR, source, destination);
  }

  /** Returns the field of a source's supply. */
  public static Field supply(int source) {
    return new Field(Kind.SUPPLY, source, 0);
  }

  /** Returns the field of a destination's demand. */
  public static Field demand(int destination) {
    return new Field(Kind.DEMAND, 0, destination);
  }

  /** Returns the field of a depot's capacity. */
  public static Field depotCapacity(int depot) {
    return new Field(Kind.DEPOT_CAPACITY, depot, 0);
  }

  /** Returns the field of a destination's price for each unit that is not delivered. */
  public static Field penalty(int destination) {
    return new Field(Kind.PENALTY, 0, destination);
  }

  /** Returns another field of the same route. */
  public Field as(Kind other) {
    return new Field(other, source, destination);
  }
}
