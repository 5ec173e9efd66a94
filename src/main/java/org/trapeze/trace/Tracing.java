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
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.ParallelJobs;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Progress.Stage;
import org.trapeze.sweep.ReportPace;

/** Runs the rounds of all curves of one problem on every core. It can be paused and resumed. */
final class Tracing {
  private static final String OUT_OF_TIME =
      "the curves are not fully traced between the levels: the time limit left no room for it";
  private static final String IMPRECISE =
      "the curves are not fully traced between the levels: the numbers lie too far apart for the engine's precision";
  private static final Duration CATCHING_UP = Duration.ofMillis(200);
  private static final long NANOS_PER_REPORT = 50_000_000;

  private final Map<Curve, CurveTracer> curves = new EnumMap<>(Curve.class);
  private final ReportPace pace = new ReportPace();

  /** The traces as they were after some round. A large one takes too long to make after a Stop. */
  private volatile Map<Curve, Trace> traces = Map.of();

  private boolean stale;

  Tracing(Problem problem, BalanceRule rule, Flows asked, OptionalDouble budget) {
    Flows flows = asked.definedFor(problem);
    for (Curve curve : problem.curves()) {
      curves.put(curve, new CurveTracer(problem, curve, rule, flows, budget));
    }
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
              session.rounds(Stage.TRACING_FLOWS, CurveTracer::outerFlowJobs, 0.5);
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
    private long nextReport = System.nanoTime();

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
      if (System.nanoTime() - nextReport >= 0) {
        nextReport = System.nanoTime() + NANOS_PER_REPORT;
        progress.accept(new Progress(stage, done, total, attachTo(result, Result.Status.RUNNING)));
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
