package org.trapeze.result;

import java.util.Optional;
import org.trapeze.Internal;

/** What one curve reports at one level. */
public sealed interface Level {
  /** {@return the level, from 0 to 1} */
  double alpha();

  /**
   * A level at which some scenario counts.
   *
   * @param alpha the level
   * @param objective the range of the optimal cost, profit or ratio
   * @param outerFlows absent unless asked for and finished in time
   * @param exactFlows absent unless asked for and begun in time
   */
  record Feasible(
      double alpha,
      Range objective,
      Optional<OuterFlows> outerFlows,
      Optional<ExactFlows> exactFlows)
      implements Level {
    /** Takes the parts as they are. */
    @Internal
    public Feasible {}
  }

  /**
   * A level at which no scenario counts. The curve ends below it.
   *
   * @param alpha the level
   * @param cause why, in words for the user and with no full stop
   */
  record Infeasible(double alpha, String cause) implements Level {
    /** Takes the parts as they are. */
    @Internal
    public Infeasible {}
  }
}
