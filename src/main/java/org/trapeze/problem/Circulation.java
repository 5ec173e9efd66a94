package org.trapeze.problem;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;

/**
 * The plans of one {@link Disjunct} as a flow that is conserved at every node. Each supply, demand
 * and depot is an arc, like a route, so one rule covers them all. It holds no numbers, and stores
 * nothing.
 *
 * <p><b>Nodes.</b> The places come first. Goods enter a depot at its place, and leave it at an
 * <em>exit</em>. The <em>hub</em> comes last: it feeds the sources, and takes what the destinations
 * need. If goods may pass through destinations, each has a <em>customer</em> node as well, so that
 * none can pass on what it has paid a penalty for.
 *
 * <p><b>Arcs.</b> They come in the order of {@link Kind}, so a route's arc has the route's number.
 * An arc is either <em>fixed</em>, and carries exactly its scenario's number, or carries anything
 * up to it.
 */
@Internal
@SuppressWarnings("EnumOrdinal") // The order of the kinds is the order of the arcs.
public final class Circulation {
  /**
   * What a plan must do with the supplies and demands. The paper's model is a disjunction: a plan
   * has either a surplus or a shortage. Any other balance rule, and any penalty, leaves a single
   * alternative.
   */
  public enum Disjunct {
    /** Every demand is met, and supplies are limits. */
    SURPLUS,
    /** Every supply is shipped, and demands are limits. */
    SHORTAGE,
    /** Every demand is met and every supply is shipped. */
    BALANCED,
    /** Supplies are limits, and every demand is either met or paid for. */
    PRICED
  }

  /** What an arc stands for. */
  public enum Kind {
    ROUTE,
    /** What passes through a depot. */
    DEPOT,
    /** A source's net outflow. */
    SUPPLY,
    /** A destination's net inflow, with what it pays a penalty for. */
    DEMAND,
    /** What a destination pays a penalty for. It is closed if there is no penalty. */
    UNMET,
    /** From a destination to its customer node. */
    DELIVERY
  }

  private static final Kind[] KINDS = Kind.values();

  private final Network network;
  private final Disjunct disjunct;
  private final int customers;

  /** The first arc of each kind, and then the number of arcs. */
  private final int[] first = new int[KINDS.length + 1];

  public Circulation(Network network, Disjunct disjunct) {
    this.network = network;
    this.disjunct = disjunct;
    int priced = disjunct == Disjunct.PRICED ? network.destinations() : 0;
    customers = network.passesThroughDestinations() ? priced : 0;
    int[] counts = {
      network.routes(),
      network.depots(),
      network.sources(),
      network.destinations(),
      priced,
      customers
    };
    for (int k = 0; k < counts.length; k++) {
      first[k + 1] = first[k] + counts[k];
    }
  }

  public Network network() {
    return network;
  }

  public Disjunct disjunct() {
    return disjunct;
  }

  public int nodes() {
    return hub() + 1;
  }

  public int hub() {
    return network.places() + network.depots() + customers;
  }

  public int arcs() {
    return first[KINDS.length];
  }

  /** Returns the arc of a route, depot, source or destination. */
  public int arc(Kind kind, int index) {
    return first[kind.ordinal()] + index;
  }

  /** Returns how many arcs of this kind there are. */
  public int arcsOf(Kind kind) {
    return first[kind.ordinal() + 1] - first[kind.ordinal()];
  }

  public Kind kind(int arc) {
    if (arc < first[1]) {
      return Kind.ROUTE;
    }
    int kind = 1;
    while (arc >= first[kind + 1]) {
      kind++;
    }
    return KINDS[kind];
  }

  /** Returns which route, depot, source or destination the arc belongs to. */
  public int index(int arc) {
    return arc < first[1] ? arc : arc - first[kind(arc).ordinal()];
  }

  public int tail(int arc) {
    return switch (kind(arc)) {
      case ROUTE -> exit(network.from(arc));
      case DEPOT -> network.sources() + index(arc);
      case SUPPLY, UNMET -> hub();
      case DEMAND -> customer(index(arc));
      case DELIVERY -> network.placeOfDestination(index(arc));
    };
  }

  public int head(int arc) {
    return switch (kind(arc)) {
      case ROUTE -> network.to(arc);
      case DEPOT -> exit(network.sources() + index(arc));
      case SUPPLY -> index(arc);
      case DEMAND -> hub();
      case UNMET, DELIVERY -> customer(index(arc));
    };
  }

  /** Returns the node at which the routes from a place start. */
  public int exit(int place) {
    int depot = place - network.sources();
    return depot >= 0 && depot < network.depots() ? network.places() + depot : place;
  }

  /** Returns the place that a node belongs to, or −1 for the hub. */
  public int placeAt(int node) {
    return node == hub()
        ? -1
        : node < network.places() ? node : node - network.places() + network.sources();
  }

  private int customer(int destination) {
    return customers == 0
        ? network.placeOfDestination(destination)
        : network.places() + network.depots() + destination;
  }

  /** Returns whether the arc carries exactly its scenario's supply or demand. */
  public boolean isFixed(int arc) {
    return switch (kind(arc)) {
      case SUPPLY -> disjunct == Disjunct.SHORTAGE || disjunct == Disjunct.BALANCED;
      case DEMAND -> disjunct != Disjunct.SHORTAGE;
      case ROUTE, DEPOT, UNMET, DELIVERY -> false;
    };
  }

  /** Returns the kind of number that limits the arc from above, if any does. */
  public @Nullable Parameter limit(int arc) {
    return switch (kind(arc)) {
      case ROUTE -> Parameter.CAPACITY;
      case DEPOT -> Parameter.DEPOT_CAPACITY;
      case SUPPLY -> Parameter.SUPPLY;
      case DEMAND -> Parameter.DEMAND;
      case UNMET, DELIVERY -> null;
    };
  }

  /** Returns the kind of number that limits the arc from below, unless that limit is always 0. */
  public @Nullable Parameter floor(int arc) {
    return isFixed(arc) ? limit(arc) : kind(arc) == Kind.ROUTE ? Parameter.MINIMUM : null;
  }

  /** Returns the kind of number that prices the arc, unless it is free. */
  public @Nullable Parameter price(int arc) {
    return switch (kind(arc)) {
      case ROUTE -> Parameter.COST;
      case UNMET -> Parameter.PENALTY;
      case DEPOT, SUPPLY, DEMAND, DELIVERY -> null;
    };
  }

  /** Returns the arc's unit cost in a scenario, or {@link RouteTable#FORBIDDEN}. */
  public double cost(int arc, Scenario scenario) {
    Parameter price = arc < first[1] ? Parameter.COST : price(arc);
    return price == null ? 0 : scenario.get(price, index(arc));
  }

  /** Returns the least that the arc carries in a scenario. */
  public double least(int arc, Scenario scenario) {
    Parameter floor = floor(arc);
    return floor == null ? 0 : scenario.get(floor, index(arc));
  }

  /** Returns the most that an open arc carries in a scenario, which may be infinite. */
  public double most(int arc, Scenario scenario) {
    Parameter limit = limit(arc);
    return limit == null ? Double.POSITIVE_INFINITY : scenario.get(limit, index(arc));
  }

  /** Returns {@link #least}, with how exactly it is known. */
  public Quantity leastQuantity(int arc, Scenario scenario) {
    Parameter floor = floor(arc);
    return floor == null ? Quantity.of(0) : scenario.quantity(floor, index(arc));
  }

  /** Returns {@link #most}, with how exactly it is known. */
  public Quantity mostQuantity(int arc, Scenario scenario) {
    Parameter limit = limit(arc);
    return limit == null
        ? Quantity.of(Double.POSITIVE_INFINITY)
        : scenario.quantity(limit, index(arc));
  }

  /** Returns the open arcs that enter a set of nodes, or those that leave it. */
  public int[] crossing(BitSet nodes, boolean entering, Scenario scenario) {
    return IntStream.range(0, nodes.isEmpty() ? 0 : arcs())
        .filter(
            arc ->
                nodes.get(head(arc)) == entering
                    && nodes.get(tail(arc)) != entering
                    && cost(arc, scenario) != RouteTable.FORBIDDEN)
        .toArray();
  }
}
