package org.trapeze.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;

/** The routes of some legs, between places that are known by their names. */
final class RouteGraph {
  /** One place, and what the file gives for it. */
  static final class Node {
    final String name;
    final int index;
    final Map<Label, Cell> cells = new EnumMap<>(Label.class);
    boolean sends;
    boolean receives;

    /** Whether a list of places has a number for it, if only 0. */
    boolean listed;

    Node(String name, int index) {
      this.name = name;
      this.index = index;
    }

    boolean has(Label label) {
      Cell cell = cells.get(label);
      return cell != null && RoughValues.isAmount(cell);
    }
  }

  /** A route, and the cell of its cost. */
  record Route(Node from, Node to, Cell cost) {}

  /** A cost so many times any other stands for no route. */
  private static final double PROHIBITIVE = 10;

  private final List<Leg> legs;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Node> byName = new HashMap<>();
  private final Map<String, Node> byKey = new HashMap<>();
  private final List<Route> routes = new ArrayList<>();
  private double cheapestLoop = Double.POSITIVE_INFINITY;

  /**
   * Reads the routes.
   *
   * @param turned the legs whose columns send
   * @param blanksClose whether a blank cost is known to be no route
   */
  RouteGraph(List<Leg> legs, BitSet turned, boolean blanksClose) {
    this.legs = legs;
    for (int k = 0; k < legs.size(); k++) {
      Leg leg = legs.get(k);
      (turned.get(k) ? Stream.concat(leg.ends().stream(), leg.starts().stream()) : leg.names())
          .forEach(this::node);
      leg.forEach(
          turned.get(k),
          (start, end, cell) ->
              add(node(start), node(end), cell.orCovering(), blanksClose, !leg.isMatrix()));
    }
  }

  private void add(Node from, Node to, Cell cost, boolean blanksClose, boolean listed) {
    if (from.index == to.index) {
      cheapestLoop =
          RoughValues.of(cost) == 0 ? cheapestLoop : Math.min(cheapestLoop, RoughValues.of(cost));
    } else if (cost.isEmpty() ? !blanksClose : listed || !forbids(cost)) {
      if (routes.size() == Limits.ROUTES) {
        throw Limits.exceeded(Limits.ROUTES, "routes");
      }
      routes.add(new Route(from, to, cost));
      boolean open = cost.isNumber() || cost.isText();
      from.sends |= open;
      to.receives |= open;
    }
  }

  private static boolean forbids(Cell cost) {
    return !cost.isNumber() && Notation.parse(cost.text()) instanceof Parsed.Forbidden;
  }

  /** Returns the place of this name, which is added if it is new. */
  Node node(String name) {
    return byName.computeIfAbsent(
        name, spelling -> byKey.computeIfAbsent(Names.key(name), key -> add(name)));
  }

  /** Adds a place that the file does not name. */
  Node add(String name) {
    if (nodes.size() == 3 * Limits.PLACES) {
      throw Limits.exceeded(3L * Limits.PLACES, "places");
    }
    nodes.add(new Node(name, nodes.size()));
    return nodes.get(nodes.size() - 1);
  }

  Optional<Node> find(String name) {
    return Optional.ofNullable(byKey.get(Names.key(name)));
  }

  List<Leg> legs() {
    return legs;
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Route> routes() {
    return routes;
  }

  /** Returns whether some place both receives and sends. */
  boolean passesGoodsOn() {
    return nodes.stream().anyMatch(node -> node.sends && node.receives) && !pricesALoop();
  }

  /**
   * Returns whether a route from a name to itself has an ordinary cost, neither 0 nor the greatest.
   * The name then stands for two places, as where sources and destinations are both counted from 1.
   */
  boolean pricesALoop() {
    return cheapestLoop < Double.POSITIVE_INFINITY
        && routes.stream().anyMatch(route -> RoughValues.of(route.cost) > cheapestLoop);
  }

  /** Returns whether open routes lead from some of these places to each of those. */
  boolean leads(List<Node> starts, List<Node> ends) {
    double never = prohibitiveCost();
    Map<Integer, List<Route>> out =
        routes.stream()
            .filter(route -> route.cost.isNumber() && !(RoughValues.of(route.cost) >= never))
            .collect(Collectors.groupingBy(route -> route.from.index));
    BitSet reached = new BitSet();
    Deque<Node> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (!reached.get(node.index)) {
        reached.set(node.index);
        out.getOrDefault(node.index, List.of()).forEach(route -> open.push(route.to));
      }
    }
    return ends.stream().allMatch(node -> reached.get(node.index));
  }

  /** A matrix between all places has a cost such as 999 where there is no route. */
  private double prohibitiveCost() {
    double[] costs = routes.stream().mapToDouble(route -> RoughValues.of(route.cost)).toArray();
    double most = Arrays.stream(costs).max().orElse(0);
    double next = Arrays.stream(costs).filter(cost -> cost < most).max().orElse(most);
    boolean standsOut = next < most && (most == cheapestLoop || most >= PROHIBITIVE * next);
    return standsOut && legs.get(0).isMatrix() ? most : Double.POSITIVE_INFINITY;
  }
}
