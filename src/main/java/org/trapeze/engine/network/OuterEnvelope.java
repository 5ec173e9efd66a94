package org.trapeze.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.OuterFlowsAnswer;
import org.trapeze.engine.Scale;
import org.trapeze.engine.WholeQuantities;
import org.trapeze.problem.Box;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Side;

/**
 * The paper's envelope of the shipments, (12) to (14), by parametric shortest paths.
 *
 * <p>Some costs of the box put a plan's cost in [zmin, zmax] exactly when cL·x ≤ zmax and cU·x ≥
 * zmin. Each condition gives every route a range, and within a disjunct of the disjunction the two
 * ranges intersect. The second can bind only if some cost is negative.
 */
final class OuterEnvelope {
  /**
   * An amount counts as imprecise if rounding can move it by this share of all that is shipped.
   * That takes a paid cost such as 1e9.
   */
  private static final double VISIBLE = 1e-7;

  private final Box box;
  private final Range cost;
  private final Deadline deadline;
  private final boolean negative;
  private final double cheapest;
  private final Optional<WholeQuantities> quantities;
  private final double[] min;
  private final double[] max;
  private boolean imprecise;

  /** Which end of its rounding each budget is taken at, if any. */
  private Optional<Side> bias = Optional.empty();

  OuterEnvelope(Box box, Range cost, Deadline deadline) {
    this.box = box;
    this.cost = cost;
    this.deadline = deadline;
    double[] costs = box.lowCosts().toArray();
    negative = Arrays.stream(costs).anyMatch(c -> c < 0);
    cheapest = Arrays.stream(costs).map(Math::abs).filter(size -> size > 0).min().orElse(1);
    // A negative cost makes it pay to over-ship, so then the size of an unlimited supply matters.
    quantities = WholeQuantities.forDoubles(box, !negative);
    min = new double[box.sources() * box.destinations()];
    max = new double[min.length];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
  }

  OuterFlowsAnswer find() {
    if (quantities.isEmpty()) {
      return OuterFlowsAnswer.Missing.PRECISION;
    }
    if (!box.disjuncts().stream()
        .allMatch(
            disjunct ->
                widen(
                    new DisjunctBounds(
                        box, quantities.get().mendedFor(disjunct, deadline), disjunct)))) {
      return OuterFlowsAnswer.Missing.OUT_OF_TIME;
    }
    // The witnesses' plans lie in some disjunct, so only rounding can have left all disjuncts
    // empty.
    return min[0] == Double.POSITIVE_INFINITY
        ? OuterFlowsAnswer.Missing.PRECISION
        : new OuterFlowsAnswer.Found(
            new OuterFlows(
                table(min),
                table(max),
                cost.proven() && (!imprecise || bias.isPresent() || isTheSameAtBothEnds())));
  }

  /**
   * Returns whether the envelope is the same however the budgets were rounded, as when an ample
   * disjunct covers an imprecise one.
   */
  private boolean isTheSameAtBothEnds() {
    List<OuterEnvelope> ends =
        List.of(new OuterEnvelope(box, cost, deadline), new OuterEnvelope(box, cost, deadline));
    ends.get(0).bias = Optional.of(Side.MIN);
    ends.get(1).bias = Optional.of(Side.MAX);
    double visible = visible(quantities.orElseThrow().scale());
    return ends.stream().allMatch(end -> end.find().found().isPresent())
        && IntStream.range(0, min.length)
            .allMatch(
                arc ->
                    ends.get(0).min[arc] - ends.get(1).min[arc] <= visible
                        && ends.get(1).max[arc] - ends.get(0).max[arc] <= visible);
  }

  private double visible(Scale scale) {
    return VISIBLE * box.volume() / scale.real(1);
  }

  private RouteTable table(double[] units) {
    int destinations = box.destinations();
    return RouteTable.of(
        box.sources(),
        destinations,
        (i, j) -> quantities.orElseThrow().scale().real(units[i * destinations + j]));
  }

  /** Takes in the ranges of one disjunct, and returns whether there was time. */
  private boolean widen(DisjunctBounds disjunct) {
    List<Optional<ParametricFlow>> conditions = new ArrayList<>();
    conditions.add(ParametricFlow.within(disjunct, box.lowCosts(), cost.max().value(), deadline));
    if (negative) {
      conditions.add(
          ParametricFlow.within(
              disjunct, box.highCosts().negated(), -cost.min().value(), deadline));
    }
    if (conditions.contains(Optional.empty())) {
      return true;
    }
    double visible = visible(disjunct.scale);
    imprecise |=
        conditions.stream()
            .anyMatch(condition -> condition.orElseThrow().isImprecise(cheapest, visible));
    bias.ifPresent(
        side -> conditions.replaceAll(condition -> condition.map(flow -> flow.withBudgetAt(side))));
    for (int arc = 0; arc < min.length; arc++) {
      double least = 0;
      double greatest = disjunct.capacity(arc);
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
