package org.trapeze.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.RouteTable;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * A balanced form with the nodes of its {@link Circulation}. Each fixed arc becomes the quantity of
 * its node, and the hub takes what those leave. The other open arcs stay, so a supply or a demand
 * that is only a limit is a capacity.
 *
 * <p>Every route's minimum is shipped beforehand, which moves the quantities at its ends and lowers
 * its capacity.
 */
final class NetworkForm extends BalancedForm {
  private final Circulation circulation;

  /** The arc of the circulation that each arc stands for, rising. */
  private final int[] origins;

  /**
   * What the minimums, which are shipped beforehand, bring to each node, less what they take from
   * it.
   */
  private final long[] prepaid;

  private final SignedBox network;

  private NetworkForm(Box box, Disjunct disjunct, WholeQuantities quantities) {
    super(box, disjunct, quantities);
    circulation = new Circulation(box.network(), disjunct);
    origins =
        IntStream.range(0, circulation.arcs())
            .filter(
                arc ->
                    !circulation.isFixed(arc)
                        && circulation.cost(arc, box.low()) != RouteTable.FORBIDDEN)
            .toArray();
    prepaid = new long[circulation.nodes()];
    int[] tails = new int[origins.length];
    int[] heads = new int[origins.length];
    long[] least = new long[origins.length];
    long[] greatest = new long[origins.length];
    for (int arc = 0; arc < origins.length; arc++) {
      tails[arc] = circulation.tail(origins[arc]);
      heads[arc] = circulation.head(origins[arc]);
      long minimum = minimumOn(origins[arc]);
      least[arc] = limit(origins[arc], Side.MIN);
      least[arc] =
          least[arc] == SignedBox.UNLIMITED ? least[arc] : Math.max(0, least[arc] - minimum);
      greatest[arc] = limit(origins[arc], Side.MAX) - minimum;
      prepaid[tails[arc]] -= minimum;
      prepaid[heads[arc]] += minimum;
    }
    long[] low = prepaid.clone();
    long[] high = prepaid.clone();
    addQuantities(low, high);
    network = new SignedBox(low, high, tails, heads, least, greatest);
    dropCapacitiesThatCannotBind();
  }

  /** Returns the form, unless some route's minimum is above its greatest capacity. */
  static Optional<BalancedForm> of(Box box, Disjunct disjunct, WholeQuantities quantities) {
    NetworkForm form = new NetworkForm(box, disjunct, quantities);
    return Arrays.stream(form.network.greatestCapacity).allMatch(room -> room >= 0)
        ? Optional.of(form)
        : Optional.empty();
  }

  private long minimumOn(int origin) {
    return origin < box.network().routes() ? minimum(origin) : 0;
  }

  private long limit(int origin, Side side) {
    Parameter parameter = circulation.limit(origin);
    return parameter == null
        ? SignedBox.UNLIMITED
        : quantities.get(parameter, circulation.index(origin), side);
  }

  private void addQuantities(long[] low, long[] high) {
    int hub = circulation.hub();
    for (int arc = box.network().routes(); arc < circulation.arcs(); arc++) {
      if (circulation.isFixed(arc)) {
        int tail =
            disjunct == Disjunct.BALANCED && circulation.tail(arc) == hub
                ? -1
                : circulation.tail(arc);
        int head =
            disjunct == Disjunct.BALANCED && circulation.head(arc) == hub
                ? -1
                : circulation.head(arc);
        if (head >= 0) {
          low[head] += limit(arc, Side.MIN);
          high[head] += limit(arc, Side.MAX);
        }
        if (tail >= 0) {
          low[tail] -= limit(arc, Side.MAX);
          high[tail] -= limit(arc, Side.MIN);
        }
      }
    }
  }

  /**
   * A capacity cannot bind if it is above all that can be shipped, or that can leave its tail or
   * reach its head.
   */
  private void dropCapacitiesThatCannotBind() {
    long volume =
        Math.min(
            Arrays.stream(network.high).filter(units -> units > 0).sum(),
            -Arrays.stream(network.low).filter(units -> units < 0).sum());
    BitSet sending = new BitSet();
    BitSet receiving = new BitSet();
    for (int arc = 0; arc < network.arcs; arc++) {
      sending.set(network.tail(arc));
      receiving.set(network.head(arc));
    }
    for (int arc = 0; arc < network.arcs; arc++) {
      long most =
          Math.min(
              volume,
              Math.min(
                  receiving.get(network.tail(arc)) ? volume : network.high[network.tail(arc)],
                  sending.get(network.head(arc)) ? volume : -network.low[network.head(arc)]));
      if (network.leastCapacity[arc] > Math.max(0, most)) {
        network.leastCapacity[arc] = SignedBox.UNLIMITED;
        network.greatestCapacity[arc] = volume + 1;
      } else {
        network.greatestCapacity[arc] = Math.min(network.greatestCapacity[arc], volume + 1);
      }
    }
  }

  @Override
  public SignedBox network() {
    return network;
  }

  @Override
  public double[] arcCosts(Scenario prices) {
    return Arrays.stream(origins).mapToDouble(origin -> circulation.cost(origin, prices)).toArray();
  }

  @Override
  public int arcOf(int route) {
    return Math.max(-1, Arrays.binarySearch(origins, route));
  }

  @Override
  int nodeOf(int circulationNode) {
    return circulationNode;
  }

  @Override
  public Witness witness(int[] arcs, long[] amounts, Scenario prices) {
    long[] carried = new long[circulation.arcs()];
    Arrays.setAll(carried, this::minimumOn);
    for (int k = 0; k < arcs.length; k++) {
      carried[origins[arcs[k]]] += amounts[k];
    }
    long[] net = shipped(arcs, amounts);
    Network routes = box.network();
    for (int arc = routes.routes(); arc < carried.length; arc++) {
      if (circulation.isFixed(arc)) {
        int node = circulation.tail(arc) + circulation.head(arc) - circulation.hub();
        carried[arc] = Math.abs(net[node] - prepaid[node]);
      }
    }
    List<Shipment> shipments = new ArrayList<>();
    for (int route = 0; route < routes.routes(); route++) {
      if (carried[route] > 0) {
        shipments.add(routes.shipment(route, scale().amount(carried[route])));
      }
    }
    Scenario scenario = prices;
    for (Circulation.Kind kind :
        List.of(
            Circulation.Kind.ROUTE,
            Circulation.Kind.DEPOT,
            Circulation.Kind.SUPPLY,
            Circulation.Kind.DEMAND)) {
      scenario = holding(scenario, circulation.arc(kind, 0), circulation.arcsOf(kind), carried);
    }
    if (scenario.has(Parameter.MINIMUM)) {
      scenario =
          scenario.with(
              Parameter.MINIMUM, quantities.holding(Parameter.MINIMUM, new int[0], new long[0]));
    }
    return new Witness(scenario, new Plan(shipments));
  }

  /** Gives the limits of a run of arcs of one kind the least values that hold their amounts. */
  private Scenario holding(Scenario scenario, int first, int count, long[] carried) {
    Parameter parameter = count == 0 ? null : circulation.limit(first);
    if (parameter == null || !scenario.has(parameter)) {
      return scenario;
    }
    int[] used = IntStream.range(0, count).filter(k -> carried[first + k] > 0).toArray();
    return scenario.with(
        parameter,
        quantities.holding(
            parameter, used, Arrays.stream(used).mapToLong(k -> carried[first + k]).toArray()));
  }
}
