package org.trapeze.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trapeze.engine.BalancedForm;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Sweep;
import org.trapeze.testing.Expectations;

/** The 10×10 cost sweep against general MILP solvers, which are given only the worst costs. */
final class MilpBenchmark {
  private MilpBenchmark() {}

  static void run(Problems problems) {
    Loader.loadNativeLibraries();
    Problem problem = problems.planning(10, 10);
    Result result = Sweep.run(problem, SweepBenchmarks.COST_ONLY);
    System.setProperty("trapeze.threads", "1");
    double own = Stopwatch.warm(() -> Sweep.run(problem, SweepBenchmarks.COST_ONLY));
    System.clearProperty("trapeze.threads");
    System.out.printf("Trapeze on one thread: %.2f ms%n", own);
    for (String solver : List.of("SCIP", "HIGHS")) {
      double time =
          Stopwatch.once(
              () -> {
                for (Curve curve : problem.curves()) {
                  for (Level.Feasible level : result.feasibleLevels(curve)) {
                    Box box = Box.cut(problem, curve, level.alpha(), BalanceRule.EITHER);
                    Expectations.assertClose(
                        worstCost(box, solver), level.objective().max().value(), solver);
                  }
                }
              });
      System.out.printf("%s: %.0f ms, ratio %.0f%n", solver, time, time / own);
    }
  }

  /** The model with two binaries a node, on each of the box's balanced forms. */
  private static double worstCost(Box box, String solver) {
    return BalancedForm.forWorstCost(box).stream()
        .mapToDouble(form -> worstCost(form, solver))
        .max()
        .orElseThrow();
  }

  private static double worstCost(BalancedForm form, String name) {
    MPSolver solver = MPSolver.createSolver(name);
    if (name.equals("HIGHS")) {
      solver.setSolverSpecificParametersAsString("output_flag=false");
    }
    double[] costs = form.arcCosts(form.box().highCosts());
    double big =
        2 * Arrays.stream(costs).max().orElseThrow() - Arrays.stream(costs).min().orElseThrow();
    MPVariable[] plus = solver.makeNumVarArray(form.nodes(), 0, big);
    MPVariable[] minus = solver.makeNumVarArray(form.nodes(), 0, big);
    MPConstraint balance = solver.makeConstraint(0, 0);
    for (int k = 0; k < form.nodes(); k++) {
      double low = form.scale().real(form.low()[k]);
      double high = form.scale().real(form.high()[k]);
      MPVariable quantity = solver.makeNumVar(low, high, "");
      MPVariable up = solver.makeBoolVar("");
      MPVariable down = solver.makeBoolVar("");
      balance.setCoefficient(quantity, k < form.sources() ? 1 : -1);
      atMost(solver, 1, Map.of(up, 1.0, down, 1.0));
      atMost(solver, 0, Map.of(plus[k], 1.0, up, -big));
      atMost(solver, 0, Map.of(minus[k], 1.0, down, -big));
      atMost(solver, -low, Map.of(quantity, -1.0, up, high - low));
      atMost(solver, high, Map.of(quantity, 1.0, down, high - low));
      solver.objective().setCoefficient(plus[k], high);
      solver.objective().setCoefficient(minus[k], -low);
    }
    for (int arc = 0; arc < costs.length; arc++) {
      int i = arc / form.destinations();
      int j = form.sources() + arc % form.destinations();
      atMost(
          solver, costs[arc], Map.of(plus[i], 1.0, minus[i], -1.0, plus[j], 1.0, minus[j], -1.0));
    }
    solver.objective().setMaximization();
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
    if (solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException(name + " found no optimum");
    }
    return solver.objective().value();
  }

  private static void atMost(MPSolver solver, double limit, Map<MPVariable, Double> terms) {
    terms.forEach(solver.makeConstraint(Double.NEGATIVE_INFINITY, limit)::setCoefficient);
  }
}
