package org.trapeze.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.FlowEnvelope;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.LevelSubproblem;

/**
 * Solves levels for their exact flows. An end jumps where its witness's routes stop being optimal
 * in any scenario, so each witness also tells where to look next.
 */
final class ExactFlowSampler extends FlowSampler {
  private final Result result;
  private final Curve curve;
  private final List<Double> kinks;

  ExactFlowSampler(Result result, Curve curve) {
    super(result.problem());
    this.result = result;
    this.curve = curve;
    kinks = result.problem().kinks(curve);
  }

  @Override
  public Optional<Sample> at(double alpha, int[] ends, double[] outerValues, Deadline deadline) {
    return result
        .feasibleLevel(curve, alpha)
        .flatMap(Level.Feasible::exactFlows)
        .filter(ExactFlows::proven)
        .or(() -> solve(alpha, ends, outerValues, deadline))
        .filter(flows -> Arrays.stream(ends).allMatch(end -> end(flows, end).proven()))
        .map(flows -> sample(alpha, ends, flows));
  }

  private Optional<ExactFlows> solve(
      double alpha, int[] ends, double[] outerValues, Deadline deadline) {
    Box box = LevelSubproblem.of(result.problem(), curve, alpha, result.balance()).box();
    return BoxSolver.cheapest(box, deadline)
        .map(
            first -> {
              FlowEnvelope envelope = new FlowEnvelope(box, first);
              IntStream.range(0, ends())
                  .filter(end -> Arrays.binarySearch(ends, end) < 0)
                  .forEach(end -> envelope.skip(route(end), side(end)));
              for (int k = 0; k < outerValues.length; k++) {
                envelope.limit(route(ends[k]), side(ends[k]), outerValues[k]);
              }
              if (envelope.hasOpenEnds()) {
                new NetworkEngine().exactFlows(box, envelope, deadline);
              }
              return envelope.toFlows();
            });
  }

  private Sample sample(double alpha, int[] ends, ExactFlows flows) {
    double[] values = new double[ends()];
    Witness[] witnesses = new Witness[ends()];
    double noise = noise();
    for (int end : ends) {
      End found = end(flows, end);
      // Rounding the quantities can leave a residue on a route that no plan of the true box uses.
      values[end] = found.value() <= noise ? 0 : found.value();
      witnesses[end] = found.witness();
    }
    return new Sample(values, end -> holdsUpTo(alpha, witnesses[end]));
  }

  private double holdsUpTo(double alpha, Witness witness) {
    double nextKink = kinks.stream().filter(kink -> kink > alpha).findFirst().orElseThrow();
    LinearBox box =
        LinearBox.of(result.problem(), curve, new LevelRange(alpha, nextKink), result.balance());
    return Math.max(alpha, Optimality.of(LinearPlan.of(box, alpha, witness), Deadline.none()).to());
  }

  /** The level at which a route's greatest amount reaches 0 is how far the route is used. */
  @Override
  public boolean mustLocate(int end, double lower, double upper) {
    return side(end) == Side.MAX && lower > 0 && upper == 0;
  }

  private End end(ExactFlows flows, int end) {
    return flows.range(route(end)).end(side(end));
  }

  private static int route(int end) {
    return end / 2;
  }

  private static Side side(int end) {
    return end % 2 == 0 ? Side.MIN : Side.MAX;
  }
}
