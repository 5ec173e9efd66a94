package org.trapeze.ui.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Renaming;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.TracedSweep;
import org.trapeze.ui.controls.BackgroundTask;

/**
 * One request's sweep over all its steps, with the latest that it has found. JavaFX thread only.
 */
final class SweepSession {
  private static final Duration REDRAW = Duration.ofMillis(80);
  private static final Duration REDRAW_OF_LARGE = Duration.ofMillis(400);

  final SweepRequest request;
  final SweepOptions options;
  private final TracedSweep sweep;

  private final LongSupplier nanoTime;
  private final Consumer<SweepSession> onChange;
  private @Nullable BackgroundTask<Result> task;

  /** The latest task in which ojAlgo checks the result. It never counts as running. */
  private @Nullable BackgroundTask<Result> confirmation;

  private boolean confirmed;
  private boolean improvable;
  private Optional<Result> result = Optional.empty();
  private Optional<Progress> progress = Optional.empty();
  private Optional<Throwable> failure = Optional.empty();
  private Duration spent = Duration.ZERO;
  private boolean interrupted;

  /** Takes a clock, and who hears of each new result and of the end of each step. */
  SweepSession(
      Problem problem,
      SweepOptions options,
      TracedSweep sweep,
      LongSupplier nanoTime,
      Consumer<SweepSession> onChange) {
    request = SweepRequest.of(problem, options);
    this.options = options;
    this.sweep = sweep;
    this.nanoTime = nanoTime;
    this.onChange = onChange;
  }

  /** Solves the levels, and then traces the curves between them. */
  void start() {
    run(sweep::run);
  }

  /** Goes on with all that is still open. */
  void resume(Duration limit) {
    run((progress, stopped) -> sweep.resume(limit, progress, stopped));
  }

  /** Goes on with one level. */
  void resume(Curve curve, double alpha, Duration limit) {
    run((progress, stopped) -> sweep.resume(curve, alpha, limit, progress, stopped));
  }

  /** Runs a step of the sweep in the background. */
  private void run(BackgroundTask.Work<Progress, Result> step) {
    long began = nanoTime.getAsLong();
    Optional<Result> before = result;
    failure = Optional.empty();
    interrupted = false;
    confirmed = false;
    stopConfirming();
    task =
        BackgroundTask.reporting(
                "sweep", step, request.isLarge() ? REDRAW_OF_LARGE : REDRAW, this::advance)
            .onSuccess(found -> end(began, Optional.of(found), Optional.empty()))
            // A step that fails leaves what the one before it had found.
            .onFailure(thrown -> end(began, before, Optional.of(thrown)));
    // A sweep serves one thread at a time.
    task.startAfter(confirmation);
    onChange.accept(this);
  }

  private void advance(Progress latest) {
    progress = Optional.of(latest);
    result = Optional.of(latest.result());
    onChange.accept(this);
  }

  private void end(long began, Optional<Result> found, Optional<Throwable> thrown) {
    task = null;
    progress = Optional.empty();
    spent = spent.plusNanos(nanoTime.getAsLong() - began);
    result = found;
    failure = thrown;
    improvable = result.isPresent() && sweep.isImprovable();
    onChange.accept(this);
  }

  /**
   * Has ojAlgo check a finished result in the background, unless it does so already or has done so.
   */
  void confirm() {
    if (!confirmed && !isRunning() && failure.isEmpty() && result.isPresent() && !wasStopped()) {
      confirmed = true;
      if (sweep.confirmsLater()) {
        startConfirming();
      }
    }
  }

  private void startConfirming() {
    BackgroundTask<Result> check = BackgroundTask.of("confirmation", sweep::confirm);
    check
        .onSuccess(
            checked -> {
              if (checked.status() == Result.Status.FINISHED) {
                result = Optional.of(checked);
                onChange.accept(this);
              }
            })
        .onFailure(
            thrown -> {
              // An answer that has failed a check must not stay on show.
              result = Optional.empty();
              failure = Optional.of(thrown);
              onChange.accept(this);
            })
        .startAfter(confirmation);
    confirmation = check;
  }

  /** Gives up a check whose answer has not arrived, so that it is made again when it is wanted. */
  private void stopConfirming() {
    if (confirmation != null && !hasAnswered(confirmation)) {
      confirmation.abandon();
      confirmed = false;
    }
  }

  private static boolean hasAnswered(BackgroundTask<?> task) {
    return task.getState() == Worker.State.SUCCEEDED || task.getState() == Worker.State.FAILED;
  }

  /** Ends the step as the user asked, and keeps what it has found. */
  void stop() {
    if (task != null) {
      task.stop();
    }
  }

  /** Ends the step because the table has changed. It should go on if the change is undone. */
  void interrupt() {
    interrupted = isRunning();
    stop();
    stopConfirming();
  }

  boolean isRunning() {
    return task != null;
  }

  boolean wasInterrupted() {
    return interrupted && wasStopped();
  }

  private boolean wasStopped() {
    return result.filter(found -> found.status() == Result.Status.STOPPED).isPresent();
  }

  /** Returns whether it has ended, and more time would add to its result. */
  boolean canImprove() {
    return !isRunning() && (wasStopped() || improvable);
  }

  Duration spent() {
    return spent;
  }

  /** Returns the latest result, with the names that the problem has now. */
  Optional<Result> resultFor(Problem named) {
    return result.map(
        found -> found.problem().equals(named) ? found : Renaming.apply(found, named));
  }

  boolean hasFailed() {
    return failure.isPresent();
  }

  /** Returns what the status bar says, given the latest result. */
  SweepStatus status(Optional<Result> shown) {
    if (failure.isPresent()) {
      return SweepStatus.failed(failure.get());
    }
    if (isRunning()) {
      return progress
          .map(now -> SweepStatus.of(now, shown.orElseThrow()))
          .orElse(SweepStatus.STARTING);
    }
    return SweepStatus.of(shown.orElseThrow(), spent, !canImprove());
  }
}
