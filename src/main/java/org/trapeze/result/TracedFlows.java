package org.trapeze.result;

import java.util.List;
import java.util.OptionalDouble;
import org.trapeze.Internal;
import org.trapeze.problem.Network;

/** The outer or the exact envelope of every shipment, at every level of one curve. */
public final class TracedFlows {
  private final Network network;
  private final List<Outline> outlines;
  private final boolean refined;
  private final Proof proof;

  /** Takes the least and then the greatest amount of each route, in their order. */
  @Internal
  public TracedFlows(Network network, List<Outline> outlines, boolean refined, Proof proof) {
    this.network = network;
    this.outlines = List.copyOf(outlines);
    this.refined = refined;
    this.proof = proof;
  }

  /** {@return the least or the greatest amount on a route, counted from 0} */
  public Outline outline(int source, int destination, Side side) {
    int route = network.route(source, destination);
    if (route == Network.NO_ROUTE) {
      return new Outline(
          outlines.get(0).points().stream()
              .map(point -> new Outline.Point(point.alpha(), 0))
              .toList());
    }
    return outlines.get(2 * route + (side == Side.MIN ? 0 : 1));
  }

  /**
   * {@return the level above which the route carries nothing, or the height if there is none} It is
   * absent if the route carries nothing at any level. For exact flows that are refined, this is the
   * highest level at which an optimal plan uses the route, to 1e-6. Otherwise it is only as good as
   * the line.
   */
  public OptionalDouble usedUpTo(int source, int destination) {
    List<Outline.Point> points = outline(source, destination, Side.MAX).points();
    int used = (int) points.stream().takeWhile(point -> point.value() > 0).count();
    return used == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(points.get(Math.min(used, points.size() - 1)).alpha());
  }

  /**
   * {@return whether every line is within 0.5% of its route's width at α = 0, with its jumps placed
   * to 1e-6} Otherwise the lines are still interpolated more coarsely between solved levels.
   */
  public boolean refined() {
    return refined;
  }

  /** {@return the proof of the levels that were solved} Outer flows have the objective's. */
  public Proof proof() {
    return proof;
  }
}
