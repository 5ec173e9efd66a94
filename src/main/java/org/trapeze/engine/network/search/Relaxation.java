package org.trapeze.engine.network.search;

import java.util.Optional;
import java.util.function.Function;

/**
 * The potentials that one node of a search tree still holds, with the state that bounds their cost.
 */
interface Relaxation {
  /** The bound of a node that holds no better scenario than the incumbent. */
  double CLOSED = Double.NEGATIVE_INFINITY;

  /** Returns a copy for a sibling. It serves the same task. */
  Relaxation copy();

  /**
   * A relaxation apart from any task.
   *
   * @param bytes the memory that it takes
   * @param resume gives the relaxation for a task that reports to an incumbent, as often as needed
   */
  record Saved(int bytes, Function<Incumbent, Relaxation> resume) {}

  /** Returns its state to be resumed later, if that is quicker than starting from the root. */
  Optional<Saved> save();

  /** Keeps only the potentials that meet the constraint. */
  void impose(Constraint constraint);

  /**
   * Returns a real cost that no scenario of the node exceeds, or {@link #CLOSED}. Scenarios that it
   * meets go to the task's incumbent.
   */
  double bound();

  /**
   * Returns how to divide the node that was just bounded. The side that holds looks the costlier.
   */
  Constraint split();
}
