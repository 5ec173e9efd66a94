package org.trapeze.trace;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.Sample;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.result.Side;
import org.trapeze.sweep.BoxSolver;

/** Solves levels for an objective that has no formula, such as a ratio. */
final class ObjectiveSampler implements Sampler {
  private final Result result;
  private final Curve curve;
  private final OptionalDouble budget;

  /** Takes the budget, if any, at which the line's crossings must be exact. */
  ObjectiveSampler(Result result, Curve curve, OptionalDouble budget) {
    this.result = result;
    this.curve = curve;
    this.budget = budget;
  }

  @Override
  public int ends() {
    return 2;
  }

  @Override
  public Optional<Sample> at(double alpha, int[] ends, double[] outerValues, Deadline deadline) {
    Level level =
        result
            .feasibleLevel(curve, alpha)
            .filter(solved -> solved.objective().proven())
            .map(Level.class::cast)
            .orElseGet(
                () -> BoxSolver.level(result.problem(), curve, alpha, result.balance(), deadline));
    return level instanceof Level.Feasible feasible && feasible.objective().proven()
        ? Optional.of(
            new Sample(feasible.objective().min().value(), feasible.objective().max().value()))
        : Optional.empty();
  }

  @Override
  public boolean mustLocate(int end, double lower, double upper) {
    Side worse = result.problem().objective().isMaximised() ? Side.MIN : Side.MAX;
    return budget.isPresent()
        && worse.passes(lower, budget.getAsDouble()) != worse.passes(upper, budget.getAsDouble());
  }
}
