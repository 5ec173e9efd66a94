package org.trapeze.engine;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Scenario;
import org.trapeze.result.ArcAmounts;
import org.trapeze.result.Witness;
import org.trapeze.result.WitnessCheck;

/**
 * Finds costs and penalties of a box under which a plan is optimal: π(tail) − π(head) on the arcs
 * that it could empty, and cU elsewhere. The potentials solve π(tail) − π(head) ≤ cU on the arcs
 * with room, and ≥ cL on those that it could empty, by {@link BellmanFord}.
 *
 * <p>It tries whole numbers first. Where those are a rounding, a cost near 0 can be off by more
 * than the witness check allows, and it tries again in decimals.
 */
final class CostFitting {
  /** Takes the constraint π(head) − π(tail) ≤ sign × the cost with this index. */
  private interface Constraints {
    void add(int tail, int head, int sign, int index);
  }

  private final Box box;

  /** The number of arcs, which is the same in all disjuncts of the box. */
  private final int arcs;

  private final WholeCosts costs;

  /** The low cost of each arc, and then the high ones. */
  private final long[] whole;

  private final double[] real;

  CostFitting(Box box) {
    this.box = box;
    Circulation circulation = new Circulation(box.network(), box.disjuncts().get(0));
    arcs = circulation.arcs();
    real = new double[2 * arcs];
    Arrays.setAll(
        real,
        k -> k < arcs ? circulation.cost(k, box.low()) : circulation.cost(k - arcs, box.high()));
    costs =
        WholeCosts.ofBoth(
            Arrays.copyOf(real, arcs),
            Arrays.copyOfRange(real, arcs, real.length),
            circulation.nodes());
    whole = costs.whole();
  }

  /**
   * Returns the checked witness under such costs.
   *
   * @throws InvalidProblemException if there are none
   */
  Witness fit(Witness witness) {
    ArcAmounts amounts = new ArcAmounts(witness);
    Witness fitted = inWholeNumbers(witness, amounts);
    if (WitnessCheck.faultOf(fitted, box).isPresent()) {
      fitted = inDecimals(witness, amounts);
      WitnessCheck.require(fitted, box);
    }
    return fitted;
  }

  private Witness inWholeNumbers(Witness witness, ArcAmounts amounts) {
    Circulation circulation = amounts.circulation();
    BellmanFord.Whole paths = new BellmanFord.Whole(circulation.nodes());
    list(amounts, (tail, head, sign, index) -> paths.addArc(tail, head, sign * whole[index]));
    paths.solve(Deadline.none());
    return priced(
        witness,
        amounts,
        arc -> {
          long cost = paths.distance(circulation.tail(arc)) - paths.distance(circulation.head(arc));
          return cost >= whole[arcs + arc]
              ? real[arcs + arc]
              : cost <= whole[arc] ? real[arc] : costs.real(cost);
        });
  }

  private Witness inDecimals(Witness witness, ArcAmounts amounts) {
    Circulation circulation = amounts.circulation();
    BellmanFord.Decimal paths = new BellmanFord.Decimal(circulation.nodes());
    list(
        amounts,
        (tail, head, sign, index) ->
            paths.addArc(tail, head, BellmanFord.Decimal.keepingTies(sign * real[index])));
    paths.solve(Deadline.none());
    return priced(
        witness,
        amounts,
        arc -> {
          BigDecimal cost =
              paths.distance(circulation.tail(arc)).subtract(paths.distance(circulation.head(arc)));
          return Math.max(real[arc], Math.min(real[arcs + arc], cost.doubleValue()));
        });
  }

  private void list(ArcAmounts amounts, Constraints constraints) {
    Circulation circulation = amounts.circulation();
    for (int arc = 0; arc < arcs; arc++) {
      if (whole[arcs + arc] != WholeCosts.CLOSED && amounts.canRise(arc)) {
        constraints.add(circulation.head(arc), circulation.tail(arc), 1, arcs + arc);
      }
    }
    for (int arc = 0; arc < arcs; arc++) {
      if (amounts.canFall(arc)) {
        constraints.add(circulation.tail(arc), circulation.head(arc), -1, arc);
      }
    }
  }

  private Witness priced(Witness witness, ArcAmounts amounts, IntToDoubleFunction price) {
    int[] used = IntStream.range(0, arcs).filter(amounts::canFall).toArray();
    double[] fitted = Arrays.stream(used).mapToDouble(price).toArray();
    Scenario scenario = witness.scenario();
    for (Parameter parameter :
        box.isPriced() ? List.of(Parameter.COST, Parameter.PENALTY) : List.of(Parameter.COST)) {
      int first =
          parameter == Parameter.COST ? 0 : amounts.circulation().arc(Circulation.Kind.UNMET, 0);
      IntToDoubleFunction high = box.high().values(parameter).numbers();
      scenario =
          scenario.with(
              parameter,
              Scenario.Values.of(
                  index -> {
                    int at = Arrays.binarySearch(used, first + index);
                    return at < 0 ? high.applyAsDouble(index) : fitted[at];
                  }));
    }
    return new Witness(scenario, witness.plan());
  }
}
