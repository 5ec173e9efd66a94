package org.trapeze.sweep;

import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.NetworkEngine;
import org.trapeze.problem.Box;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Scenario;
import org.trapeze.result.End;
import org.trapeze.result.Witness;

/** Solves one crisp scenario on the network engine, and checks the answer. */
@Internal
public final class ScenarioSolver {
  private ScenarioSolver() {}

  /** Returns the scenario with an optimal plan, or nothing if it has no plan. */
  public static Optional<Witness> solve(Objective objective, Scenario scenario) {
    return solve(objective, scenario, Deadline.none());
  }

  /** Likewise, but throws {@code CancellationException} if the deadline is cancelled. */
  public static Optional<Witness> solve(Objective objective, Scenario scenario, Deadline deadline) {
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

  /** Returns the cheapest scenario of a box with its plan, or nothing if no scenario counts. */
  public static Optional<Witness> cheapest(Box box, Deadline deadline) {
    return new CostSubproblem(box).best(new NetworkEngine(), deadline).map(End::witness);
  }
}
