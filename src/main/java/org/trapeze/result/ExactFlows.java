package org.trapeze.result;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.problem.Network;

/** The range of each shipment over the plans that are optimal in some scenario of a level. */
public final class ExactFlows {
  private final Network network;
  private final List<Range> ranges;

  /** Takes the ranges in the order of the routes. */
  @Internal
  public ExactFlows(Network network, List<Range> ranges) {
    this.network = network;
    this.ranges = List.copyOf(ranges);
  }

  /**
   * {@return the range on a route, counted as in {@link org.trapeze.problem.Route}, with a witness
   * for each end}
   */
  public Range range(int source, int destination) {
    int route = network.route(source, destination);
    if (route == Network.NO_ROUTE) {
      End nothing = new End(0, 0, ranges.get(0).min().witness());
      return new Range(nothing, nothing);
    }
    return range(route);
  }

  /** Returns the range on the route with this number. */
  @Internal
  public Range range(int route) {
    return ranges.get(route);
  }

  /** {@return whether optimal plans use the route} */
  public RouteUse use(int source, int destination) {
    Range range = range(source, destination);
    if (range.max().bound() == 0) {
      return RouteUse.NEVER;
    }
    if (range.min().bound() > 0) {
      return RouteUse.ALWAYS;
    }
    return range.min().value() == 0 && range.max().value() > 0
        ? RouteUse.SOMETIMES
        : RouteUse.UNDECIDED;
  }

  /** {@return whether every end is proven} */
  public boolean proven() {
    return ranges.stream().allMatch(Range::proven);
  }

  /** Returns the flows with the range of each route, given by its number, replaced. */
  @Internal
  public ExactFlows map(BiFunction<Integer, Range, Range> change) {
    return new ExactFlows(
        network,
        IntStream.range(0, ranges.size()).mapToObj(k -> change.apply(k, ranges.get(k))).toList());
  }

  /** Returns both ends of every route. */
  @Internal
  public Stream<End> ends() {
    return ranges.stream().flatMap(range -> Stream.of(range.min(), range.max()));
  }
}
