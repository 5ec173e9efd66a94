package org.trapeze.engine.network.search;

import java.util.Arrays;
import java.util.Optional;
import org.trapeze.engine.SignedBox;
import org.trapeze.engine.network.simplex.CostNetwork;
import org.trapeze.engine.network.simplex.WholeScenario;
import org.trapeze.problem.Tolerance;

/**
 * Bounds the worst cost of a listed network by how far it can lie above that of one <em>base</em>
 * scenario.
 *
 * <p><b>Model.</b> Under given potentials, a scenario's cost is linear in the variables of {@link
 * ScenarioChoice}. The <em>price</em> of a quantity is its potential less a reference's, and that
 * of a capacity is −max(0, π(tail) − π(head) − c). So a scenario y costs at most the base b plus Σ
 * (y − b)·price. Over an interval of prices, the most that a term can be is convex in y, and lies
 * under its chord (McCormick 1976). The bound holds for any base and any reference, and whether or
 * not a cut is tight.
 *
 * <p><b>Method.</b> Three flow problems: one chooses the base for which the chords stand lowest,
 * one {@linkplain BoundedFlow solves it}, and one finds the greatest sum of the chords among the
 * scenarios with a plan.
 */
final class McCormickBound {
  /** The base has each variable near a multiple of its width over this. Finer ones gain nothing. */
  private static final int SEGMENTS = 4;

  private final Incumbent incumbent;
  private final CostNetwork network;
  private final SignedBox box;
  private final BoundedFlow flow;
  private final ScenarioChoice base;
  private final ScenarioChoice furthest;

  /** The interval of each variable's price, and the reference, in the last bound. */
  private final long[] floor;

  private final long[] ceiling;
  private int reference;

  /** Takes the incumbent of a network that {@link BoundedFlow#suits}. */
  McCormickBound(Incumbent incumbent) {
    this.incumbent = incumbent;
    network = incumbent.network;
    box = network.box;
    flow = new BoundedFlow(network, incumbent.deadline);
    base = new ScenarioChoice(network, SEGMENTS, incumbent.deadline);
    furthest = new ScenarioChoice(network, 1, incumbent.deadline);
    floor = new long[base.owners.length];
    ceiling = new long[floor.length];
  }

  /**
   * Returns a real cost that no scenario exceeds under these differences, or {@link
   * Relaxation#CLOSED}. The incumbent gets the base, if that beats it.
   */
  double solve(Differences differences, int from) {
    reference = from;
    for (int k = 0; k < floor.length; k++) {
      long least = -differences.most(second(k), first(k));
      long most = differences.most(first(k), second(k));
      floor[k] = price(k, least);
      ceiling[k] = price(k, most);
      for (int segment = 0; segment < SEGMENTS; segment++) {
        base.setGain(k, segment, slope(k, (segment + 0.5) / SEGMENTS));
      }
    }
    if (!base.choose(differences)) {
      return Relaxation.CLOSED;
    }
    for (int k = 0; k < floor.length; k++) {
      furthest.setGain(k, 0, slope(k, (double) base.rises[k] / (double) base.widths[k]));
    }
    furthest.choose(differences);
    WholeScenario scenario = base.scenario();
    double cost = flow.cost(scenario, differences, reference);
    if (network.real(cost) > incumbent.toBeat()) {
      incumbent.solve(scenario);
    }
    double[] chords = new double[floor.length];
    Arrays.setAll(chords, this::chord);
    double size = Math.abs(cost);
    for (int k = 0; k < floor.length; k++) {
      size += (double) base.widths[k] * (double) Math.max(ceiling[k], -floor[k]);
    }
    // The cost of a scenario at a vertex is a whole number of units.
    return network.real(Math.floor(cost + Arrays.stream(chords).sum() + Tolerance.ROUNDING * size));
  }

  /** A variable's price follows from π(first) − π(second). */
  private int first(int variable) {
    return base.isQuantity(variable) ? base.owners[variable] : box.head(base.owners[variable]);
  }

  private int second(int variable) {
    return base.isQuantity(variable) ? reference : box.tail(base.owners[variable]);
  }

  private long price(int variable, long difference) {
    return base.isQuantity(variable)
        ? difference
        : Math.min(0, difference + network.costs[base.owners[variable]]);
  }

  /** Returns the slope of the chord, if the base lies at this share of the variable's width. */
  private double slope(int variable, double share) {
    return (double) ceiling[variable] - share * (double) (ceiling[variable] - floor[variable]);
  }

  /** Returns the height of the chord in the furthest scenario. */
  private double chord(int variable) {
    return (double) furthest.rises[variable] * furthest.gain(variable)
        - (double) base.rises[variable] * (double) floor[variable];
  }

  /** Returns the base of the last bound. If all its prices were known, no scenario costs more. */
  WholeScenario base() {
    return base.scenario();
  }

  /**
   * Halves the price whose chord lay furthest above its term in the last bound, unless all prices
   * were known. The side that holds has the base's price.
   */
  Optional<Constraint> split() {
    Optional<Constraint> split = Optional.empty();
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < floor.length; k++) {
      long price = price(k, flow.difference(first(k), second(k)));
      double error = chord(k) - (double) (furthest.rises[k] - base.rises[k]) * (double) price;
      if (floor[k] < ceiling[k] && error > greatest) {
        greatest = error;
        long limit = middle(floor[k], ceiling[k], network.units.largest());
        long cost = base.isQuantity(k) ? 0 : network.costs[base.owners[k]];
        Constraint below = new Constraint(first(k), second(k), limit - cost);
        split = Optional.of(price <= limit ? below : below.negated());
      }
    }
    return split;
  }

  /**
   * Returns the last value of the lower part of an interval. Potentials seldom differ by more than
   * a few costs, so a wide interval is split near 0.
   */
  static long middle(long floor, long ceiling, long largestCost) {
    long near = Math.max(0, Math.max(floor, -ceiling)) * 2 + largestCost;
    return floor < -near && ceiling > near
        ? 0
        : Math.max(-near, Math.min(near, Math.floorDiv(floor + ceiling, 2)));
  }
}
