package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.problem.Tolerance;

/** Checks what must hold between the levels of a curve, whatever the engines did at each. */
@Internal
public final class NestingCheck {
  private NestingCheck() {}

  /**
   * Refuses levels that contradict each other. The feasible ones must run from the lowest up
   * without a hole, and no witness may pass the bound of a lower level.
   *
   * @param levels in rising α
   * @param inner a scenario that counts and lies in the box of every level, if one is known
   */
  public static void require(List<Level> levels, Optional<Witness> inner) {
    boolean ended = false;
    Level.Feasible below = null;
    for (Level level : levels) {
      if (level instanceof Level.Feasible feasible) {
        Range range = feasible.objective();
        if (ended) {
          throw WitnessCheck.failure("a level has a plan although a lower one has none");
        }
        if (below != null
            && !(holds(below.objective(), range.min().witness())
                && holds(below.objective(), range.max().witness()))) {
          throw WitnessCheck.failure("the range of a level passes that of a lower one");
        }
        if (inner.filter(witness -> !holds(range, witness)).isPresent()) {
          throw WitnessCheck.failure("the most plausible scenario lies outside a level's range");
        }
        below = feasible;
      } else if (inner.isPresent()) {
        throw WitnessCheck.failure(
            "the most plausible scenario has a plan although a level has none");
      } else {
        ended = true;
      }
    }
  }

  /**
   * Returns whether the witness lies within the range's bounds. The tolerance is a share of the
   * costs that are paid, and not of their sum, in which they may cancel.
   */
  private static boolean holds(Range range, Witness witness) {
    double value = witness.objective();
    double beyond = Math.max(range.min().bound() - value, value - range.max().bound());
    return beyond <= 0
        || beyond
            <= 2
                * Tolerance.CHECK
                * (witness.scenario().ratio().isPresent()
                    ? value
                    : witness.size() + range.min().witness().size() + range.max().witness().size());
  }
}
