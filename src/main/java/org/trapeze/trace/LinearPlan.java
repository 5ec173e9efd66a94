package org.trapeze.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Network;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Quantity;
import org.trapeze.problem.Scenario;
import org.trapeze.problem.Shipment;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.ArcAmounts;
import org.trapeze.result.Witness;

/**
 * A witness of one level, extended to the levels around it by holding its pattern fixed: which arcs
 * of its {@link Circulation} are at which of their limits. Its amounts are then linear in α, and
 * its cost is quadratic.
 *
 * <p><b>Method.</b> The arcs between their limits form a forest. Where they close a cycle, one of
 * them, a quantity by choice, keeps its share of its interval. The amounts on the forest follow
 * from the leaves inward. Each carries the slack and the rounding of just the numbers that went
 * into it. This takes O(arcs).
 */
final class LinearPlan {
  private static final int NONE = -1;

  private final LinearBox box;
  private final Circulation circulation;

  /** Whether the limits are the box's widest, and not those of the witness's own scenario. */
  private final boolean ofAllScenarios;

  private final Linear[] amounts;
  private final double[] noise;

  /** The arcs that are not held at their upper limit, and those not held at their lower one. */
  private final BitSet rising = new BitSet();

  private final BitSet falling = new BitSet();

  /** The arcs that carry their scenario's own supply, demand or capacity. */
  private final BitSet binding = new BitSet();

  private LevelRange feasible;

  private LinearPlan(LinearBox box, double alpha, ArcAmounts found, boolean ofAllScenarios) {
    this.box = box;
    this.ofAllScenarios = ofAllScenarios;
    circulation = found.circulation();
    feasible = box.levels();
    amounts = new Linear[circulation.arcs()];
    noise = new double[amounts.length];
    List<Integer> between = new ArrayList<>();
    for (int arc = 0; arc < amounts.length; arc++) {
      binding.set(arc, circulation.isFixed(arc) || (!ofAllScenarios && !found.canRise(arc)));
      if (!hold(arc, alpha, found.on(arc))) {
        between.add(arc);
      }
    }
    between.sort(Comparator.comparing(binding::get));
    balance(spanningForest(between));
    for (int arc = 0; arc < amounts.length; arc++) {
      if (falling.get(arc) || binding.get(arc) || least(arc).size() > 0) {
        requireWithinLimits(arc);
      }
    }
  }

  /** Extends a witness of the box at that level, together with its scenario. */
  static LinearPlan of(LinearBox box, double alpha, Witness witness) {
    return new LinearPlan(box, alpha, new ArcAmounts(witness), false);
  }

  /** Extends the cheapest plan of all scenarios of a box that has one disjunct. */
  static LinearPlan cheapestOf(LinearBox disjunct, double alpha, Witness witness) {
    return new LinearPlan(disjunct, alpha, new ArcAmounts(witness, disjunct.disjunct()), true);
  }

  private Linear least(int arc) {
    LinearInterval floor = box.get(circulation.floor(arc), circulation.index(arc));
    return floor == null ? Linear.ZERO : floor.low();
  }

  private @Nullable LinearInterval limit(int arc) {
    return box.get(circulation.limit(arc), circulation.index(arc));
  }

  /**
   * Puts the arc on the line of the limit that it is at, or else at the same share of its range.
   * Returns whether it is at a limit.
   */
  private boolean hold(int arc, double alpha, double amount) {
    LinearInterval limit = limit(arc);
    Linear least = least(arc);
    Linear low =
        binding.get(arc) && limit != null && limit.low().at(alpha) > least.at(alpha)
            ? limit.low()
            : least;
    double aboveLow = amount - low.at(alpha);
    double belowHigh = limit == null ? Double.POSITIVE_INFINITY : limit.high().at(alpha) - amount;
    boolean atLow = aboveLow <= Tolerance.LAST_DIGIT * low.size() + low.slack();
    if (limit == null) {
      amounts[arc] = atLow ? low : new Linear(amount, 0);
    } else if (belowHigh <= Tolerance.LAST_DIGIT * limit.high().size() + limit.high().slack()
        && (!atLow || belowHigh < aboveLow)) {
      amounts[arc] = limit.high();
    } else {
      amounts[arc] =
          atLow ? low : low.plus(limit.high().minus(low).times(aboveLow / (aboveLow + belowHigh)));
    }
    noise[arc] = amounts[arc].slack();
    boolean atHigh = limit != null && amounts[arc].equals(limit.high());
    boolean fixed = circulation.isFixed(arc) && !ofAllScenarios;
    rising.set(arc, ofAllScenarios ? !atHigh : !binding.get(arc));
    falling.set(arc, !fixed && !amounts[arc].equals(least));
    return atLow || atHigh;
  }

  /**
   * Takes the arcs in their order, leaves out each that would close a cycle, and lists the others
   * at both their ends.
   */
  private List<List<Integer>> spanningForest(List<Integer> arcs) {
    int[] group = IntStream.range(0, circulation.nodes()).toArray();
    List<List<Integer>> forest = new ArrayList<>();
    IntStream.range(0, group.length).forEach(node -> forest.add(new ArrayList<>()));
    for (int arc : arcs) {
      int one = leader(group, circulation.tail(arc));
      int other = leader(group, circulation.head(arc));
      if (one != other) {
        group[one] = other;
        forest.get(circulation.tail(arc)).add(arc);
        forest.get(circulation.head(arc)).add(arc);
        amounts[arc] = Linear.ZERO;
        noise[arc] = 0;
      }
    }
    return forest;
  }

  private static int leader(int[] group, int node) {
    while (group[node] != node) {
      group[node] = group[group[node]];
      node = group[node];
    }
    return node;
  }

  /**
   * Gives each arc of the forest what its side away from the root has in excess. The hub is a root,
   * and balances once all else does.
   */
  private void balance(List<List<Integer>> forest) {
    Linear[] excess = new Linear[forest.size()];
    double[] excessNoise = new double[forest.size()];
    Arrays.fill(excess, Linear.ZERO);
    for (int arc = 0; arc < amounts.length; arc++) {
      if (amounts[arc].size() > 0) {
        add(excess, excessNoise, circulation.head(arc), amounts[arc], noise[arc]);
        add(excess, excessNoise, circulation.tail(arc), amounts[arc].times(-1), noise[arc]);
      }
    }
    int[] above = new int[forest.size()];
    List<Integer> order = rootsFirst(forest, above);
    for (int k = order.size() - 1; k >= 0; k--) {
      int node = order.get(k);
      int arc = above[node];
      if (arc != NONE) {
        amounts[arc] = circulation.tail(arc) == node ? excess[node] : excess[node].times(-1);
        noise[arc] = excessNoise[node];
        falling.set(arc, ofAllScenarios || !circulation.isFixed(arc));
        add(
            excess,
            excessNoise,
            circulation.tail(arc) + circulation.head(arc) - node,
            excess[node],
            excessNoise[node]);
      } else if (node != circulation.hub()) {
        feasible =
            feasible
                .whereNotNegative(excess[node], excessNoise[node])
                .whereNotNegative(excess[node].times(-1), excessNoise[node]);
      }
    }
  }

  private static void add(
      Linear[] sums, double[] excessNoise, int node, Linear term, double termNoise) {
    excessNoise[node] += termNoise + sums[node].roundingOfSum(term);
    sums[node] = sums[node].plus(term);
  }

  /** Lists the nodes with each after the one above it, and notes the arc between them. */
  private List<Integer> rootsFirst(List<List<Integer>> forest, int[] above) {
    List<Integer> order = new ArrayList<>();
    BitSet reached = new BitSet();
    for (int root = circulation.hub(), next = 0; root >= 0; root = reached.previousClearBit(root)) {
      above[root] = NONE;
      reached.set(root);
      for (order.add(root); next < order.size(); next++) {
        for (int arc : forest.get(order.get(next))) {
          int other = circulation.tail(arc) + circulation.head(arc) - order.get(next);
          if (!reached.get(other)) {
            reached.set(other);
            above[other] = arc;
            order.add(other);
          }
        }
      }
    }
    return order;
  }

  private void requireWithinLimits(int arc) {
    LinearInterval limit = limit(arc);
    requireAtLeast(arc, least(arc), 1);
    if (limit != null) {
      requireAtLeast(arc, limit.high(), -1);
      if (binding.get(arc)) {
        requireAtLeast(arc, limit.low(), 1);
      }
    }
  }

  /** Keeps the levels at which the amount, times the sign, is at least the line times the sign. */
  private void requireAtLeast(int arc, Linear line, int sign) {
    feasible =
        feasible.whereNotNegative(amounts[arc].minus(line).times(sign), noise[arc] + line.slack());
  }

  LinearBox box() {
    return box;
  }

  Circulation circulation() {
    return circulation;
  }

  /** Returns the levels at which it is a plan of a scenario of the box. */
  LevelRange feasibleLevels() {
    return feasible;
  }

  /**
   * Returns whether a rival plan could put more on the arc. Its rivals are those of its own
   * scenario, or of all if it is their cheapest.
   */
  boolean canRise(int arc) {
    return rising.get(arc);
  }

  boolean canFall(int arc) {
    return falling.get(arc);
  }

  /** Returns its cost under the high costs. */
  Quadratic cost() {
    Quadratic cost = Quadratic.ZERO;
    for (int arc = 0; arc < amounts.length; arc++) {
      if (amounts[arc].size() > noise[arc]) {
        cost =
            cost.plusProduct(
                amounts[arc], Objects.requireNonNull(box.cost(circulation, arc)).high());
      }
    }
    return cost;
  }

  /** Returns its scenario and plan under the high costs, given the box of a feasible level. */
  Witness at(double alpha, Box level) {
    Network network = circulation.network();
    List<Shipment> shipments = new ArrayList<>();
    for (int route = 0; route < network.routes(); route++) {
      double amount = amounts[route].at(alpha);
      if (amount > noise[route] + Tolerance.LAST_DIGIT * amounts[route].size()) {
        shipments.add(network.shipment(route, amount));
      }
    }
    Scenario scenario = level.high();
    for (Circulation.Kind kind : Circulation.Kind.values()) {
      int first = circulation.arc(kind, 0);
      Parameter parameter = circulation.arcsOf(kind) == 0 ? null : circulation.limit(first);
      if (parameter != null && scenario.has(parameter)) {
        IntToDoubleFunction value =
            k -> {
              double most = level.high().get(parameter, k);
              return binding.get(first + k)
                  ? Math.max(
                      level.low().get(parameter, k), Math.min(most, amounts[first + k].at(alpha)))
                  : most;
            };
        scenario =
            scenario.with(
                parameter,
                new Scenario.Values(
                    value,
                    k ->
                        Quantity.near(
                            value.applyAsDouble(k),
                            noise[first + k] + Tolerance.SLACK * amounts[first + k].size())));
      }
    }
    return new Witness(scenario, new Plan(shipments));
  }
}
