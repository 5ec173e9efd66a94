package org.trapeze.engine.network.outerflows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;

/**
 * The paper's envelope of the shipments, (12) to (14), by parametric shortest paths.
 *
 * <p>Some costs of the box put a plan's cost in [zmin, zmax] exactly when cL·x ≤ zmax and cU·x ≥
 * zmin. Each condition gives every route a range, and within a branch of the disjunction the two
 * ranges intersect. The second can bind only if some cost is negative.
 */
public final class OuterEnvelope {
  private final Box box;
  private final Range cost;
  private final Deadline deadline;
  private final boolean negative;
  private final Optional<WholeQuantities> quantities;
  private final double[] min;
  private final double[] max;

  public OuterEnvelope(Box box, Range cost, Deadline deadline) {
    this.box = box;
    this.cost = cost;
    this.deadline = deadline;
    negative = Arrays.stream(box.lowCosts().toArray()).anyMatch(c -> c < 0);
    // A negative cost makes it pay to over-ship, so then the size of an unlimited supply matters.
    quantities = WholeQuantities.forDoubles(box, !negative);
    min = new double[box.sources() * box.destinations()];
    max = new double[min.length];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
  }

  public OuterFlowsAnswer find() {
    if (quantities.isEmpty()) {
      return OuterFlowsAnswer.Missing.PRECISION;
    }
    if (!box.branches().stream()
        .allMatch(
            branch ->
                widen(
                    new DisjunctBounds(
                        box, quantities.get().mendedFor(branch, deadline), branch)))) {
      return OuterFlowsAnswer.Missing.OUT_OF_TIME;
    }
    // The witnesses' plans lie in some branch, so only rounding can have left all branches empty.
    return min[0] == Double.POSITIVE_INFINITY
        ? OuterFlowsAnswer.Missing.PRECISION
        : new OuterFlowsAnswer.Found(new OuterFlows(table(min), table(max), cost.proven()));
  }

  private RouteTable table(double[] units) {
    int destinations = box.destinations();
    return RouteTable.of(
        box.sources(),
        destinations,
        (i, j) -> quantities.orElseThrow().scale().real(units[i * destinations + j]));
  }

  /** Takes in the ranges of one branch, and returns whether there was time. */
  private boolean widen(DisjunctBounds branch) {
    List<Optional<ParametricFlow>> conditions = new ArrayList<>();
    conditions.add(ParametricFlow.within(branch, box.lowCosts(), cost.max().value(), deadline));
    if (negative) {
      conditions.add(
          ParametricFlow.within(branch, box.highCosts().negated(), -cost.min().value(), deadline));
    }
    if (conditions.contains(Optional.empty())) {
      return true;
    }
    for (int arc = 0; arc < min.length; arc++) {
      double least = 0;
      double greatest = branch.capacity(arc);
      for (Optional<ParametricFlow> condition : conditions) {
        least = least < min[arc] ? Math.max(least, condition.orElseThrow().least(arc)) : least;
        greatest = greatest > max[arc] ? condition.orElseThrow().greatest(arc, greatest) : greatest;
      }
      min[arc] = Math.min(min[arc], least);
      max[arc] = Math.max(max[arc], greatest);
      if (deadline.hasPassed()) {
        return false;
      }
    }
    return true;
  }
}
