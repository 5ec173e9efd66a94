package org.trapeze.trace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.engine.ParallelJobs;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.sweep.BoxSolver;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.LevelSubproblem;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Progress.Stage;
import org.trapeze.sweep.ReportPace;
import org.trapeze.sweep.SweepOptions;

/**
 * Traces the curves of a result between its levels, on all cores. That gives formulas for the best
 * and the worst cost, lines for the flows, and exact read-outs.
 *
 * <pre>{@code
 * Result traced = Tracer.trace(Sweep.run(problem, options), options);
 * for (Piece piece : traced.trace(Curve.MEMBERSHIP).orElseThrow().max().pieces()) {
 *   System.out.println("up to " + piece.to() + ": " + piece.c0() + ", " + piece.c1() + ", " + piece.c2());
 * }
 * }</pre>
 *
 * <p>Of the options, only the flows and the time limit count. The same result and options give the
 * same trace, unless the time limit cuts it short.
 */
public final class Tracer {
  private static final String OUT_OF_TIME =
      "the curves are not fully traced between the levels: the time limit left no room for it";
  private static final String IMPRECISE =
      "the curves are not fully traced between the levels: the numbers lie too far apart for the engine's precision";
  private static final Duration CATCHING_UP = Duration.ofMillis(200);
  private static final Duration BETWEEN_REPORTS = Duration.ofMillis(50);

  /** The share of the time that the outer flows may take before the exact ones get their turn. */
  private static final double FIRST_SHARE = 0.5;

  private final Map<Curve, CurveTracer> curves = new EnumMap<>(Curve.class);
  private final ReportPace pace = new ReportPace(Duration.ZERO);

  /** The traces as they were after some round. A large one takes too long to make after a Stop. */
  private volatile Map<Curve, Trace> traces = Map.of();

  private boolean stale;

  /**
   * Prepares tracing that can be paused and resumed. The read-outs of the budget become exact even
   * where there is no formula.
   */
  Tracer(Problem problem, BalanceRule rule, Flows asked, OptionalDouble budget) {
    Flows flows = asked.definedFor(problem);
    for (Curve curve : problem.curves()) {
      curves.put(curve, new CurveTracer(problem, curve, rule, flows, budget));
    }
  }

  /** {@return the result with its traces, and its levels as they were} */
  public static Result trace(Result result, SweepOptions options) {
    return trace(result, options, progress -> {}, () -> false);
  }

  /**
   * {@return the result with as much as had been traced when the work ended or was cancelled}
   *
   * @param result what a sweep has found
   * @param options the flows to trace, and the time for all of the tracing
   * @param progress called from the tracer's threads, one call at a time; it should return quickly
   * @param cancelled polled often, from any thread. Interrupting the calling thread also cancels.
   */
  public static Result trace(
      Result result, SweepOptions options, Consumer<Progress> progress, BooleanSupplier cancelled) {
    return trace(result, options, OptionalDouble.empty(), progress, cancelled);
  }

  /** Likewise, and makes the read-outs of this budget exact even where there is no formula. */
  @Internal
  public static Result trace(
      Result result,
      SweepOptions options,
      OptionalDouble budget,
      Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    Tracer tracer = new Tracer(result.problem(), result.balance(), options.flows(), budget);
    boolean ended = tracer.traceAll(result, options.timeLimit(), progress, cancelled);
    return tracer.attachTo(result, ended ? result.status() : Result.Status.STOPPED);
  }

  /**
   * Returns the highest level at which some scenario counts and has a plan, by bisection. It is
   * absent if there is none, or the deadline has passed. It throws if a level cannot be held.
   */
  @Internal
  public static OptionalDouble height(
      Problem problem, Curve curve, BalanceRule rule, Deadline deadline) {
    DoublePredicate isFeasible =
        alpha ->
            BoxSolver.cheapest(LevelSubproblem.of(problem, curve, alpha, rule).box(), deadline)
                .isPresent();

    double feasible = 0;
    double infeasible = problem.height(curve);
    if (isFeasible.test(infeasible)) {
      return OptionalDouble.of(infeasible);
    }
    if (!isFeasible.test(0)) {
      return OptionalDouble.empty();
    }
    for (LevelRange gap = new LevelRange(feasible, infeasible);
        gap.isWorthSolving();
        gap = new LevelRange(feasible, infeasible)) {
      if (deadline.hasPassed()) {
        return OptionalDouble.empty();
      }
      double middle = gap.genericMiddle();
      if (isFeasible.test(middle)) {
        feasible = middle;
      } else {
        infeasible = middle;
      }
    }
    double simplest =
        SimpleLevels.simplestFrom(Math.max(0, feasible - LevelRange.RESOLUTION), infeasible);
    return OptionalDouble.of(isFeasible.test(simplest) ? simplest : feasible);
  }

  /** Takes a level's new witness into the formulas, and returns whether that was not cancelled. */
  boolean catchUp(Result result, BooleanSupplier cancelled) {
    return traces.isEmpty() || traceObjective(result, CATCHING_UP, progress -> {}, cancelled);
  }

  /** Traces the objective, and returns whether that was not cancelled. */
  boolean traceObjective(
      Result result, Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
    return new Session(result, limit, progress, cancelled)
        .run(session -> session.rounds(Stage.TRACING_OBJECTIVE, CurveTracer::objectiveJobs, 1));
  }

  /** Traces all that is left, and returns whether that was not cancelled. */
  boolean traceAll(
      Result result, Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
    return new Session(result, limit, progress, cancelled)
        .run(
            session -> {
              session.rounds(Stage.TRACING_OBJECTIVE, CurveTracer::objectiveJobs, 1);
              session.rounds(Stage.TRACING_FLOWS, CurveTracer::outerFlowJobs, FIRST_SHARE);
              session.rounds(Stage.TRACING_FLOWS, CurveTracer::exactFlowJobs, 1);
              session.rounds(Stage.TRACING_FLOWS, CurveTracer::outerFlowJobs, 1);
            });
  }

  /** Returns whether more time would add something. */
  boolean hasWorkLeft(Result result) {
    return curves.values().stream().anyMatch(curve -> curve.hasWorkLeft(result));
  }

  /** Returns the result with the traces, and once it is finished with what they lack. */
  Result attachTo(Result result, Result.Status status) {
    Map<Curve, Trace> labelled = new EnumMap<>(Curve.class);
    traces.forEach((curve, trace) -> labelled.put(curve, trace.interruptedBy(Omission.of(status))));
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.removeAll(List.of(OUT_OF_TIME, IMPRECISE));
    if (status == Result.Status.FINISHED && hasWorkLeft(result)) {
      warnings.add(OUT_OF_TIME);
    }
    if (status == Result.Status.FINISHED
        && curves.values().stream().anyMatch(curve -> curve.isImprecise(result))) {
      warnings.add(IMPRECISE);
    }
    return new Result(
        result.problem(),
        result.balance(),
        result.engine(),
        result.curves(),
        warnings,
        status,
        result.engines(),
        labelled,
        result.shortfalls());
  }

  /** One stretch of work, until its time limit. */
  private final class Session {
    private final Result result;
    private final Consumer<Progress> progress;
    private final ParallelJobs jobs;
    private final Deadline deadline;
    private int done;
    private final ReportPace reports = new ReportPace(BETWEEN_REPORTS);

    Session(Result result, Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
      this.result = result;
      this.progress = progress;
      jobs = new ParallelJobs(cancelled);
      deadline = Deadline.after(limit, jobs::isCancelled);
    }

    boolean run(Consumer<Session> work) {
      try {
        work.accept(this);
        refresh();
        return true;
      } catch (CancellationException e) {
        return false;
      }
    }

    /** Runs rounds until there are none left, or they have had their share of the time. */
    void rounds(
        Stage stage, BiFunction<CurveTracer, Result, List<Consumer<Deadline>>> next, double share) {
      Deadline until = deadline.share(share);
      while (!until.hasPassed()) {
        List<Consumer<Deadline>> round =
            interleaved(curves.values().stream().map(curve -> next.apply(curve, result)).toList());
        if (round.isEmpty()) {
          break;
        }
        done = 0;
        stale = true;
        jobs.run(
            round.size(),
            index -> {
              round.get(index).accept(until);
              advance(stage, round.size());
            });
        if (pace.isDue()) {
          refresh();
        }
      }
      deadline.throwIfCancelled();
      if (stage == Stage.TRACING_OBJECTIVE) {
        refresh();
      }
    }

    /** Takes the curves' jobs in turn, so that a time limit does not leave one curve without. */
    private List<Consumer<Deadline>> interleaved(List<List<Consumer<Deadline>>> lists) {
      List<Consumer<Deadline>> all = new ArrayList<>();
      for (int k = 0, total = lists.stream().mapToInt(List::size).sum(); all.size() < total; k++) {
        for (List<Consumer<Deadline>> list : lists) {
          if (k < list.size()) {
            all.add(list.get(k));
          }
        }
      }
      return all;
    }

    private synchronized void advance(Stage stage, int total) {
      done++;
      if (reports.isDue()) {
        Result soFar = reports.timed(() -> attachTo(result, Result.Status.RUNNING));
        progress.accept(new Progress(stage, done, total, soFar));
      }
    }

    private void refresh() {
      if (stale) {
        traces = pace.timed(this::currentTraces);
        stale = false;
      }
    }

    private Map<Curve, Trace> currentTraces() {
      Map<Curve, Trace> current = new EnumMap<>(Curve.class);
      curves.forEach(
          (curve, tracer) ->
              tracer.trace(result, deadline).ifPresent(trace -> current.put(curve, trace)));
      return current;
    }
  }
}
