package org.trapeze.engine.milp;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.trapeze.problem.Tolerance;

/**
 * Sees the outcome of every LP in one run of ojAlgo. Its branch and bound takes any LP that is not
 * optimal for infeasible, so a numerical failure would drop a branch and still end in "optimal".
 *
 * <p>A branch therefore counts as infeasible only if ojAlgo says just that, and a second LP
 * confirms it. That one minimises the violation of the constraints, so it always has an optimum,
 * which must be above 0. Anything else is a failure of the whole run. A branch that ojAlgo's
 * presolve rejects without an LP is taken on trust.
 */
final class LpWatch {
  static {
    ExpressionsBasedModel.addIntegration(new WatchedSolver());
  }

  private final UnaryOperator<Optimisation.Result> lpResults;
  private final boolean branches;
  private volatile boolean failure;

  private LpWatch(UnaryOperator<Optimisation.Result> lpResults, boolean branches) {
    this.lpResults = lpResults;
    this.branches = branches;
  }

  /** Watches the model and its branches, which share its options. Other models are left alone. */
  static LpWatch of(ExpressionsBasedModel model, UnaryOperator<Optimisation.Result> lpResults) {
    LpWatch watch = new LpWatch(lpResults, model.isAnyVariableInteger());
    model.options.setConfigurator(watch);
    return watch;
  }

  boolean sawFailure() {
    return failure;
  }

  private Optimisation.Result see(ExpressionsBasedModel lp, Optimisation.Result solved) {
    Optimisation.Result result = lpResults.apply(solved);
    boolean sound =
        result.getState() == Optimisation.State.INFEASIBLE
            ? !branches || isViolated(lp)
            : result.getState().isOptimal()
                && Arrays.stream(result.toRawCopy1D()).allMatch(Double::isFinite);
    if (!sound) {
      failure = true;
      lp.options.iterations_abort = 0;
    }
    return result;
  }

  /** Returns whether the least t with lower − t ≤ each constraint's sum ≤ upper + t is above 0. */
  private static boolean isViolated(ExpressionsBasedModel lp) {
    ExpressionsBasedModel elastic = new ExpressionsBasedModel();
    for (Variable x : lp.getVariables()) {
      elastic.addVariable().lower(x.getLowerLimit()).upper(x.getUpperLimit());
    }
    Variable violation = elastic.addVariable().lower(0).weight(1);
    for (Expression sum : lp.constraints().toList()) {
      if (sum.isLowerLimitSet()) {
        copy(sum, elastic).set(violation, 1).lower(sum.getLowerLimit());
      }
      if (sum.isUpperLimitSet()) {
        copy(sum, elastic).set(violation, -1).upper(sum.getUpperLimit());
      }
    }
    Optimisation.Result least = elastic.minimise();
    return least.getState().isOptimal() && least.getValue() > Tolerance.CHECK;
  }

  private static Expression copy(Expression sum, ExpressionsBasedModel into) {
    Expression copy = into.addExpression();
    sum.getLinearEntrySet().forEach(term -> copy.set(term.getKey().index, term.getValue()));
    return copy;
  }

  /** ojAlgo's own LP solver, for the models that have a watch. */
  private static final class WatchedSolver
      extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
      return model.options.getConfigurator(LpWatch.class).isPresent()
          && !model.isAnyVariableInteger();
    }

    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
      LpWatch watch = model.options.getConfigurator(LpWatch.class).orElseThrow();
      LinearSolver solver = LinearSolver.INTEGRATION.build(model);
      return start -> watch.see(model, solver.solve(start));
    }

    @Override
    public Optimisation.Result toModelState(
        Optimisation.Result state, ExpressionsBasedModel model) {
      return LinearSolver.INTEGRATION.toModelState(state, model);
    }

    @Override
    public Optimisation.Result toSolverState(
        Optimisation.Result state, ExpressionsBasedModel model) {
      return LinearSolver.INTEGRATION.toSolverState(state, model);
    }
  }
}
