package org.trapeze.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * A balanced form of a plain table. Its nodes are the sources and then the destinations, each with
 * the dummy last.
 */
final class TableForm extends BalancedForm {
  private final SignedBox network;

  TableForm(Box box, Disjunct disjunct, WholeQuantities quantities) {
    super(box, disjunct, quantities);
    int sources = box.sources() + (disjunct == Disjunct.SHORTAGE ? 1 : 0);
    long[] low = new long[sources + box.destinations() + (disjunct == Disjunct.SURPLUS ? 1 : 0)];
    long[] high = new long[low.length];
    for (int k = 0; k < box.sources() + box.destinations(); k++) {
      Parameter parameter = k < box.sources() ? Parameter.SUPPLY : Parameter.DEMAND;
      int index = k < box.sources() ? k : k - box.sources();
      int node = k < box.sources() ? k : sources + index;
      low[node] = quantities.get(parameter, index, Side.MIN);
      high[node] = quantities.get(parameter, index, Side.MAX);
    }
    if (disjunct != Disjunct.BALANCED) {
      high[disjunct == Disjunct.SHORTAGE ? sources - 1 : low.length - 1] =
          quantities.greatestGap(disjunct);
    }
    network = new SignedBox(sources, low, high);
  }

  @Override
  public SignedBox network() {
    return network;
  }

  @Override
  public double[] arcCosts(Scenario prices) {
    double[] arcs = new double[network.arcs];
    RouteTable costs = prices.costs();
    boolean listed = box.network().isListed();
    for (int i = 0, route = 0; i < box.sources(); i++) {
      for (int j = 0; j < box.destinations(); j++, route++) {
        arcs[i * network.destinations + j] = listed ? costs.get(i, j) : costs.at(route);
      }
    }
    return arcs;
  }

  @Override
  public int arcOf(int route) {
    return box.network().from(route) * network.destinations
        + box.network().to(route)
        - box.sources();
  }

  @Override
  int nodeOf(int circulationNode) {
    if (circulationNode < box.sources()) {
      return circulationNode;
    }
    if (circulationNode < box.network().places()) {
      return circulationNode - box.sources() + network.sources;
    }
    return disjunct == Disjunct.BALANCED
        ? -1
        : disjunct == Disjunct.SHORTAGE ? network.sources - 1 : network.nodes - 1;
  }

  @Override
  public Witness witness(int[] arcs, long[] amounts, Scenario prices) {
    List<Shipment> shipments = new ArrayList<>();
    for (int k = 0; k < arcs.length; k++) {
      int source = arcs[k] / network.destinations;
      int destination = arcs[k] % network.destinations;
      if (source < box.sources() && destination < box.destinations()) {
        shipments.add(new Shipment(source, destination, scale().amount(amounts[k])));
      }
    }
    long[] net = shipped(arcs, amounts);
    return new Witness(
        prices
            .with(Parameter.SUPPLY, holding(Parameter.SUPPLY, net, 0))
            .with(Parameter.DEMAND, holding(Parameter.DEMAND, net, network.sources)),
        new Plan(shipments));
  }

  private Scenario.Values holding(Parameter parameter, long[] net, int firstNode) {
    int[] indexes = new int[box.network().count(parameter)];
    long[] sums = new long[indexes.length];
    Arrays.setAll(indexes, k -> k);
    Arrays.setAll(sums, k -> Math.abs(net[firstNode + k]));
    return quantities.holding(parameter, indexes, sums);
  }
}
