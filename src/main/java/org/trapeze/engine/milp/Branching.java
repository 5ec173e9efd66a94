package org.trapeze.engine.milp;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.function.multiary.MultiaryFunction;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.structure.Access1D;

/**
 * How ojAlgo searches a maximisation whose optimum is a whole number. The gap tolerance gives way
 * to that fact: a branch is dropped only if it cannot gain a whole unit. Cutting planes are off, as
 * they can cut away the optimum. One worker takes the branches in a fixed order, so that ties fall
 * the same way on every run.
 */
final class Branching extends ModelStrategy {
  private static final double HALF_A_UNIT = 0.5;

  private final double reached;

  private Branching(ExpressionsBasedModel model, IntegerStrategy settings, double reached) {
    super(model, settings);
    this.reached = reached;
    cutting = false;
  }

  /** Makes the model's search skip what cannot beat a whole value that is already reached. */
  static void configure(ExpressionsBasedModel model, double reached) {
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withModelStrategyFactory((m, settings) -> new Branching(m, settings, reached)));
  }

  @Override
  public List<Comparator<NodeKey>> getWorkerPriorities() {
    return List.of(NodeKey.LIFO_SEQUENCE);
  }

  @Override
  protected boolean isGoodEnough(Optimisation.@Nullable Result best, double relaxation) {
    return relaxation > Math.max(reached, best == null ? reached : best.getValue()) + HALF_A_UNIT;
  }

  @Override
  protected double toComparable(int variable, double displacement, boolean found) {
    return displacement;
  }

  @Override
  protected boolean isDirect(NodeKey node, boolean found) {
    // A direct branch would update its parent's tableau in place, which gives wrong optima.
    return false;
  }

  @Override
  protected boolean isCutRatherThanBranch(double displacement, boolean found) {
    return false;
  }

  @Override
  protected ModelStrategy initialise(
      MultiaryFunction.TwiceDifferentiable<Double> objective, Access1D<?> point) {
    return this;
  }

  @Override
  protected void markInfeasible(NodeKey node, boolean found) {}

  @Override
  protected void markInteger(NodeKey node, Optimisation.Result result) {}
}
