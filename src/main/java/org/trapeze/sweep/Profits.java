package org.trapeze.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.trapeze.Internal;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;

/** Turns a level that was solved with negated profits as its costs back into profits. */
@Internal
public final class Profits {
  private Profits() {}

  /**
   * Turns the range of a negated profit into that of the profit, or back. A cost or a ratio stays
   * as it is.
   */
  public static Range negatedIfProfit(Problem problem, Range range) {
    return problem.objective().isMaximised() ? fromCosts(range) : range;
  }

  private static Range fromCosts(Range cost) {
    return new Range(objective(cost.max()), objective(cost.min()));
  }

  /** Returns the level with its objective and all its witnesses in terms of profit. */
  static Level.Feasible fromCosts(Level.Feasible level) {
    return new Level.Feasible(
        level.alpha(),
        fromCosts(level.objective()),
        level.outerFlows(),
        level.exactFlows().map(Profits::flows),
        level.outerFlowsOmission(),
        level.exactFlowsOmission());
  }

  private static End objective(End cost) {
    return new End(-cost.value(), -cost.bound(), witness(cost.witness()));
  }

  private static ExactFlows flows(ExactFlows flows) {
    Map<Witness, Witness> shared = new HashMap<>();
    UnaryOperator<End> turned =
        end ->
            new End(
                end.value(), end.bound(), shared.computeIfAbsent(end.witness(), Profits::witness));
    return flows.map(
        (route, range) -> new Range(turned.apply(range.min()), turned.apply(range.max())));
  }

  private static Witness witness(Witness witness) {
    return new Witness(witness.scenario().negated(), witness.plan());
  }
}
