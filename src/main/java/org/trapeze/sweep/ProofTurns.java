package org.trapeze.sweep;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.engine.milp.MilpEngine;

/**
 * Shares time and cores among the searches for unproven worst cases.
 *
 * <p>The searches take turns, the narrowest box first, so an easy level never waits long for a hard
 * one and every gap keeps closing. The turns do not depend on the time limit: a longer limit does
 * all that a shorter one does, and more. While there are levels enough, each core takes its own.
 * After that all cores work on one.
 */
final class ProofTurns {
  private static final Duration SHORTEST_TURN = Duration.ofMillis(250);

  /** A turn grows by one part in this many of the search's time, so that long steps can end. */
  private static final int GROWTH = 4;

  /** What a paused search may hold. */
  private static final long BYTES_PER_SEARCH = 16L << 20;

  /** Paused searches may hold a quarter of the heap, and no more than a usual sweep needs. */
  static final int MOST_SEARCHES =
      (int) Math.max(2, Math.min(24, Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_SEARCH));

  private final Engine engine;
  private final ProgressReporter reporter;
  private final Deadline deadline;

  /** The MILP's search has one thread and starts afresh each time, so it takes no turns. */
  private final boolean resumable;

  private final Queue<LevelState> notBegun;
  private final Queue<LevelState> paused = new ArrayDeque<>();

  /** The searches that are running or paused. */
  private int open;

  ProofTurns(
      List<LevelState> narrowestFirst,
      Engine engine,
      ProgressReporter reporter,
      Deadline deadline) {
    this.engine = engine;
    this.reporter = reporter;
    this.deadline = deadline;
    resumable = !(engine instanceof MilpEngine);
    notBegun = new ArrayDeque<>(narrowestFirst);
  }

  /** Returns when no search can go further, or the deadline passes. */
  void run(ParallelJobs jobs) {
    int cores = ParallelJobs.threads();
    reporter.begin(Progress.Stage.PROVING, notBegun.size());
    jobs.run(cores, core -> takeTurns(resumable ? cores : 1, 1));
    takeTurns(1, cores);
    deadline.throwIfCancelled();
  }

  /** Gives out turns on so many threads each, while at least so many searches are open. */
  private void takeTurns(int fewestOpen, int threads) {
    for (Optional<LevelState> next = take(fewestOpen); next.isPresent(); next = take(fewestOpen)) {
      LevelState level = next.get();
      level.prove(engine, endOfTurn(level), threads, reporter::update);
      if (putBack(level)) {
        reporter.update();
      } else {
        reporter.advance();
      }
    }
  }

  private synchronized Optional<LevelState> take(int fewestOpen) {
    for (; open < MOST_SEARCHES && !notBegun.isEmpty(); open++) {
      paused.add(notBegun.remove());
    }
    return open < fewestOpen || deadline.hasPassed()
        ? Optional.empty()
        : Optional.ofNullable(paused.poll());
  }

  /** Returns whether the level needs another turn. */
  private synchronized boolean putBack(LevelState level) {
    if (level.canProveMore()) {
      return paused.add(level);
    }
    open--;
    return false;
  }

  private synchronized Deadline endOfTurn(LevelState level) {
    Duration length = SHORTEST_TURN.plus(level.proof().timeSpent().dividedBy(GROWTH));
    return resumable && open > 1 && length.compareTo(deadline.remaining()) < 0
        ? Deadline.after(length, deadline::isCancelled)
        : deadline;
  }
}
