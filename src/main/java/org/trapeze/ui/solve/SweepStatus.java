package org.trapeze.ui.solve;

import static org.trapeze.wording.Numerals.SCREEN;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.result.End;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Result;
import org.trapeze.sweep.Progress;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.wording.Sentence;

/**
 * What the status bar says about the sweep.
 *
 * @param text one line for the user
 * @param running whether a sweep is at work, and so can be stopped
 * @param fraction how far its stage has come, from 0 to 1
 * @param engines which engines ran, if any has
 * @param warnings the result's warnings
 */
record SweepStatus(
    String text,
    boolean running,
    double fraction,
    Optional<EngineUse> engines,
    List<String> warnings) {
  static final SweepStatus STARTING =
      new SweepStatus("Solving…", true, 0, Optional.empty(), List.of());

  static SweepStatus idle(String text) {
    return new SweepStatus(text, false, 0, Optional.empty(), List.of());
  }

  static SweepStatus of(Progress progress, Result result) {
    return new SweepStatus(
        activity(progress),
        true,
        (double) progress.done() / Math.max(1, progress.total()),
        Optional.of(result.engines()),
        result.warnings());
  }

  static SweepStatus of(Result result, Duration taken, boolean complete) {
    String time =
        Decimals.rounded(Math.max(1, taken.toMillis()) / 1000.0, taken.toSeconds() < 100 ? 2 : 4)
            + " s";
    String text =
        result.status() == Result.Status.STOPPED
            ? "Stopped after " + time + ", incomplete"
            : (complete && result.warnings().isEmpty() ? "Solved in " : "Finished in ") + time;
    return new SweepStatus(
        text + widestGap(result), false, 1, Optional.of(result.engines()), result.warnings());
  }

  static SweepStatus failed(Throwable failure) {
    if (failure instanceof InvalidProblemException) {
      return idle(Sentence.of(String.valueOf(failure.getMessage())));
    }
    return idle(
        failure instanceof OutOfMemoryError
            ? "The sweep ran out of memory. Try fewer levels, or no flows."
            : "The sweep failed: " + BackgroundTask.cause(failure));
  }

  /** Says what is still to come, in a planner's words. */
  private static String activity(Progress progress) {
    return switch (progress.stage()) {
      case BRACKETING, CONFIRMING -> "Solving…";
      case PROVING -> "Solving" + widestGap(progress.result()) + "…";
      case TRACING_OBJECTIVE -> "Refining the curve…";
      case OUTER_FLOWS, EXACT_FLOWS, TRACING_FLOWS -> "Working out the routes…";
    };
  }

  private static String widestGap(Result result) {
    return result.allFeasibleLevels().stream()
        .flatMap(level -> Stream.of(level.objective().min(), level.objective().max()))
        .filter(end -> !end.proven())
        .max(Comparator.comparingDouble(End::gap))
        .map(end -> "; an end may still be off by " + SCREEN.gap(end))
        .orElse("");
  }
}
