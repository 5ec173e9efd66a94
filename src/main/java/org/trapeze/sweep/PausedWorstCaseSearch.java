package org.trapeze.sweep;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.WorstCostSearch;
import org.trapeze.result.End;

/** A level's search for its worst case between its turns. One thread uses it at a time. */
final class PausedWorstCaseSearch {
  private final LevelSubproblem subproblem;
  private @Nullable WorstCostSearch search;
  private boolean improved;
  private boolean exhausted;
  private Duration timeSpent = Duration.ZERO;

  PausedWorstCaseSearch(LevelSubproblem subproblem) {
    this.subproblem = subproblem;
  }

  /** Returns whether the level has had its first, modest effort. */
  boolean isImproved() {
    return improved;
  }

  /** Returns whether the search has ended unproven with time to spare. */
  boolean isExhausted() {
    return exhausted;
  }

  /** Returns the length of all turns so far. */
  Duration timeSpent() {
    return timeSpent;
  }

  /** Frees the search's memory. The next turn starts a new search. */
  void forget() {
    search = null;
  }

  End improve(Engine engine, End known, Deadline deadline) {
    improved = true;
    return turn(engine, paused -> paused.improve(known, deadline));
  }

  End prove(Engine engine, End known, Deadline deadline, int threads, Consumer<End> progress) {
    long start = System.nanoTime();
    End worst = turn(engine, paused -> paused.prove(known, deadline, threads, progress));
    timeSpent = timeSpent.plusNanos(System.nanoTime() - start);
    exhausted = !deadline.hasPassed();
    return worst;
  }

  /** A search that has thrown may have lost a branch, so it is never resumed. */
  private End turn(Engine engine, Function<WorstCostSearch, End> step) {
    WorstCostSearch current = search == null ? subproblem.searchWorst(engine) : search;
    search = null;
    End worst = step.apply(current);
    search = worst.proven() ? null : current;
    return worst;
  }
}
