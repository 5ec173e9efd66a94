package org.trapeze.engine.milp;

import java.util.Optional;
import java.util.function.Consumer;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.Tolerance;

/**
 * A MILP that maximises over the optimal plans of a form's scenarios. Two things are taken from
 * ojAlgo: the pattern of its binaries, and its word that no other pattern does better, which is the
 * bound. The plan that goes with the pattern is found exactly.
 *
 * <p>On data that the {@link IntegerScaling} holds, the first pattern meets the MILP's optimum. On
 * rounded data that optimum is only a bound, so each pattern is ruled out in turn until none that
 * is left can do better.
 */
abstract class PatternModel {

  /** ojAlgo's dense tableau makes a model with more constraints than this hopeless. */
  static final int MAX_CONSTRAINTS = 2_000;

  final TransportModel lp;
  private final OjAlgo ojAlgo;

  PatternModel(OjAlgo ojAlgo) {
    this.ojAlgo = ojAlgo;
    lp = new TransportModel(ojAlgo);
  }

  /** Returns a new model, without the patterns that are ruled out. */
  abstract ExpressionsBasedModel build();

  /**
   * Rules out the pattern of this optimum of the latest model, and returns a plan that is at least
   * as good as any with that pattern, if there is one.
   */
  abstract Optional<long[]> examine(OjAlgo.Optimum optimum, Deadline deadline);

  /** Returns the objective of a plan. */
  abstract double value(long[] plan);

  /** Returns the objective that is 1 in the model. */
  abstract double unit();

  /**
   * Looks for plans beyond a value that is already reached, and passes on each improvement.
   *
   * @return a bound on the objective: at most the best value if the search finished, and infinite
   *     if it learnt nothing
   */
  final double search(double reached, Consumer<long[]> improved, Deadline deadline) {
    double best = reached;
    double bound = Double.POSITIVE_INFINITY;
    while (!deadline.hasPassed()) {
      ExpressionsBasedModel model = build();
      Branching.configure(model, wholeUnits(best));
      OjAlgo.Verdict verdict = ojAlgo.maximise(model, deadline);
      if (!(verdict instanceof OjAlgo.Optimum optimum)) {
        return verdict == OjAlgo.NoPoint.INFEASIBLE ? best : bound;
      }
      double claim = Math.rint(optimum.value());
      if (claim > wholeUnits(best)) {
        Optional<long[]> plan = examine(optimum, deadline);
        if (plan.isPresent() && value(plan.get()) > best) {
          best = value(plan.get());
          improved.accept(plan.get());
        }
      }
      if (claim <= wholeUnits(best)) {
        return best;
      }
      bound = Math.min(bound, claim * unit());
    }
    return bound;
  }

  private double wholeUnits(double value) {
    double units = value / unit();
    return Double.isFinite(units)
        ? Math.floor(units + Tolerance.COST_GAIN * Math.abs(units))
        : units;
  }
}
