package org.trapeze.sweep;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.problem.Tolerance;
import org.trapeze.result.End;
import org.trapeze.result.Side;
import org.trapeze.result.Witness;

/**
 * Searches for the worst ratio of a box by Dinkelbach's iteration.
 *
 * <p>The worst cost under the unit costs c − λd names a scenario, and the next λ is that scenario's
 * own optimal ratio. Taking the ratio of the plan that came with it could cycle for ever. A proof
 * is needed only for the last λ, and the search for it is kept, so that it can be resumed.
 */
final class WorstRatioSearch implements WorstCostSearch {
  private final RatioSubproblem level;
  private final Engine engine;
  private @Nullable Linearisation last;

  /** The search for the worst cost under c − λd, and what it has found. */
  private record Linearisation(double lambda, WorstCostSearch search, End worst) {}

  @FunctionalInterface
  private interface Step {
    /** Works on the linear cost, given the ratio's end so far. */
    End apply(Linearisation linear, End ratio);
  }

  WorstRatioSearch(RatioSubproblem level, Engine engine) {
    this.level = level;
    this.engine = engine;
  }

  /** Iterates with the engine's quickest search alone. */
  End bracket(End known, Deadline deadline) {
    return iterate(known, deadline, (linear, ratio) -> linear.worst);
  }

  @Override
  public End improve(End known, Deadline deadline) {
    return iterate(
        known, deadline, (linear, ratio) -> linear.search.improve(linear.worst, deadline));
  }

  @Override
  public End prove(End known, Deadline deadline, int threads, Consumer<End> progress) {
    return iterate(
        known,
        deadline,
        (linear, ratio) ->
            linear.search.prove(
                linear.worst,
                deadline,
                threads,
                cost -> progress.accept(bounded(ratio, cost.bound(), deadline))));
  }

  private End iterate(End known, Deadline deadline, Step step) {
    End current = known;
    while (!current.proven()) {
      double lambda = current.value();
      Linearisation linear = linearisedAt(lambda, deadline);
      End cost = linear.worst;
      Witness next = level.worstWith(cost.witness().scenario());
      if (!cost.proven() && !gains(next, lambda)) {
        cost = step.apply(linear, current);
        last = new Linearisation(lambda, linear.search, cost);
        next = level.worstWith(cost.witness().scenario());
      }
      if (!gains(next, lambda)) {
        return cost.proven()
            ? current.boundedBy(lambda, Side.MAX)
            : bounded(current, cost.bound(), deadline);
      }
      current = new End(next.objective(), current.bound(), next);
      if (deadline.hasPassed()) {
        break;
      }
    }
    return current;
  }

  private Linearisation linearisedAt(double lambda, Deadline deadline) {
    if (last == null || last.lambda != lambda) {
      CostSubproblem cost = new CostSubproblem(level.worst().linearised(level.box(), lambda));
      last =
          new Linearisation(lambda, cost.searchWorst(engine), cost.bracketWorst(engine, deadline));
    }
    return last;
  }

  /** If N − λD is at most e, then N/D is at most λ + e / (the least D). */
  private End bounded(End ratio, double costBound, Deadline deadline) {
    double lambda = ratio.value();
    double open = level.worst().excess(costBound, lambda) / level.leastDenominator(deadline);
    return ratio.boundedBy(lambda + Math.max(0, open), Side.MAX);
  }

  private static boolean gains(Witness next, double lambda) {
    return next.objective() > lambda * (1 + Tolerance.RATIO_GAIN);
  }
}
