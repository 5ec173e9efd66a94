package org.trapeze.sweep;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.Engine;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.engine.SpreadException;
import org.trapeze.result.EngineUse;
import org.trapeze.result.EngineUse.Confirmed;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;

/**
 * The order of the work on a sweep, and how its time is shared out. It does whatever the state
 * still lacks, so a later schedule goes on where an earlier one ended.
 *
 * <p>Every level first gets a witness and a bound for both ends, coarse to fine, whatever the time
 * limit. Then come the proofs, the outer flows, the exact flows and ojAlgo's check. Levels share
 * what they know only between stages, so that the number of threads cannot change a proven result.
 */
final class Schedule {
  /** The share of the remaining time for work that must leave room for flows or for proofs. */
  private static final double MOST = 0.75;

  /** The share for work that comes before the exact flows, which can use any amount of time. */
  private static final double HALF = 0.5;

  /** Less time than this is not worth another pass over the levels. */
  private static final Duration SHORTEST_PASS = Duration.ofMillis(20);

  /**
   * Another pass of proofs needs time for so many passes over the outer flows, which it may
   * outdate.
   */
  private static final int OUTER_FLOW_PASSES = 4;

  private final SweepState state;
  private final List<LevelState> chosen;
  private final Engine engine;
  private final Flows flows;
  private final ParallelJobs jobs;

  private final ProgressReporter reporter;

  /** The longest that a pass over the outer flows has taken. */
  private Duration outerFlowTime = Duration.ZERO;

  /** Prepares to work on some of the state's levels, which come coarse to fine. */
  Schedule(
      SweepState state,
      List<LevelState> chosen,
      @Nullable Consumer<Progress> listener,
      ParallelJobs jobs) {
    this.state = state;
    this.chosen = chosen;
    this.jobs = jobs;
    engine = state.engine();
    flows = state.flows();
    reporter = new ProgressReporter(state, listener);
  }

  /** Works through the stages up to the given one. */
  Result upTo(Stage last, Duration limit) {
    return outcome(
        limit,
        deadline -> {
          state.requireSolvable(deadline);
          List<Consumer<Deadline>> other = state.otherWork();
          jobs.run(other.size(), k -> other.get(k).accept(deadline));
          stage(
              Stage.BRACKETING,
              levels(LevelState::isUnsolved),
              (level, left) -> level.bracket(engine, deadline));
          if (last != Stage.BRACKETING) {
            boolean confirming = last.compareTo(Stage.CONFIRMING) >= 0;
            search(
                flows.hasExact() && last.compareTo(Stage.EXACT_FLOWS) >= 0,
                confirming && state.confirms() ? deadline.share(MOST) : deadline);
            if (confirming) {
              confirm(deadline);
            }
          }
        });
  }

  /** Has ojAlgo check the levels that are already solved. */
  Result confirmOnly(Duration limit) {
    return outcome(limit, this::confirm);
  }

  private Result outcome(Duration limit, Consumer<Deadline> work) {
    try {
      work.accept(Deadline.after(limit, jobs::isCancelled));
      return state.result(Result.Status.FINISHED);
    } catch (CancellationException e) {
      return state.result(Result.Status.STOPPED);
    } catch (SpreadException e) {
      throw e.named(state.problem()::nameOf);
    }
  }

  /**
   * The linear programs of all levels come before any MILP, so a short time limit still confirms
   * those.
   */
  private void confirm(Deadline deadline) {
    state
        .dueCrossCheck()
        .ifPresent(
            check -> {
              for (List<Confirmed> parts :
                  List.of(
                      List.of(Confirmed.BEST_CASES, Confirmed.WORST_SCENARIOS),
                      List.of(Confirmed.values()))) {
                stage(
                    Stage.CONFIRMING,
                    narrowestFirst(level -> !level.isUnsolved()),
                    (level, left) -> check.check(level, parts, deadline));
              }
              if (check.agreement() == EngineUse.Agreement.DISAGREED) {
                findFlows(flows.hasExact(), deadline);
              }
            });
  }

  /**
   * Proofs leave time for the flows, and get back what the flows do not use. They end a little
   * early, since a worse scenario would need its outer flows found again.
   */
  private void search(boolean exact, Deadline deadline) {
    do {
      prove(deadline.share(exact ? HALF : flows.hasOuter() ? MOST : 1));
      findFlows(exact, deadline);
    } while (!levels(LevelState::canProveMore).isEmpty()
        && deadline
                .remaining()
                .compareTo(SHORTEST_PASS.plus(outerFlowTime.multipliedBy(OUTER_FLOW_PASSES)))
            > 0);
  }

  private void prove(Deadline until) {
    List<LevelState> fresh = levels(level -> level.canProveMore() && !level.proof().isImproved());
    stage(
        Stage.PROVING,
        fresh,
        (level, left) -> {
          level.improve(engine, fairShare(until, left));
          if (fresh.size() > ProofTurns.MOST_SEARCHES) {
            level.proof().forget();
          }
        });
    if (!levels(LevelState::canProveMore).isEmpty()) {
      findOuterFlows(level -> !level.isUnproven(), until.share(1 - MOST));
      new ProofTurns(narrowestFirst(LevelState::canProveMore), engine, reporter, until).run(jobs);
      state.nest();
    }
  }

  private void findFlows(boolean exact, Deadline deadline) {
    findOuterFlows(level -> true, deadline.share(exact ? HALF : 1));
    while (exact && !deadline.hasPassed() && !levels(LevelState::canFindMoreExactFlows).isEmpty()) {
      Set<LevelState> between = state.betweenOthers();
      List<LevelState> open = narrowestFirst(LevelState::canFindMoreExactFlows);
      List<LevelState> later = open.stream().filter(between::contains).toList();
      findExactFlows(
          open.stream().filter(level -> !between.contains(level)).toList(), later.size(), deadline);
      state.shareExactFlows();
      findExactFlows(later, 0, deadline);
      findOuterFlows(level -> true, deadline);
    }
  }

  /** Leaves their share of the time to so many levels that come afterwards. */
  private void findExactFlows(List<LevelState> levels, int afterwards, Deadline deadline) {
    stage(
        Stage.EXACT_FLOWS,
        levels,
        (level, left) -> level.findExactFlows(engine, fairShare(deadline, left + afterwards)));
  }

  /** Proven outer flows also bound the exact ones, so either kind needs them. */
  private void findOuterFlows(Predicate<LevelState> ready, Deadline until) {
    Predicate<LevelState> wanted =
        level ->
            flows.hasOuter() || (flows.hasExact() && !level.isUnproven() && state.hasOuterFlows());
    long start = System.nanoTime();
    stage(
        Stage.OUTER_FLOWS,
        levels(ready.and(wanted).and(LevelState::canFindOuterFlows)),
        (level, left) -> level.findOuterFlows(engine, until));
    Duration taken = Duration.ofNanos(System.nanoTime() - start);
    outerFlowTime = taken.compareTo(outerFlowTime) > 0 ? taken : outerFlowTime;
  }

  private List<LevelState> levels(Predicate<LevelState> wanted) {
    return chosen.stream().filter(wanted).toList();
  }

  /** Narrow boxes are the easy ones. Taking them first proves most, and passes spare time on. */
  private List<LevelState> narrowestFirst(Predicate<LevelState> wanted) {
    return levels(wanted).stream().sorted(Comparator.comparingDouble(LevelState::width)).toList();
  }

  private static Deadline fairShare(Deadline stage, int levelsLeft) {
    return stage.share(Math.min(1, (double) ParallelJobs.threads() / levelsLeft));
  }

  /** Runs a step on each level, and tells it how many have not yet begun, itself included. */
  private void stage(Stage stage, List<LevelState> levels, BiConsumer<LevelState, Integer> step) {
    if (!levels.isEmpty()) {
      reporter.begin(stage, levels.size());
      jobs.run(
          levels.size(),
          index -> {
            step.accept(levels.get(index), levels.size() - index);
            reporter.advance();
          });
      state.nest();
    }
  }
}
