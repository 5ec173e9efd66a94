package org.trapeze.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Witness;

/** Turns a level that was solved with negated profits as its costs back into profits. */
final class Profits {
  private Profits() {}

  static Level.Feasible fromCosts(Level.Feasible level) {
    Range cost = level.objective();
    return new Level.Feasible(
        level.alpha(),
        new Range(objective(cost.max()), objective(cost.min())),
        level.outerFlows(),
        level.exactFlows().map(Profits::flows));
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
    return witness.withCosts(witness.scenario().costs().negated());
  }
}
