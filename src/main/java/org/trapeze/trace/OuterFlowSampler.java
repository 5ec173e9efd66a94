package org.trapeze.trace;

import java.util.Arrays;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.RouteTable;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.OuterFlows;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.result.TracedEnd;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.LevelSubproblem;

/** Solves levels for their outer flows. The worst cost comes from its formula, with no search. */
final class OuterFlowSampler extends FlowSampler {
  /**
   * The flows spend what a plan leaves of the worst cost. If that cost is this many times what the
   * cheapest route can add, its last digits decide them, and a formula does not have those.
   */
  private static final double WIDEST_SPREAD = 1e7;

  private final Result result;
  private final Curve curve;
  private final TracedEnd worst;
  private final double cheapest;

  OuterFlowSampler(Result result, Curve curve, TracedEnd worst) {
    super(result.problem());
    this.result = result;
    this.curve = curve;
    this.worst = worst;
    RouteTable sizes =
        result
            .problem()
            .costs()
            .view(cost -> Math.max(-cost.support().low(), cost.support().high()));
    cheapest =
        Arrays.stream(sizes.toArray())
            .filter(size -> size > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<Sample> at(double alpha, int[] ends, double[] outerValues, Deadline deadline) {
    return result
        .feasibleLevel(curve, alpha)
        .flatMap(Level.Feasible::outerFlows)
        .filter(OuterFlows::proven)
        .or(() -> solve(alpha, deadline))
        .filter(OuterFlows::proven)
        .map(this::sample);
  }

  private Optional<OuterFlows> solve(double alpha, Deadline deadline) {
    LevelSubproblem level = LevelSubproblem.of(result.problem(), curve, alpha, result.balance());
    double worstCost =
        result.problem().objective().isMaximised() ? -worst.at(alpha) : worst.at(alpha);
    if (Math.abs(worstCost) > WIDEST_SPREAD * cheapest * volume()) {
      return Optional.empty();
    }
    return BoxSolver.best(level, deadline)
        .flatMap(
            best -> {
              // The engine reads only the values of the range, and not its witnesses.
              double most = Math.max(best.value(), worstCost);
              Range cost = new Range(best, new End(most, most, best.witness()));
              return new NetworkEngine().findOuterFlows(level.box(), cost, deadline).found();
            });
  }

  private Sample sample(OuterFlows flows) {
    double[][] sides = {flows.min().toArray(), flows.max().toArray()};
    double[] values = new double[ends()];
    Arrays.setAll(values, end -> sides[end % 2][end / 2]);
    return new Sample(values);
  }
}
