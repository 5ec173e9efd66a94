package org.trapeze.sweep;

import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Box;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/**
 * The search for the objective's range at one level. Everything here is minimised, so the best case
 * is the least value and the worst case the greatest.
 */
@Internal
public sealed interface LevelSubproblem permits CostSubproblem, RatioSubproblem {

  /** Returns the subproblem of one level. A profit becomes a negated cost. */
  static LevelSubproblem of(Problem problem, Curve curve, double alpha, BalanceRule rule) {
    Box box = CostSubproblem.withFewCostsStored(Box.cut(problem, curve, alpha, rule));
    return switch (problem.objective()) {
      case COST -> new CostSubproblem(box);
      case PROFIT -> new CostSubproblem(box.negated());
      case RATIO -> RatioSubproblem.of(box, problem.ratio().orElseThrow(), curve, alpha);
    };
  }

  /** Returns the subproblem of one scenario whose objective is minimised. */
  static LevelSubproblem of(Scenario scenario) {
    Box box = Box.of(scenario);
    return scenario
        .ratio()
        .map(terms -> new CrispRatio(scenario.costs(), terms))
        .<LevelSubproblem>map(ratio -> new RatioSubproblem(box, ratio, ratio))
        .orElseGet(() -> new CostSubproblem(box));
  }

  Box box();

  /** Returns the checked best case, or nothing if no scenario counts. */
  Optional<End> best(Engine engine, Deadline deadline);

  /** Returns a checked witness and a bound for the worst case. */
  End bracketWorst(Engine engine, Deadline deadline);

  /** Returns a search for the worst case that has done no work yet. All its ends are checked. */
  WorstCostSearch searchWorst(Engine engine);

  /** Solves the scenario's quantities under this level's worst costs. */
  Witness worstWith(Scenario quantities);
}
