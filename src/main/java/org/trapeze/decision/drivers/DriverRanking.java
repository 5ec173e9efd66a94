package org.trapeze.decision.drivers;

import java.util.List;
import org.trapeze.Internal;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;

/**
 * The uncertain inputs of a problem, ranked by how much knowing each would narrow the range of the
 * objective at one level of µ.
 *
 * @param problem the problem
 * @param balance the rule that said which scenarios count
 * @param level the range with nothing fixed; an infeasible level has no drivers
 * @param drivers the single inputs that have been examined, the greatest narrowing first
 * @param groups all inputs of each kind, ranked likewise, where any is uncertain
 * @param unexamined how many uncertain inputs are missing from the drivers
 * @param status how far the work got
 */
public record DriverRanking(
    Problem problem,
    BalanceRule balance,
    Level level,
    List<Driver> drivers,
    List<Driver> groups,
    int unexamined,
    Result.Status status) {

  /** Copies the lists. */
  @Internal
  public DriverRanking {
    drivers = List.copyOf(drivers);
    groups = List.copyOf(groups);
  }
}
