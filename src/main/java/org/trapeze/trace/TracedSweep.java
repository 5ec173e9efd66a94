package org.trapeze.trace;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.trapeze.Internal;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Progress.Stage;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;

/**
 * Sweeps a problem and traces its curves within one time limit, and can be given more time later.
 * It serves one caller at a time.
 *
 * <p>The levels' objective and outer flows come first, then the objective's formulas, the levels'
 * exact flows, the flows' lines, and last the check by a second engine. Each step may take only a
 * share of the time that is left, and what it does not use goes to the later ones.
 */
@Internal
public class TracedSweep {
  /** The share of the time left that a step on the levels may take, unless it is the last. */
  private static final double MOST = 0.75;

  /** The share that tracing may take while the levels can still use more time. */
  private static final double HALF = 0.5;

  private final SweepOptions options;
  private final Sweep sweep;
  private final Tracer tracer;

  /** Whether ojAlgo's check is left to {@link #confirm}. */
  private boolean later;

  /**
   * Prepares the work, and does none yet.
   *
   * @param traced the flows that are traced as well as the objective
   * @param budget its read-outs become exact even where there is no formula
   */
  public TracedSweep(Problem problem, SweepOptions options, Flows traced, OptionalDouble budget) {
    this.options = options;
    sweep = new Sweep(problem, options);
    tracer = new Tracer(problem, options.balance(), traced, budget);
  }

  /**
   * Returns work that traces all its flows, and leaves ojAlgo's check to {@link #confirm}, so that
   * the answer can be shown first.
   */
  public static TracedSweep confirmingLater(Problem problem, SweepOptions options) {
    boolean wanted = options.engine() == EngineChoice.AUTO && SweepOptions.canConfirm(problem);
    TracedSweep traced =
        new TracedSweep(
            problem, options.withConfirmation(wanted), options.flows(), OptionalDouble.empty());
    traced.later = true;
    return traced;
  }

  /** Returns whether {@link #confirm} has a check to make. */
  public boolean confirmsLater() {
    return later && options.confirms();
  }

  /**
   * Has ojAlgo check what is known, within the options' time limit, and takes what it finds into
   * the formulas.
   */
  public Result confirm(BooleanSupplier cancelled) {
    Result checked = sweep.confirm(options.timeLimit(), cancelled);
    return outcome(
        checked.status() == Result.Status.FINISHED && tracer.catchUp(latest(), cancelled));
  }

  /** Works until all is done or the options' time limit passes. The arguments are a sweep's. */
  public Result run(Consumer<Progress> progress, BooleanSupplier cancelled) {
    return work(options.timeLimit(), progress, cancelled);
  }

  /** Goes on with all that is open, for at most so long. */
  public Result resume(Duration more, Consumer<Progress> progress, BooleanSupplier cancelled) {
    sweep.extendTimeLimit(more);
    return work(more, progress, cancelled);
  }

  /** Goes on with one level, for at most so long, and takes what it finds into the formulas. */
  public Result resume(
      Curve curve,
      double alpha,
      Duration more,
      Consumer<Progress> progress,
      BooleanSupplier cancelled) {
    sweep.extendTimeLimit(more);
    Result found = sweep.advance(curve, alpha, more, traced(progress), cancelled);
    return outcome(found.status() == Result.Status.FINISHED && tracer.catchUp(latest(), cancelled));
  }

  /** Returns whether more time would add something. */
  public boolean isImprovable() {
    return sweep.isImprovable() || tracer.hasWorkLeft(latest());
  }

  private Result work(Duration limit, Consumer<Progress> progress, BooleanSupplier cancelled) {
    Deadline all = Deadline.after(limit, cancelled);
    Consumer<Progress> traced = traced(progress);
    boolean ended =
        advance(Stage.OUTER_FLOWS, all.share(MOST), traced)
            && tracer.traceObjective(
                latest(),
                all.share(sweep.isImprovable() ? HALF : 1).remaining(),
                progress,
                cancelled)
            && advance(Stage.EXACT_FLOWS, all.share(MOST), traced)
            && tracer.traceAll(
                latest(),
                all.share(sweep.isImprovable() ? HALF : 1).remaining(),
                progress,
                cancelled)
            && advance(later ? Stage.EXACT_FLOWS : Stage.CONFIRMING, all, traced)
            && tracer.traceAll(latest(), all.remaining(), progress, cancelled);
    return outcome(ended);
  }

  private Result outcome(boolean ended) {
    Result.Status status = ended ? Result.Status.FINISHED : Result.Status.STOPPED;
    return tracer.attachTo(sweep.result(status), status);
  }

  /** Sweeps up to a stage, and returns whether that was not cancelled. */
  private boolean advance(Stage last, Deadline until, Consumer<Progress> progress) {
    return sweep.advance(last, until.remaining(), progress, until::isCancelled).status()
        == Result.Status.FINISHED;
  }

  /** Returns the levels so far. What a later step will find is pending, and no cause to warn. */
  private Result latest() {
    return sweep.result(Result.Status.RUNNING);
  }

  private Consumer<Progress> traced(Consumer<Progress> progress) {
    return report ->
        progress.accept(
            new Progress(
                report.stage(),
                report.done(),
                report.total(),
                tracer.attachTo(report.result(), Result.Status.RUNNING)));
  }
}
