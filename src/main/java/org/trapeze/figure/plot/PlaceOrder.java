package org.trapeze.figure.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.problem.Network;
import org.trapeze.problem.Shipment;

/**
 * Puts the places of a flow diagram in columns, and orders each column so that few bands cross.
 *
 * <p>This is the layered drawing of Sugiyama, Tagawa and Toda (1981). A place stands one column
 * right of the last place that ships to it, and destinations that ship nothing on stand in the last
 * column. A shipment that closes a cycle runs from right to left. One that skips a column gets a
 * waypoint there, so that it passes between the bars.
 *
 * <p>Each column starts in the Cuthill–McKee ordering (1969): a breadth-first search from a far end
 * of each component, which visits neighbours with fewer routes first. A chain of places with leaves
 * on it, as most optimal plans of a table are, comes out with no crossing. With more than two
 * columns, each node then moves to the mean position of its neighbours, weighted by the amounts.
 * Places that ship nothing come last. It takes O(k log k) for k shipments and waypoints.
 *
 * @param columns the nodes of each column, from the top. Places keep their numbers, and waypoints
 *     are numbered after them.
 * @param paths for each shipment, its nodes from left to right
 */
record PlaceOrder(List<List<Integer>> columns, List<List<Integer>> paths) {
  /** More columns than this would leave no room for bands. */
  static final int MOST_COLUMNS = 40;

  private static final int SWEEPS = 4;

  /** Returns nothing if the plan needs too many columns. */
  static Optional<PlaceOrder> of(Network network, List<Shipment> shipments) {
    List<Integer> columnOf = columnsOfPlaces(network, shipments);
    int count = Collections.max(columnOf) + 1;
    if (count > MOST_COLUMNS) {
      return Optional.empty();
    }
    List<List<Integer>> paths = new ArrayList<>();
    for (Shipment shipment : shipments) {
      paths.add(path(shipment.source(), network.placeOf(shipment.destination()), columnOf));
    }
    List<Map<Integer, Double>> neighbours =
        Stream.<Map<Integer, Double>>generate(LinkedHashMap::new).limit(columnOf.size()).toList();
    for (int s = 0; s < paths.size(); s++) {
      List<Integer> path = paths.get(s);
      for (int k = 1; k < path.size(); k++) {
        neighbours.get(path.get(k - 1)).merge(path.get(k), shipments.get(s).amount(), Double::sum);
        neighbours.get(path.get(k)).merge(path.get(k - 1), shipments.get(s).amount(), Double::sum);
      }
    }
    List<List<Integer>> columns = lists(count);
    cuthillMcKee(neighbours).forEach(node -> columns.get(columnOf.get(node)).add(node));
    for (int sweep = 0; count > 2 && sweep < SWEEPS; sweep++) {
      for (int k = count - 2; k >= 0; k--) {
        follow(columns.get(k), columns.get(k + 1), neighbours);
      }
      for (int k = 1; k < count; k++) {
        follow(columns.get(k), columns.get(k - 1), neighbours);
      }
    }
    return Optional.of(new PlaceOrder(columns, paths));
  }

  private static List<List<Integer>> lists(int count) {
    return Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
  }

  /**
   * Takes the places in topological order. Where only cycles are left, the first place goes next.
   */
  private static List<Integer> columnsOfPlaces(Network network, List<Shipment> shipments) {
    int places = network.places();
    List<List<Integer>> next = lists(places);
    int[] waiting = new int[places];
    for (Shipment shipment : shipments) {
      int to = network.placeOf(shipment.destination());
      next.get(shipment.source()).add(to);
      waiting[to]++;
    }
    int[] column = new int[places];
    Arrays.fill(column, network.sources(), places, 1);
    BitSet placed = new BitSet();
    Deque<Integer> ready = new ArrayDeque<>();
    IntStream.range(0, places).filter(place -> waiting[place] == 0).forEach(ready::add);
    for (int step = 0; step < places; step++) {
      int place = ready.isEmpty() ? placed.nextClearBit(0) : ready.remove();
      placed.set(place);
      for (int to : next.get(place)) {
        if (!placed.get(to)) {
          column[to] = Math.max(column[to], column[place] + 1);
          if (--waiting[to] == 0) {
            ready.add(to);
          }
        }
      }
    }
    int last = Arrays.stream(column).max().orElseThrow();
    for (int place = network.placeOfDestination(0); place < places; place++) {
      column[place] = next.get(place).isEmpty() ? last : column[place];
    }
    return new ArrayList<>(Arrays.stream(column).boxed().toList());
  }

  /** Adds a waypoint to each column between the two places. */
  private static List<Integer> path(int from, int to, List<Integer> columnOf) {
    int left = columnOf.get(from) < columnOf.get(to) ? from : to;
    int right = from + to - left;
    List<Integer> path = new ArrayList<>(List.of(left));
    for (int column = columnOf.get(left) + 1; column < columnOf.get(right); column++) {
      path.add(columnOf.size());
      columnOf.add(column);
    }
    path.add(right);
    return path;
  }

  /** Sorts a column by where its neighbours stand in another. A node with none there stays put. */
  private static void follow(
      List<Integer> column, List<Integer> other, List<Map<Integer, Double>> neighbours) {
    Map<Integer, Double> there = positions(other);
    Map<Integer, Double> wanted = positions(column);
    for (int node : column) {
      double weight = 0;
      double sum = 0;
      for (Map.Entry<Integer, Double> band : neighbours.get(node).entrySet()) {
        Double position = there.get(band.getKey());
        if (position != null) {
          weight += band.getValue();
          sum += band.getValue() * position;
        }
      }
      if (weight > 0 || neighbours.get(node).isEmpty()) {
        wanted.put(node, weight > 0 ? sum / weight : 1);
      }
    }
    column.sort(Comparator.comparingDouble(wanted::get));
  }

  private static Map<Integer, Double> positions(List<Integer> column) {
    Map<Integer, Double> positions = new HashMap<>();
    column.forEach(node -> positions.put(node, (positions.size() + 0.5) / column.size()));
    return positions;
  }

  private static Set<Integer> cuthillMcKee(List<Map<Integer, Double>> neighbours) {
    Set<Integer> order = new LinkedHashSet<>();
    for (int node = 0; node < neighbours.size(); node++) {
      if (!order.contains(node) && !neighbours.get(node).isEmpty()) {
        order.addAll(search(farthest(farthest(node, neighbours), neighbours), neighbours));
      }
    }
    IntStream.range(0, neighbours.size()).forEach(order::add);
    return order;
  }

  private static int farthest(int start, List<Map<Integer, Double>> neighbours) {
    List<Integer> visited = search(start, neighbours);
    return visited.get(visited.size() - 1);
  }

  private static List<Integer> search(int start, List<Map<Integer, Double>> neighbours) {
    List<Integer> visited = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(visited);
    for (int next = 0; next < visited.size(); next++) {
      neighbours.get(visited.get(next)).keySet().stream()
          .sorted(Comparator.comparingInt(node -> neighbours.get(node).size()))
          .forEachOrdered(
              node -> {
                if (seen.add(node)) {
                  visited.add(node);
                }
              });
    }
    return visited;
  }
}
