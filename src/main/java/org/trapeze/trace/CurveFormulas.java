package org.trapeze.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Trace;
import org.trapeze.sweep.Profits;

/**
 * Finds the formulas of one curve's best and worst cost or profit, in rounds of jobs. The jobs of a
 * round may run on several threads, and their order changes nothing.
 *
 * <p>The first round lays out the {@link CostCurves}, the second covers their parts, and the third
 * confirms those.
 */
final class CurveFormulas {
  private final Problem problem;
  private final CostCurves curves;
  private volatile boolean imprecise;

  CurveFormulas(Problem problem, Curve curve, BalanceRule rule) {
    this.problem = problem;
    curves = new CostCurves(problem, curve, rule);
  }

  /**
   * Returns the next round, which is empty once nothing more can be done.
   *
   * @param levels what a sweep has found, whose worst cases are good starts, and against which the
   *     formulas are checked
   */
  List<Consumer<Deadline>> nextJobs(List<Level> levels) {
    if (imprecise) {
      return List.of();
    }
    if (!curves.isLaidOut()) {
      return List.of(guarded(curves::layOut));
    }
    for (Level level : levels) {
      if (level instanceof Level.Feasible solved) {
        End worst = Profits.negatedIfProfit(problem, solved.objective()).max();
        curves.parts().forEach(part -> part.offer(solved.alpha(), worst));
      }
    }
    List<Consumer<Deadline>> covering =
        curves.parts().stream()
            .filter(part -> part.hasOffers() || !part.isCovered())
            .map(part -> guarded(part::cover))
            .toList();
    if (!covering.isEmpty()) {
      return covering;
    }
    imprecise = !LevelCheck.agrees(found(), levels);
    return curves.parts().stream()
        .filter(part -> !imprecise && !part.isFinished())
        .map(part -> guarded(part::confirm))
        .toList();
  }

  private Consumer<Deadline> guarded(Consumer<Deadline> job) {
    return deadline -> {
      try {
        job.accept(deadline);
      } catch (NoFormulaException e) {
        if (e.omission() == Omission.PRECISION) {
          imprecise = true;
        }
      } catch (InvalidProblemException witnessFailedItsCheck) {
        imprecise = true;
      }
    };
  }

  /** Returns whether the numbers lie too far apart for formulas in double precision. */
  boolean isImprecise() {
    return imprecise;
  }

  /** Returns the formulas so far, once they cover all feasible levels and there are some. */
  Optional<Trace> found() {
    return imprecise ? Optional.empty() : curves.toTrace(problem.objective().isMaximised());
  }
}
