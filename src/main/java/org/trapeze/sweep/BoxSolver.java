package org.trapeze.sweep;

import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;

/**
 * Solves one box, or one crisp scenario, on the network engine and the calling thread. All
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
    return new Level.Feasible(
        alpha, Profits.negatedIfProfit(problem, range.get()), Optional.empty(), Optional.empty());
  }

  /** Returns both ends, or nothing if no scenario counts. */
  public static Optional<Range> range(LevelSubproblem level, Deadline deadline) {
    return best(level, deadline).map(best -> new Range(best, worst(level, deadline)));
  }

  /** Returns the best case, or nothing if no scenario counts. */
  public static Optional<End> best(LevelSubproblem level, Deadline deadline) {
    return level.best(ENGINE, deadline);
  }

  /** Returns the cheapest scenario of a box with its plan, or nothing if no scenario counts. */
  public static Optional<Witness> cheapest(Box box, Deadline deadline) {
    return best(new CostSubproblem(box), deadline).map(End::witness);
  }

  /**
   * Returns the scenario with an optimal plan, or nothing if it has no plan. A profit is a profit
   * here.
   */
  public static Optional<Witness> optimum(
      Objective objective, Scenario scenario, Deadline deadline) {
    Optional<Witness> optimum =
        switch (objective) {
          case COST -> cheapest(Box.of(scenario), deadline);
          case PROFIT -> cheapest(Box.of(scenario).negated(), deadline);
          case RATIO -> CrispRatio.solve(scenario, deadline);
        };
    // The witness's quantities are the same numbers, and say how far the engine has rounded them.
    return optimum.map(
        witness -> new Witness(witness.scenario().withPricesOf(scenario), witness.plan()));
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
