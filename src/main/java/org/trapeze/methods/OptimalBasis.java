package org.trapeze.methods;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.BellmanFord;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/**
 * The basis at which the MODI method stops: a spanning tree of routes that holds every route in
 * use, and whose prices leave no route with a negative reduced cost.
 *
 * <p><b>Model.</b> Places are numbered from 0: the sources, the destinations, and last a dummy if
 * the totals differ. Where forbidden routes cut the places apart, each part has its own tree.
 *
 * <p><b>Method.</b> Shortest paths give prices that prove the plan optimal. The tree then grows as
 * in Prim's algorithm, by a route in use if there is one, and otherwise by the route of least
 * reduced cost. Shifting the tree's prices by that much makes the route basic, and takes no reduced
 * cost below 0.
 *
 * <p><b>Cost.</b> That of {@link BellmanFord}, and O(places²) for the tree.
 */
final class OptimalBasis {
  /** A route between two places, by their numbers. */
  record Arc(int tail, int head) {}

  /** A way into the tree, and its reduced cost before the tree's prices were shifted. */
  private record Offer(Arc arc, BigDecimal reducedCost) {}

  private final RouteTable costs;
  private final int sources;
  private final int dummy;
  private final int places;
  private final boolean dummySupplies;
  private final List<Set<Integer>> partners;

  /** Takes an optimal plan that is a vertex, and the costs that it minimises. */
  OptimalBasis(Witness optimum, RouteTable costs) {

    this.costs = costs;
    sources = costs.sources();
    dummy = sources + costs.destinations();
    dummySupplies = optimum.totalUnmetDemand() > 0;
    places = dummy + (dummySupplies || FuzzyPlan.leavesSupply(optimum) ? 1 : 0);
    partners = Stream.<Set<Integer>>generate(TreeSet::new).limit(places).toList();
    for (Shipment shipment : optimum.plan().shipments()) {
      use(shipment.source(), sources + shipment.destination());
    }
    for (int place = 0; place < dummy && dummy < places; place++) {
      if (supplies(place) != dummySupplies
          && (dummySupplies ? optimum.unmetDemand(place - sources) : optimum.unusedSupply(place))
              > 0) {
        use(place, dummy);
      }
    }
  }

  private void use(int one, int other) {
    partners.get(one).add(other);
    partners.get(other).add(one);
  }

  private boolean supplies(int place) {
    return place == dummy ? dummySupplies : place < sources;
  }

  private boolean isOpen(int tail, int head) {
    return supplies(tail)
        && !supplies(head)
        && (Math.max(tail, head) == dummy || costs.isOpen(tail, head - sources));
  }

  private double cost(int tail, int head) {
    return Math.max(tail, head) == dummy ? 0 : costs.get(tail, head - sources);
  }

  /** Returns the basic routes, or nothing if rounding leaves the plan without prices. */
  Optional<List<Arc>> arcs(Deadline deadline) {
    BellmanFord.Decimal paths = new BellmanFord.Decimal(places);
    for (int tail = 0; tail < places; tail++) {
      deadline.throwIfCancelled();
      for (int head = 0; head < places; head++) {
        if (isOpen(tail, head)) {
          paths.addArc(tail, head, BellmanFord.Decimal.keepingTies(cost(tail, head)));
          if (partners.get(tail).contains(head)) {
            paths.addArc(head, tail, BellmanFord.Decimal.keepingTies(-cost(tail, head)));
          }
        }
      }
    }
    return paths.solve(deadline).length > 0
        ? Optional.empty()
        : Optional.of(new Growth(paths).tree(deadline));
  }

  /** The tree so far, and for each place outside it the best route that would join it. */
  private final class Growth {
    private final BellmanFord.Decimal paths;
    private final boolean[] joined = new boolean[places];
    private final @Nullable Offer[] offers = new Offer[places];
    private final boolean[] offerIsUsed = new boolean[places];

    /** What the prices of the places outside the tree have gained on those inside. */
    private BigDecimal shift = BigDecimal.ZERO;

    Growth(BellmanFord.Decimal paths) {
      this.paths = paths;
    }

    List<Arc> tree(Deadline deadline) {
      List<Arc> tree = new ArrayList<>();
      for (int count = 0; count < places; count++) {
        deadline.throwIfCancelled();
        int place = next();
        Offer offer = offers[place];
        if (offer != null) {
          tree.add(offer.arc());
          shift = supplies(place) ? offer.reducedCost().negate() : offer.reducedCost();
        }
        join(place);
      }
      return tree;
    }

    /** Returns the place that joins next. One without an offer starts a tree of its own. */
    private int next() {
      int best = -1;
      BigDecimal least = null;
      for (int place = 0; place < places; place++) {
        Offer offer = offers[place];
        if (joined[place]) {
          continue;
        }
        if (offerIsUsed[place]) {
          return place;
        }
        BigDecimal now =
            offer == null
                ? null
                : offer.reducedCost().add(supplies(place) ? shift : shift.negate());
        if (best < 0 || (now != null && (least == null || now.compareTo(least) < 0))) {
          best = place;
          least = now;
        }
      }
      return best;
    }

    private void join(int place) {
      joined[place] = true;
      for (int other = 0; other < places; other++) {
        Arc arc = supplies(place) ? new Arc(place, other) : new Arc(other, place);
        if (joined[other] || offerIsUsed[other] || !isOpen(arc.tail(), arc.head())) {
          continue;
        }
        BigDecimal reducedCost =
            BigDecimal.valueOf(cost(arc.tail(), arc.head()))
                .add(paths.distance(arc.tail()))
                .subtract(paths.distance(arc.head()))
                .add(supplies(place) ? shift : shift.negate());
        Offer before = offers[other];
        offerIsUsed[other] = partners.get(place).contains(other);
        if (offerIsUsed[other]
            || before == null
            || reducedCost.compareTo(before.reducedCost()) < 0) {
          offers[other] = new Offer(arc, reducedCost);
        }
      }
    }
  }
}
