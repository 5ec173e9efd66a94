package org.trapeze.engine.network;

import org.trapeze.engine.SignedBox;
import org.trapeze.engine.WholeCosts;

/**
 * Prices one simple way to raise a route's amount in a one-sided disjunct. At most levels the
 * budget is ample, and this shows in O(m + n) that the route can be filled, with no shortest paths.
 *
 * <p>One end of the route has a capped sum, and the other is served. The capped end takes the
 * amount from its spare capacity and then from its other routes. The places that it deserts are
 * served by the cheapest of its peers that have capacity left.
 */
final class GreedyShift {
  private final DisjunctBounds disjunct;
  private final SignedBox box;
  private final long[] costs;
  private final ResidualGraph plan;
  private final int firstPeer;
  private final int endPeer;
  private final double[] spare;
  private double cost;

  GreedyShift(DisjunctBounds disjunct, long[] costs, ResidualGraph plan) {
    this.disjunct = disjunct;
    this.costs = costs;
    this.plan = plan;
    box = disjunct.box;
    firstPeer = disjunct.isServed(0) ? box.sources : 0;
    endPeer = disjunct.isServed(0) ? box.nodes : box.sources;
    spare = new double[box.nodes];
  }

  /** Returns the whole cost of adding so much to the arc, or +∞ if this way cannot. */
  double price(int arc, double extra) {
    int served = disjunct.isServed(0) ? box.tail(arc) : box.head(arc);
    int capped = box.tail(arc) + box.head(arc) - served;
    cost = extra * (double) costs[arc];
    double excess = plan.sumAt(served) + extra - disjunct.least[served];
    for (int peer = firstPeer; peer < endPeer; peer++) {
      double released = peer == capped ? 0 : withdraw(peer, served, excess);
      excess -= released;
      spare[peer] = disjunct.greatest[peer] - plan.sumAt(peer) + released;
    }
    double lacking = extra - spare[capped];
    spare[capped] = 0;
    for (int place = 0; place < box.nodes && lacking > 0; place++) {
      if (place != served && disjunct.isServed(place)) {
        double taken = withdraw(capped, place, lacking);
        lacking -= taken;
        serve(place, taken - (plan.sumAt(place) - disjunct.least[place]));
      }
    }
    return lacking > 0 ? Double.POSITIVE_INFINITY : cost;
  }

  private double withdraw(int peer, int place, double most) {
    int arc = box.arc(peer, place);
    double amount = Math.min(most, plan.amountBetween(peer, place));
    cost -= amount * (double) costs[arc];
    return amount;
  }

  private void serve(int place, double need) {
    while (need > 0) {
      int cheapest = -1;
      long least = WholeCosts.CLOSED;
      for (int peer = firstPeer; peer < endPeer; peer++) {
        if (spare[peer] > 0 && costs[box.arc(peer, place)] < least) {
          least = costs[box.arc(peer, place)];
          cheapest = peer;
        }
      }
      if (cheapest < 0) {
        cost = Double.POSITIVE_INFINITY;
        return;
      }
      double amount = Math.min(need, spare[cheapest]);
      spare[cheapest] -= amount;
      need -= amount;
      cost += amount * (double) least;
    }
  }
}
