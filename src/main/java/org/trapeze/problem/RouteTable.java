package org.trapeze.problem;

import java.util.Objects;
import org.trapeze.Internal;

/** An immutable real number for each route. Indexes count from 0. */
public final class RouteTable {
  /** The entry of a forbidden route in a table of costs, profits or denominators. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final int sources;
  private final int destinations;
  private final Entries entries;

  /** Gives the entry of each route. */
  @Internal
  @FunctionalInterface
  public interface Entries {
    /** Returns the route's entry. */
    double at(int source, int destination);
  }

  private RouteTable(int sources, int destinations, Entries entries) {
    this.sources = sources;
    this.destinations = destinations;
    this.entries = entries;
  }

  /** Computes and stores every entry, row by row. */
  @Internal
  public static RouteTable of(int sources, int destinations, Entries entries) {
    double[] values = view(sources, destinations, entries).toArray();
    return view(sources, destinations, (i, j) -> values[i * destinations + j]);
  }

  /** Returns a table that stores nothing. The entries must never change. */
  @Internal
  public static RouteTable view(int sources, int destinations, Entries entries) {
    return new RouteTable(sources, destinations, entries);
  }

  /** {@return the number of rows} */
  public int sources() {
    return sources;
  }

  /** {@return the number of columns} */
  public int destinations() {
    return destinations;
  }

  /** {@return the route's entry} */
  public double get(int source, int destination) {
    return entries.at(
        Objects.checkIndex(source, sources), Objects.checkIndex(destination, destinations));
  }

  /** {@return whether the route may be used} */
  public boolean isOpen(int source, int destination) {
    return get(source, destination) != FORBIDDEN;
  }

  /** Returns a copy of the entries, row by row. */
  @Internal
  public double[] toArray() {
    double[] values = new double[sources * destinations];
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < destinations; j++) {
        values[i * destinations + j] = entries.at(i, j);
      }
    }
    return values;
  }

  /** Returns the table with each open route's entry negated. */
  @Internal
  public RouteTable negated() {
    return view(sources, destinations, (i, j) -> isOpen(i, j) ? 0 - get(i, j) : FORBIDDEN);
  }
}
