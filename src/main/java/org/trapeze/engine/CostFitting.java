package org.trapeze.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Witness;

/**
 * Finds costs of a box under which a plan is optimal: π_i − π_j on the routes that it uses, and cU
 * elsewhere. The potentials solve π_i − π_j ≤ cU on all open routes and ≥ cL on those in use, by
 * Bellman and Ford's relaxation.
 */
final class CostFitting {
  private final Box box;
  private final int sources;
  private final int destinations;
  private final WholeCosts costs;

  /** The low costs, row by row, and then the high ones. */
  private final long[] whole;

  CostFitting(Box box) {
    this.box = box;
    sources = box.sources();
    destinations = box.destinations();
    costs =
        WholeCosts.ofBoth(
            box.lowCosts().toArray(), box.highCosts().toArray(), sources + destinations + 1);
    whole = costs.whole();
  }

  /** Returns the witness under such costs. If there are none, it will fail its check. */
  Witness fit(Witness witness) {
    long[] potentials = potentials(witness);
    List<Shipment> shipments = witness.plan().shipments();
    int[] routes = shipments.stream().mapToInt(this::route).toArray();
    double[] fitted =
        shipments.stream().mapToDouble(shipment -> cost(shipment, potentials)).toArray();
    RouteTable high = box.highCosts();
    int width = destinations;
    return witness.withCosts(
        RouteTable.view(
            sources,
            width,
            (i, j) -> {
              int index = Arrays.binarySearch(routes, i * width + j);
              return index < 0 ? high.get(i, j) : fitted[index];
            }));
  }

  private int route(Shipment shipment) {
    return shipment.source() * destinations + shipment.destination();
  }

  private double cost(Shipment shipment, long[] potentials) {
    long cost = potentials[shipment.source()] - potentials[sources + shipment.destination()];
    if (cost >= whole[whole.length / 2 + route(shipment)]) {
      return box.highCosts().get(shipment.source(), shipment.destination());
    }
    return cost <= whole[route(shipment)]
        ? box.lowCosts().get(shipment.source(), shipment.destination())
        : costs.real(cost);
  }

  private long[] potentials(Witness witness) {
    int[] unused = IntStream.range(0, sources).filter(i -> witness.unusedSupply(i) > 0).toArray();
    int[] unmet =
        IntStream.range(0, destinations)
            .filter(j -> witness.unmetDemand(j) > 0)
            .map(j -> sources + j)
            .toArray();
    long[] potentials = new long[sources + destinations];
    for (int round = 0; round <= potentials.length; round++) {
      long[] before = potentials.clone();
      for (int i = 0, high = whole.length / 2; i < sources; i++) {
        for (int j = 0; j < destinations; j++, high++) {
          potentials[i] = Math.min(potentials[i], potentials[sources + j] + whole[high]);
        }
      }
      // Supply stays where the potential is highest, and demand goes unmet where it is lowest.
      for (int spare : unused) {
        Arrays.setAll(
            potentials,
            k -> k < sources ? Math.min(potentials[k], potentials[spare]) : potentials[k]);
      }
      for (Shipment shipment : witness.plan().shipments()) {
        int head = sources + shipment.destination();
        potentials[head] =
            Math.min(potentials[head], potentials[shipment.source()] - whole[route(shipment)]);
      }
      long lowest = Arrays.stream(potentials, sources, potentials.length).min().orElseThrow();
      Arrays.stream(unmet).forEach(node -> potentials[node] = lowest);
      if (Arrays.equals(before, potentials)) {
        break;
      }
    }
    return potentials;
  }
}
