package org.trapeze.engine.milp;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.InvalidProblemException;

/**
 * The LP behind the best cost (9), and behind one scenario:
 *
 * <pre>
 * min Σ c_ij·x_ij    with L_i ≤ Σ_j x_ij ≤ U_i,  L_j ≤ Σ_i x_ij ≤ U_j,  x ≥ 0
 * </pre>
 *
 * <p>In a network the sums are net outflows, and the amounts have limits. A forbidden route has no
 * variable. ojAlgo solves a copy in well-scaled numbers, and a {@link CycleCancelling} makes its
 * answer exact.
 */
final class TransportModel {

  /** Costs are clipped this far from the median, so that a huge one does not blur the others. */
  private static final double COST_RANGE = 1e5;

  /** An LP that takes longer than this is cycling, and the exact method takes over. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** The largest tableau, in entries, that ojAlgo solves in seconds: about 135×135 routes. */
  private static final long TABLEAU = 10_000_000;

  private final OjAlgo ojAlgo;

  TransportModel(OjAlgo ojAlgo) {
    this.ojAlgo = ojAlgo;
  }

  /** Returns each arc's amount in a cheapest plan, if there is a plan. Ignores the time limit. */
  Optional<long[]> cheapest(Transport transport, Deadline deadline) {
    deadline.throwIfCancelled();
    long rows = 2L * transport.nodes();
    if (rows * (transport.arcs() + rows) > TABLEAU) {
      throw new InvalidProblemException(
          "the problem is too large for the MILP engine; choose the network engine");
    }

    long[] start =
        transport.largestQuantity() > 0
            ? approximate(transport, Deadline.after(PATIENCE, deadline::isCancelled))
            : new long[transport.arcs()];
    return new CycleCancelling(transport, start).settle(deadline);
  }

  /** Returns ojAlgo's plan, rounded to whole units, or the empty plan if it found none. */
  long[] approximate(Transport transport, Deadline deadline) {
    double unit = Math.max(1, (double) transport.largestQuantity() / OjAlgo.QUANTITY);
    double typical = medianCost(transport);
    ExpressionsBasedModel model = OjAlgo.newModel();
    Expression[] sums = new Expression[transport.nodes()];
    Arrays.setAll(
        sums,
        k ->
            OjAlgo.between(
                model, (double) transport.low(k) / unit, (double) transport.high(k) / unit));
    Map<Integer, Variable> x = new HashMap<>();
    for (int arc : transport.openArcs().toArray()) {
      double cost = Math.max(-COST_RANGE, Math.min(COST_RANGE, transport.cost(arc) / typical));
      Variable amount = model.addVariable().weight(-cost);
      amount.lower((double) transport.leastAmount(arc) / unit);
      // Any other arc needs a limit only where it could lie on a cycle that gains.
      if (transport.network().hasCapacity(arc) || (cost < 0 && !transport.network().isTable())) {
        amount.upper((double) transport.greatestAmount(arc) / unit);
      }
      sums[transport.tail(arc)].set(amount, transport.sign(transport.tail(arc)));
      sums[transport.head(arc)].set(amount, -transport.sign(transport.head(arc)));
      x.put(arc, amount);
    }
    long[] plan = new long[transport.arcs()];
    OjAlgo.Verdict verdict = ojAlgo.maximise(model, deadline);
    if (verdict == OjAlgo.NoPoint.OUT_OF_TIME && !deadline.isCancelled() && deadline.hasPassed()) {
      ojAlgo.failed("did not finish a linear program");
    }
    if (verdict instanceof OjAlgo.Optimum optimum) {
      x.forEach((arc, amount) -> plan[arc] = Math.max(0, Math.round(optimum.of(amount) * unit)));
    }
    return plan;
  }

  private static double medianCost(Transport transport) {
    double[] sizes =
        transport
            .openArcs()
            .mapToDouble(arc -> Math.abs(transport.cost(arc)))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 2];
  }
}
