package org.trapeze.problem;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;

/**
 * The places of a problem and the routes between them, with no numbers. It is immutable.
 *
 * <p><b>Places</b> are numbered sources first, then depots, then destinations.
 *
 * <p><b>Routes</b> are numbered as they were listed. A problem that was given as a table has a
 * route for every cell, row by row, and stores none of them; a forbidden cell is a route with no
 * cost.
 *
 * <p><b>The table view</b> names a route by a row and a column. A place's row is its number. The
 * columns are the destinations, then the depots, then the sources. So the rows of the sources and
 * the columns of the destinations are the same as in a plain table.
 */
@Internal
public final class Network {
  /** What {@link #route} returns for two places with no route between them. */
  public static final int NO_ROUTE = -1;

  private final int sources;
  private final int depots;
  private final int destinations;
  private final @Nullable RouteList list;

  /**
   * Listed routes, with an index by the place that they leave and then the place that they reach.
   */
  private static final class RouteList {
    final int[] from;
    final int[] to;
    final int[] firstFrom;

    /** Each entry holds the place reached in its upper half, and the route in its lower half. */
    final long[] index;

    RouteList(int places, int[] from, int[] to) {
      this.from = from;
      this.to = to;
      firstFrom = new int[places + 1];
      for (int place : from) {
        firstFrom[place + 1]++;
      }
      Arrays.parallelPrefix(firstFrom, Integer::sum);
      index = new long[from.length];
      int[] next = firstFrom.clone();
      for (int route = 0; route < from.length; route++) {
        index[next[from[route]]++] = (long) to[route] << Integer.SIZE | route;
      }
      for (int place = 0; place < places; place++) {
        Arrays.sort(index, firstFrom[place], firstFrom[place + 1]);
      }
    }

    int find(int start, int end) {
      int last = firstFrom[start + 1];
      int found = Arrays.binarySearch(index, firstFrom[start], last, (long) end << Integer.SIZE);
      int at = found < 0 ? -found - 1 : found;
      return at < last && index[at] >> Integer.SIZE == end ? (int) index[at] : NO_ROUTE;
    }
  }

  private Network(int sources, int depots, int destinations, @Nullable RouteList list) {
    this.sources = sources;
    this.depots = depots;
    this.destinations = destinations;
    this.list = list;
  }

  /** Returns the network with a route from every source to every destination. */
  static Network table(int sources, int destinations) {
    return new Network(sources, 0, destinations, null);
  }

  /** Returns the network of these routes. It keeps the arrays, which hold numbers of places. */
  static Network listed(int sources, int depots, int destinations, int[] from, int[] to) {
    return new Network(
        sources, depots, destinations, new RouteList(sources + depots + destinations, from, to));
  }

  public int sources() {
    return sources;
  }

  public int depots() {
    return depots;
  }

  public int destinations() {
    return destinations;
  }

  public int places() {
    return sources + depots + destinations;
  }

  public int routes() {
    return list == null ? sources * destinations : list.from.length;
  }

  /** Returns whether the routes were listed one by one, and not given as a table. */
  public boolean isListed() {
    return list != null;
  }

  /** Returns the number of a destination among all places. */
  public int placeOfDestination(int destination) {
    return sources + depots + destination;
  }

  /** Returns the place that the route leaves, which is also its row. */
  public int from(int route) {
    return list == null ? route / destinations : list.from[route];
  }

  /** Returns the place that the route reaches. */
  public int to(int route) {
    return list == null ? sources + route % destinations : list.to[route];
  }

  /** Returns whether some route leaves a destination. */
  boolean passesThroughDestinations() {
    return list != null && list.firstFrom[sources + depots] < list.from.length;
  }

  /** Returns whether there is no depot, and every route runs from a source to a destination. */
  public boolean isBipartite() {
    return list == null
        || (depots == 0
            && !passesThroughDestinations()
            && Arrays.stream(list.to).allMatch(place -> place >= sources));
  }

  /** Returns how many rows the table view has. */
  public int rows() {
    return list == null ? sources : places();
  }

  /** Returns how many columns the table view has. */
  public int columns() {
    return list == null ? destinations : places();
  }

  /** Returns the column of the routes that reach a place. */
  public int columnOf(int place) {
    if (place < sources) {
      return destinations + depots + place;
    }
    return place < sources + depots ? destinations + place - sources : place - sources - depots;
  }

  /** Returns the place that the routes of a column reach. */
  public int placeOf(int column) {
    if (column < destinations) {
      return placeOfDestination(column);
    }
    return column < destinations + depots
        ? sources + column - destinations
        : column - destinations - depots;
  }

  /** Returns the route's row and column. */
  public Route cell(int route) {
    return new Route(from(route), columnOf(to(route)));
  }

  /** Returns every route's row and column, in the order of the routes. The list stores nothing. */
  List<Route> cells() {
    return new AbstractList<>() {
      @Override
      public Route get(int route) {
        return cell(Objects.checkIndex(route, size()));
      }

      @Override
      public int size() {
        return routes();
      }
    };
  }

  /** Returns the route in a row and a column, or {@link #NO_ROUTE}. */
  public int route(int row, int column) {
    Objects.checkIndex(row, rows());
    Objects.checkIndex(column, columns());
    return list == null ? row * destinations + column : list.find(row, placeOf(column));
  }

  /** Returns the number of a route, or {@link #NO_ROUTE}. */
  public int route(Route cell) {
    return route(cell.source(), cell.destination());
  }

  /** Returns the number of a shipment's route, or {@link #NO_ROUTE}. */
  public int route(Shipment shipment) {
    return route(shipment.source(), shipment.destination());
  }

  /** Returns the shipment of an amount on a route. */
  public Shipment shipment(int route, double amount) {
    return new Shipment(from(route), columnOf(to(route)), amount);
  }

  /** Returns how many parameters of this kind there are, counting those that are not given. */
  public int count(Parameter parameter) {
    return switch (parameter) {
      case SUPPLY -> sources;
      case DEMAND, PENALTY -> destinations;
      case DEPOT_CAPACITY -> depots;
      case COST, CAPACITY, MINIMUM -> routes();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Network that
        && sources == that.sources
        && depots == that.depots
        && destinations == that.destinations
        && ((list == null || that.list == null)
            ? isListed() == that.isListed()
            : Arrays.equals(list.from, that.list.from) && Arrays.equals(list.to, that.list.to));
  }

  @Override
  public int hashCode() {
    return Objects.hash(sources, depots, destinations, routes());
  }
}
