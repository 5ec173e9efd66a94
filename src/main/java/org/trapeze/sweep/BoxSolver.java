package org.trapeze.sweep;

import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;

/**
 * Finds the objective's range over one box, on the network engine and the calling thread. All
 * witnesses are checked. As in a {@link LevelSubproblem}, a profit is a negated cost.
 *
 * <p>Each end gets a witness and a bound even if the deadline has passed. A cancelled deadline may
 * throw {@link java.util.concurrent.CancellationException}.
 */
@Internal
public final class BoxSolver {
  private static final Engine ENGINE = new NetworkEngine();

  private BoxSolver() {}

  /** Returns one level of a problem as a result has it, with a profit as a profit, and no flows. */
  public static Level level(
      Problem problem, Curve curve, double alpha, BalanceRule rule, Deadline deadline) {
    Optional<Range> range =
        alpha > problem.height(curve)
            ? Optional.empty()
            : range(LevelSubproblem.of(problem, curve, alpha, rule), deadline);
    if (range.isEmpty()) {
      return new Level.Infeasible(alpha, InfeasibilityCause.of(problem, curve, alpha, rule));
    }
    Range objective =
        problem.objective().isMaximised() ? Profits.fromCosts(range.get()) : range.get();
    return new Level.Feasible(alpha, objective, Optional.empty(), Optional.empty());
  }

  /** Returns both ends, or nothing if no scenario counts. */
  public static Optional<Range> range(LevelSubproblem level, Deadline deadline) {
    return best(level, deadline).map(best -> new Range(best, worst(level, deadline)));
  }

  /** Returns the best case, or nothing if no scenario counts. */
  public static Optional<End> best(LevelSubproblem level, Deadline deadline) {
    return level.best(ENGINE, deadline);
  }

  /** Quickly returns a witness and a bound for the worst case. Some scenario must count. */
  public static End bracketWorst(LevelSubproblem level, Deadline deadline) {
    return level.bracketWorst(ENGINE, deadline);
  }

  /** Returns the worst case of a box in which some scenario counts. */
  public static End worst(LevelSubproblem level, Deadline deadline) {
    return worst(level, bracketWorst(level, deadline), deadline);
  }

  /**
   * Likewise, but starts from what is known, which is much quicker if that is nearly the worst.
   *
   * @param known a witness of this box, such as {@link LevelSubproblem#worstWith} makes from any of
   *     its scenarios, and a bound that holds for it, which may be infinite
   */
  public static End worst(LevelSubproblem level, End known, Deadline deadline) {
    if (known.proven() || deadline.hasPassed()) {
      return known;
    }
    WorstCostSearch search = level.searchWorst(ENGINE);
    End improved = search.improve(known, deadline);
    return improved.proven() || deadline.hasPassed()
        ? improved
        : search.prove(improved, deadline, 1, end -> {});
  }
}
