package org.trapeze.result;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.problem.Route;

/** The range of each shipment over the plans that are optimal in some scenario of a level. */
public final class ExactFlows {
  private final int destinations;
  private final List<Range> ranges;

  /** Takes the routes' ranges row by row. */
  @Internal
  public ExactFlows(int destinations, List<Range> ranges) {
    this.destinations = destinations;
    this.ranges = List.copyOf(ranges);
  }

  /** {@return the range on a route, counted from 0, with a witness for each end} */
  public Range range(int source, int destination) {
    return ranges.get(source * destinations + Objects.checkIndex(destination, destinations));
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

  /** Returns the flows with each route's range replaced. */
  @Internal
  public ExactFlows map(BiFunction<Route, Range, Range> change) {
    return new ExactFlows(
        destinations,
        IntStream.range(0, ranges.size())
            .mapToObj(
                k -> change.apply(new Route(k / destinations, k % destinations), ranges.get(k)))
            .toList());
  }

  /** Returns both ends of every route. */
  @Internal
  public Stream<End> ends() {
    return ranges.stream().flatMap(range -> Stream.of(range.min(), range.max()));
  }
}
