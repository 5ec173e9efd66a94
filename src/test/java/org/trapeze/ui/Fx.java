package org.trapeze.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Runs a test's steps on the JavaFX thread. It waits for events and frames, and never for a time.
 */
public final class Fx {
  private static final int PATIENCE_SECONDS = 60;

  /** An event may queue another, as a key does on its way from the robot to the scene. */
  private static final int QUEUE_ROUNDS = 5;

  private static boolean started;

  private Fx() {}

  /** Returns what the work gives, and fails if it or any earlier event has thrown. */
  public static <T> T call(Callable<T> work) {
    try {
      if (!started) {
        FxToolkit.registerPrimaryStage();
        started = true;
      }
      return WaitForAsyncUtils.asyncFx(work).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  /** Runs the action, and the events that it queues. */
  public static void onFx(Runnable action) {
    call(Executors.callable(action));
    awaitEvents();
  }

  /** Waits until the events that are queued have run. */
  public static void awaitEvents() {
    for (int round = 0; round < QUEUE_ROUNDS; round++) {
      call(() -> true);
    }
  }

  /** Waits until the queued events have run, and what they changed has been laid out. */
  public static void awaitFrame() {
    inFrame(() -> {});
  }

  /** Runs the action at the start of a frame, and waits for the end of that frame. */
  public static void inFrame(Runnable action) {
    awaitEvents();
    CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
    Platform.runLater(
        () ->
            new AnimationTimer() {
              @Override
              public void handle(long now) {
                stop();
                action.run();
                Platform.runLater(() -> laidOut.complete(true));
              }
            }.start());
    laidOut.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    awaitEvents();
  }

  /** Waits until the condition holds on the JavaFX thread. */
  public static void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> call(condition));
  }
}
