package org.trapeze.sweep;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress.Stage;

/**
 * Solves a problem at every level of its curves, on all cores.
 *
 * <pre>{@code
 * Result result = Sweep.run(problem, SweepOptions.defaults());
 * for (Level.Feasible level : result.feasibleLevels(Curve.MEMBERSHIP)) {
 *   System.out.println(level.alpha() + ": at worst " + level.objective().max().value());
 * }
 * }</pre>
 *
 * <p>The same problem and options give the same result, unless the time limit cuts a search short.
 */
public final class Sweep {
  private final SweepState state;

  /**
   * Prepares a sweep that can be paused and resumed, and does no work yet. It serves one caller at
   * a time.
   */
  @Internal
  public Sweep(Problem problem, SweepOptions options) {
    state = new SweepState(problem, problem.curves(), options);
  }

  /**
   * {@return the problem's curves}
   *
   * @throws InvalidProblemException if a ratio's denominator can reach 0, or the numbers span more
   *     than can be solved exactly
   */
  public static Result run(Problem problem, SweepOptions options) {
    return new Sweep(problem, options)
        .advance(Stage.CONFIRMING, options.timeLimit(), null, () -> false);
  }

  /**
   * {@return the problem's curves, or as much of them as was known when the sweep was cancelled}
   *
   * @param problem the problem
   * @param options the settings
   * @param progress called from the sweep's threads, one call at a time; it should return quickly
   * @param cancelled polled often, from any thread. Interrupting the calling thread also cancels.
   * @throws InvalidProblemException if a ratio's denominator can reach 0, or the numbers span more
   *     than can be solved exactly
   */
  public static Result run(
      Problem problem,
      SweepOptions options,
      Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    return new Sweep(problem, options)
        .advance(Stage.CONFIRMING, options.timeLimit(), progress, cancelled);
  }

  /**
   * Solves one more level of a result's curve, at any α, and leaves the result as it is. The level
   * starts from what its neighbours know, so it is nested between them even if it stays unproven.
   *
   * @param progress gets the level as it grows: its objective first, and then its flows
   * @return the level with the options' flows, engine and time limit, or nothing if cancelled
   */
  @Internal
  public static Optional<Level> extraLevel(
      Result result,
      Curve curve,
      double alpha,
      SweepOptions options,
      Consumer<Level> progress,
      BooleanSupplier cancelled) {
    SweepState state =
        new SweepState(
            result.problem(),
            List.of(curve),
            options.withAlphas(List.of(alpha)).withBalance(result.balance()));
    state.solveLevelsOnly();
    List<LevelState> levels = state.coarseToFine();
    Result solved =
        new Schedule(state, levels, null, new ParallelJobs(cancelled))
            .upTo(Stage.BRACKETING, options.timeLimit());
    if (solved.status() == Result.Status.FINISHED) {
      levels.forEach(level -> level.learnFrom(result.feasibleLevels(curve), alpha));
      Consumer<Progress> listener = report -> report.result().levels(curve).forEach(progress);
      solved =
          new Schedule(state, levels, listener, new ParallelJobs(cancelled))
              .upTo(Stage.EXACT_FLOWS, options.timeLimit());
    }
    return solved.status() == Result.Status.FINISHED
        ? solved.levels(curve).stream().findFirst()
        : Optional.empty();
  }

  /**
   * Works on all levels for at most so long, through the stages up to the given one. It goes on
   * where the last call ended or was cancelled, and keeps the searches' trees.
   */
  @Internal
  public Result advance(
      Stage last,
      Duration limit,
      @Nullable Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    return new Schedule(state, state.coarseToFine(), progress, new ParallelJobs(cancelled))
        .upTo(last, limit);
  }

  /** Works on one level alone, with every core, for at most so long. */
  @Internal
  public Result advance(
      Curve curve,
      double alpha,
      Duration limit,
      Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    return new Schedule(
            state,
            state.level(curve, alpha).stream().toList(),
            progress,
            new ParallelJobs(cancelled))
        .upTo(Stage.EXACT_FLOWS, limit);
  }

  /**
   * Has ojAlgo check what is known, for at most so long. It reports no progress, and leaves one
   * core to other work.
   */
  @Internal
  public Result confirm(Duration limit, BooleanSupplier cancelled) {
    ParallelJobs jobs = new ParallelJobs(Math.max(1, ParallelJobs.threads() - 1), cancelled);
    return new Schedule(state, state.coarseToFine(), null, jobs).confirmOnly(limit);
  }

  /** Adds to the time limit that the warnings name. */
  @Internal
  public void extendTimeLimit(Duration more) {
    state.extendTimeLimit(more);
  }

  /** Returns what is known now. The status decides why flows are missing, and what is warned of. */
  @Internal
  public Result result(Result.Status status) {
    return state.result(status);
  }

  /** Returns whether more time would add something. */
  @Internal
  public boolean isImprovable() {
    return state.isImprovable();
  }
}
