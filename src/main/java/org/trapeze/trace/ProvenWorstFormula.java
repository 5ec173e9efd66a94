package org.trapeze.trace;

import java.util.List;
import java.util.Optional;
import org.trapeze.engine.Deadline;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Circulation.Disjunct;
import org.trapeze.problem.Parameter;
import org.trapeze.trace.DualFeasibleTrees.Tree;
import org.trapeze.trace.UpperEnvelope.Stretch;

/**
 * Traces the worst cost with a proof that covers every level, where the problem allows one. In each
 * case it is the upper envelope of {@linkplain ParametricLp parametric linear programs}.
 */
final class ProvenWorstFormula {
  private ProvenWorstFormula() {}

  /**
   * Returns the pieces, or nothing if no such proof applies.
   *
   * @param high a box that has only the high costs, and is feasible at all of its levels
   */
  static Optional<List<Stretch>> of(LinearBox high, Deadline deadline) {
    return withCrispQuantities(high, deadline)
        .or(() -> withAmpleSupply(high, deadline))
        .or(() -> overAllBases(high, deadline))
        .filter(pieces -> covers(pieces, high.levels()));
  }

  /** A proof that misses some feasible level has gone wrong, and must not be stretched over it. */
  private static boolean covers(List<Stretch> pieces, LevelRange levels) {
    UpperEnvelope covered = new UpperEnvelope(levels);
    pieces.forEach(covered::add);
    return covered.firstGap().isEmpty();
  }

  /** If only the costs are fuzzy, the worst scenario is the one with the high costs. */
  private static Optional<List<Stretch>> withCrispQuantities(LinearBox box, Deadline deadline) {
    if (!Parameter.QUANTITIES.stream().flatMap(box::all).allMatch(LinearInterval::isPoint)) {
      return Optional.empty();
    }
    UpperEnvelope worst = new UpperEnvelope(box.levels());
    box.disjuncts()
        .forEach(disjunct -> ParametricLp.cheapest(disjunct, deadline).forEach(worst::add));
    return Optional.of(worst.stretches());
  }

  /**
   * If the least supplies and capacities can meet or pay for the greatest demands, with no negative
   * cost and no minimum, that scenario is the worst: more supply or less demand never makes a plan
   * more expensive.
   */
  private static Optional<List<Stretch>> withAmpleSupply(LinearBox box, Deadline deadline) {
    if ((box.rule() == BalanceRule.BALANCED && !box.has(Parameter.PENALTY))
        || box.has(Parameter.MINIMUM)
        || box.all(Parameter.COST).anyMatch(cost -> cost.high().at(box.levels().to()) < 0)) {
      return Optional.empty();
    }
    return Optional.of(ParametricLp.cheapest(box.tightest(), deadline))
        .filter(pieces -> !pieces.isEmpty());
  }

  /**
   * Every scenario of a table has an optimal plan on some dual feasible tree, and every plan on
   * such a tree is optimal in its scenario. So the worst cost is that of the most expensive plan on
   * any of them.
   */
  private static Optional<List<Stretch>> overAllBases(LinearBox box, Deadline deadline) {
    Box lowest = box.at(box.levels().from());
    if (!lowest.isTable()) {
      return Optional.empty();
    }
    UpperEnvelope worst = new UpperEnvelope(box.levels());
    for (Disjunct disjunct : lowest.disjuncts()) {
      LinearTable table = new LinearTable(box, disjunct);
      Optional<List<Tree>> trees = DualFeasibleTrees.of(table, deadline);
      if (trees.isEmpty()) {
        return Optional.empty();
      }
      for (Tree tree : trees.get()) {
        LinearBox negated = table.costliestOn(tree::has, tree.levels());
        ParametricLp.cheapest(negated, deadline).forEach(piece -> worst.add(piece.negated()));
      }
    }
    return Optional.of(worst.stretches());
  }
}
