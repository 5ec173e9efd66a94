package org.trapeze.bench;

import com.google.ortools.Loader;
import java.util.List;
import org.trapeze.engine.BalancedForm;
import org.trapeze.engine.Deadline;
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

  static void run() {
    Loader.loadNativeLibraries();
    Problem problem = Problems.planning(10, 10);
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

  private static double worstCost(Box box, String solver) {
    String settings = solver.equals("HIGHS") ? "output_flag=false" : "";
    return BalancedForm.forWorstCost(box, Deadline.none()).stream()
        .mapToDouble(form -> new WorstCostMilp(form, solver).solve(settings).orElseThrow())
        .max()
        .orElseThrow();
  }
}
