package org.trapeze.result;

import java.util.List;
import java.util.Optional;
import org.trapeze.Internal;

/**
 * Which engines worked on a result. Each is named {@code "network"} or {@code "milp"}.
 *
 * @param ran the engines in the order in which they began
 * @param flows the engine whose flows the result holds; absent if it holds none
 * @param agreement what came of comparing the engines' answers
 * @param confirmed what the second engine has found too, at every level
 */
public record EngineUse(
    List<String> ran, Optional<String> flows, Agreement agreement, List<Confirmed> confirmed) {
  /** What came of solving the same levels on two engines. */
  public enum Agreement {
    /** Only one engine ran. */
    NOT_COMPARED,
    /** The second engine has confirmed all that it was given, which {@link #confirmed} lists. */
    AGREED,
    /** No difference was found, but the second engine has not proven all of its answers. */
    INCOMPLETE,
    /** Some answers differed. A warning says which, and what was done about it. */
    DISAGREED
  }

  /** What ojAlgo can confirm. Later releases may add constants. */
  public enum Confirmed {
    /** The best case, or that the level is infeasible, as a linear program. */
    BEST_CASES,
    /** The optimum of the scenario behind the worst case, as a linear program. */
    WORST_SCENARIOS,
    /** That no scenario is worse, as a mixed-integer program. */
    WORST_CASES,
    /** The outer flows, as linear programs. */
    OUTER_FLOWS
  }

  /** Copies the lists. */
  @Internal
  public EngineUse {
    ran = List.copyOf(ran);
    confirmed = List.copyOf(confirmed);
  }
}
