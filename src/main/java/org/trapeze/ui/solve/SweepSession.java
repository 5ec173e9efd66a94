package org.trapeze.ui.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.sweep.Renaming;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.controls.Throttle;

/**
 * One request's sweep over all its steps, with the latest that it has found. JavaFX thread only.
 */
final class SweepSession {
  private static final Duration REDRAW = Duration.ofMillis(80);
  private static final Duration REDRAW_OF_LARGE = Duration.ofMillis(400);

  final SweepRequest request;
  final SweepOptions options;
  final SweepSteps steps;

  private final Consumer<SweepSession> onChange;
  private @Nullable SweepTask task;

  /** The latest task in which ojAlgo checks the result. It never counts as running. */
  private @Nullable SweepTask confirmation;

  private boolean confirmed;
  private boolean improvable;
  private Optional<Result> result = Optional.empty();
  private Optional<Progress> progress = Optional.empty();
  private Optional<Throwable> failure = Optional.empty();
  private Duration spent = Duration.ZERO;
  private boolean interrupted;

  /** Takes who hears of each new result, and of the end of each step. */
  SweepSession(
      Problem problem, SweepOptions options, SweepSteps steps, Consumer<SweepSession> onChange) {
    request = SweepRequest.of(problem, options);
    this.options = options;
    this.steps = steps;
    this.onChange = onChange;
  }

  /** Runs a step of the sweep in the background. */
  void run(SweepSteps.Step step) {
    Throttle<Progress> updates =
        new Throttle<>(
            request.isLarge() ? REDRAW_OF_LARGE : REDRAW,
            latest -> {
              progress = Optional.of(latest);
              result = Optional.of(latest.result());
              onChange.accept(this);
            });
    SweepTask started = new SweepTask(step, updates::offer);
    long began = System.nanoTime();
    Optional<Result> before = result;
    failure = Optional.empty();
    Runnable end =
        () -> {
          updates.close();
          task = null;
          progress = Optional.empty();
          spent = spent.plusNanos(System.nanoTime() - began);
          // A step that fails leaves what the one before it had found.
          result = Optional.ofNullable(started.getValue()).or(() -> before);
          failure = Optional.ofNullable(started.getException());
          improvable = result.isPresent() && steps.isImprovable();
          onChange.accept(this);
        };
    started.setOnSucceeded(event -> end.run());
    started.setOnFailed(event -> end.run());
    interrupted = false;
    task = started;
    confirmed = false;
    stopConfirming();
    started.startAfter(confirmation);
    onChange.accept(this);
  }

  /**
   * Has ojAlgo check a finished result in the background, unless it does so already or has done so.
   */
  void confirm() {
    if (!confirmed && !isRunning() && failure.isEmpty() && result.isPresent() && !wasStopped()) {
      confirmed = true;
      steps.confirm().ifPresent(this::confirm);
    }
  }

  private void confirm(SweepSteps.Step step) {
    SweepTask started = new SweepTask(step, progress -> {});
    Runnable end =
        () -> {
          Optional<Result> checked =
              Optional.ofNullable(started.getValue())
                  .filter(found -> found.status() == Result.Status.FINISHED);
          if (started.equals(confirmation)
              && confirmed
              && !isRunning()
              && (checked.isPresent() || started.getException() != null)) {
            // An answer that has failed a check must not stay on show.
            result = checked;
            failure = Optional.ofNullable(started.getException());
            onChange.accept(this);
          }
        };
    started.setOnSucceeded(event -> end.run());
    started.setOnFailed(event -> end.run());
    started.startAfter(confirmation);
    confirmation = started;
  }

  private void stopConfirming() {
    if (confirmation != null && !confirmation.isDone()) {
      confirmation.stop();
      confirmed = false;
    }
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
