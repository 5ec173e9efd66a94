package org.trapeze.problem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.trapeze.Internal;

/** An immutable real number for each route. Indexes count from 0, as in {@link Route}. */
public final class RouteTable {
  /** The entry of a forbidden route in a table of costs, profits or denominators. */
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final Network network;
  private final IntToDoubleFunction entries;

  /** Gives the entry of each cell of a plain table. */
  @Internal
  @FunctionalInterface
  public interface Entries {
    /** Returns the cell's entry. */
    double at(int source, int destination);
  }

  private RouteTable(Network network, IntToDoubleFunction entries) {
    this.network = network;
    this.entries = entries;
  }

  /** Computes and stores every entry of a plain table, row by row. */
  @Internal
  public static RouteTable of(int sources, int destinations, Entries entries) {
    return view(sources, destinations, entries).stored();
  }

  /** Returns a plain table that stores nothing. The entries must never change. */
  @Internal
  public static RouteTable view(int sources, int destinations, Entries entries) {
    return view(
        Network.table(sources, destinations),
        route -> entries.at(route / destinations, route % destinations));
  }

  /** Returns a table that stores nothing, given each route's entry, which must never change. */
  @Internal
  public static RouteTable view(Network network, IntToDoubleFunction entries) {
    return new RouteTable(network, entries);
  }

  /** Computes and stores every entry. */
  @Internal
  public RouteTable stored() {
    double[] values = toArray();
    return view(network, route -> values[route]);
  }

  /** Returns the places and routes. */
  @Internal
  public Network network() {
    return network;
  }

  /** {@return the number of sources, which is the number of rows of a plain table} */
  public int sources() {
    return network.sources();
  }

  /** {@return the number of destinations, which is the number of columns of a plain table} */
  public int destinations() {
    return network.destinations();
  }

  /** {@return the route's entry, or {@link #FORBIDDEN} if a network has no such route} */
  public double get(int source, int destination) {
    int route = network.route(source, destination);
    return route == Network.NO_ROUTE ? FORBIDDEN : at(route);
  }

  /** Returns the entry of the route with this number. */
  @Internal
  public double at(int route) {
    return entries.applyAsDouble(route);
  }

  IntToDoubleFunction entries() {
    return entries;
  }

  /** {@return whether the route may be used} */
  public boolean isOpen(int source, int destination) {
    return get(source, destination) != FORBIDDEN;
  }

  /** Returns a copy of the entries, in the order of the routes. */
  @Internal
  public double[] toArray() {
    double[] values = new double[network.routes()];
    Arrays.setAll(values, entries);
    return values;
  }

  /** Returns a table that stores nothing, with each open route's entry changed. */
  @Internal
  public RouteTable map(DoubleUnaryOperator change) {
    return view(
        network,
        route -> {
          double entry = at(route);
          return entry == FORBIDDEN ? FORBIDDEN : change.applyAsDouble(entry);
        });
  }

  /** Returns the table with each open route's entry negated. */
  @Internal
  public RouteTable negated() {
    return map(entry -> 0 - entry);
  }
}
