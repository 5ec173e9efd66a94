package org.trapeze.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.trapeze.engine.BalancedForm;

/** The worst cost of a balanced form as a MILP for OR-Tools, in the models of the MILP engine. */
final class WorstCostMilp {
  private final MPSolver solver;
  private final BalancedForm form;
  private final double[] costs;
  private final DoubleSummaryStatistics open;

  /** Takes two binaries a node if every route is open, and otherwise one a route. */
  WorstCostMilp(BalancedForm form, String solverName) {
    this.form = form;
    solver = MPSolver.createSolver(solverName);
    costs = form.arcCosts(form.box().high());
    open = Arrays.stream(costs).filter(Double::isFinite).summaryStatistics();
    if (open.getCount() == costs.length) {
      byNode();
    } else {
      byRoute();
    }
    solver.objective().setMaximization();
  }

  /** Solves it with the solver's own settings, and returns the optimum if that was proven. */
  OptionalDouble solve(String settings) {
    if (!settings.isEmpty()) {
      solver.setSolverSpecificParametersAsString(settings);
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
    try {
      return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
          ? OptionalDouble.of(solver.objective().value())
          : OptionalDouble.empty();
    } catch (IllegalArgumentException unknownStatus) {
      // OR-Tools has no name for the status of HiGHS at its time limit.
      return OptionalDouble.empty();
    }
  }

  /** Runs HiGHS for at most so long. It logs to the file only if it also logs to the console. */
  void solveLogging(Path log, int seconds) {
    solver.enableOutput();
    solve("time_limit=" + seconds + "\nlog_file=" + log);
  }

  private double low(int node) {
    return form.scale().real((double) form.network().least(node));
  }

  private double high(int node) {
    return form.scale().real((double) form.network().greatest(node));
  }

  private void byNode() {
    double big = 2 * open.getMax() - open.getMin();
    MPVariable[] plus = solver.makeNumVarArray(form.network().nodes, 0, big);
    MPVariable[] minus = solver.makeNumVarArray(form.network().nodes, 0, big);
    MPConstraint balance = solver.makeConstraint(0, 0);
    for (int k = 0; k < form.network().nodes; k++) {
      MPVariable quantity = solver.makeNumVar(low(k), high(k), "");
      MPVariable up = solver.makeBoolVar("");
      MPVariable down = solver.makeBoolVar("");
      balance.setCoefficient(quantity, k < form.network().sources ? 1 : -1);
      atMost(1, List.of(up, down), 1, 1);
      atMost(0, List.of(plus[k], up), 1, -big);
      atMost(0, List.of(minus[k], down), 1, -big);
      atMost(-low(k), List.of(quantity, up), -1, high(k) - low(k));
      atMost(high(k), List.of(quantity, down), 1, high(k) - low(k));
      solver.objective().setCoefficient(plus[k], high(k));
      solver.objective().setCoefficient(minus[k], -low(k));
    }
    for (int arc = 0; arc < costs.length; arc++) {
      int i = arc / form.network().destinations;
      int j = form.network().sources + arc % form.network().destinations;
      atMost(costs[arc], List.of(plus[i], minus[i], plus[j], minus[j]), 1, -1, 1, -1);
    }
  }

  private void byRoute() {
    double reach = form.network().nodes * open.getMax();
    MPVariable[] potentials = solver.makeNumVarArray(form.network().nodes, -reach, reach);
    potentials[0].setBounds(0, 0);
    MPConstraint[] sums = new MPConstraint[form.network().nodes];
    Arrays.setAll(sums, k -> solver.makeConstraint(low(k), high(k)));
    for (int arc = 0; arc < costs.length; arc++) {
      if (Double.isFinite(costs[arc])) {
        int i = arc / form.network().destinations;
        int j = form.network().sources + arc % form.network().destinations;
        double capacity = Math.min(high(i), high(j));
        MPVariable amount = solver.makeNumVar(0, capacity, "");
        MPVariable used = solver.makeBoolVar("");
        sums[i].setCoefficient(amount, 1);
        sums[j].setCoefficient(amount, 1);
        atMost(0, List.of(amount, used), 1, -capacity);
        atMost(costs[arc], List.of(potentials[i], potentials[j]), 1, 1);
        atMost(
            2 * reach, List.of(potentials[i], potentials[j], used), -1, -1, 2 * reach + costs[arc]);
        solver.objective().setCoefficient(amount, costs[arc]);
      }
    }
  }

  private void atMost(double limit, List<MPVariable> variables, double... weights) {
    MPConstraint sum = solver.makeConstraint(Double.NEGATIVE_INFINITY, limit);
    for (int k = 0; k < weights.length; k++) {
      sum.setCoefficient(variables.get(k), weights[k]);
    }
  }
}
