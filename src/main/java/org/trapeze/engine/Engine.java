package org.trapeze.engine;

import org.trapeze.problem.Box;
import org.trapeze.result.End;
import org.trapeze.result.Range;

/**
 * Answers questions about one box, always by minimising cost. Implementations are safe to call from
 * several threads, and give the same answer each time unless the deadline cuts them short.
 *
 * <p>Every method notices a cancellation within a few milliseconds. It then returns what it has, or
 * throws {@link java.util.concurrent.CancellationException}.
 */
public interface Engine {
  /** Returns the name by which results refer to this engine. */
  String name();

  /**
   * Returns the least optimal cost, under the low costs. This overruns the time limit if it must.
   */
  BestCost bestCost(Box box, Deadline deadline);

  /**
   * Quickly returns a witness and a valid bound for the greatest optimal cost, under the high
   * costs. Some scenario of the box must count. This overruns the time limit if it must.
   */
  End bracketWorstCost(Box box, Deadline deadline);

  /** Returns a search for the greatest optimal cost that has done no work yet. */
  WorstCostSearch searchWorstCost(Box box);

  /** Returns the paper's envelope (12) to (14) for the values of the cost's ends. */
  OuterFlowsAnswer findOuterFlows(Box box, Range cost, Deadline deadline);

  /** Widens the envelope by optimal plans, and closes its open ends, until the deadline. */
  void exactFlows(Box box, FlowEnvelope envelope, Deadline deadline);
}
