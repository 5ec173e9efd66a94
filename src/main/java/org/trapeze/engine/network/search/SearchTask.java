package org.trapeze.engine.network.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.network.simplex.WholePlan;

/**
 * A few milliseconds of search in one part. What it finds depends only on what it was given, and
 * not on the thread or on other tasks. If it is interrupted, it leaves nothing and can be run
 * again.
 */
final class SearchTask {

  /** A climb costs about as much as so many nodes. */
  private static final int NODES_PER_CLIMB = 4;

  private record Outcome(Optional<WholePlan> plan, List<Branch> open, int nodes) {}

  private final Subnetwork part;
  private final double toBeat;
  private final Function<Incumbent, Outcome> work;
  private volatile @Nullable Outcome outcome;

  private SearchTask(Subnetwork part, double toBeat, Function<Incumbent, Outcome> work) {
    this.part = part;
    this.toBeat = toBeat;
    this.work = work;
  }

  /**
   * Dives below a branch. With forbidden routes few nodes yield a scenario, so it climbs to one at
   * the root.
   */
  static SearchTask dive(
      Subnetwork part, Branch branch, double toBeat, SearchLimits limits, boolean focused) {
    return new SearchTask(
        part,
        toBeat,
        incumbent -> {
          if (branch.isRoot() && !incumbent.network.isComplete()) {
            new HillClimbing(incumbent).fromScenario(part.scenario());
          }
          Dive dive = new Dive(branch, part::root, incumbent);
          List<Branch> open = dive.run(limits.taskNodes(incumbent.network), focused);
          return new Outcome(incumbent.plan(), open, dive.nodes());
        });
  }

  /** Looks for a costlier scenario by local search. */
  static SearchTask explore(Subnetwork part, SearchLimits limits, long seed) {
    return new SearchTask(
        part,
        part.cost,
        incumbent -> {
          new IteratedLocalSearch(incumbent, seed)
              .run(part.scenario(), limits.taskNodes(incumbent.network) / NODES_PER_CLIMB);
          return new Outcome(incumbent.plan(), List.of(), limits.taskNodes(incumbent.network));
        });
  }

  boolean isDone() {
    return outcome != null;
  }

  /** Does the work, unless it is done or the deadline passes first. */
  void run(Deadline deadline) {
    if (isDone() || deadline.hasPassed()) {
      return;
    }
    try {
      Outcome reached =
          work.apply(
              new Incumbent(part.network(), toBeat, Deadline.onCancelling(deadline::hasPassed)));
      // A climb stops early at the deadline, and would then depend on the clock.
      outcome = deadline.hasPassed() ? null : reached;
    } catch (CancellationException interrupted) {
      outcome = null;
    }
  }

  /**
   * Gives the part what the finished task has found, and returns how many nodes that took.
   *
   * @param room whether there is memory for more branches that wait by their bounds
   * @param saving whether there is memory for their relaxations too
   */
  int deliver(boolean room, boolean saving) {
    Outcome found = Objects.requireNonNull(outcome);
    found.plan.ifPresent(part::offer);
    found.open.forEach(branch -> part.add(saving ? branch : branch.unsaved(), room));
    return found.nodes;
  }
}
