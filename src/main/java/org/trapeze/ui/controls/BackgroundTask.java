package org.trapeze.ui.controls;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own: a sweep, an analysis or an export. Its listeners are called on the
 * JavaFX thread, and so must its methods be.
 *
 * <p>The thread is never interrupted. The work polls whether it should stop, and then returns what
 * it has found so far.
 */
public final class BackgroundTask<T> extends Task<T> {
  /**
   * Work that reports its progress, from any thread, and returns soon after it is stopped.
   *
   * @param <P> a report of progress
   * @param <T> the result
   */
  @FunctionalInterface
  public interface Work<P, T> {
    T run(Consumer<P> progress, BooleanSupplier stopped);
  }

  private final String name;
  private final Function<BackgroundTask<T>, T> work;

  /** Completes when the thread has left the work, which an abandoned task does late. */
  private final CompletableFuture<Void> threadEnded = new CompletableFuture<>();

  private volatile boolean stopped;
  private Consumer<T> onSuccess = result -> {};
  private Consumer<Throwable> onFailure = failure -> {};

  /** Whether the listeners have heard the last of it. */
  private boolean silent;

  private BackgroundTask(String name, Function<BackgroundTask<T>, T> work) {
    this.name = name;
    this.work = work;
  }

  /** Returns a task that reports no progress. Its thread has the given name. */
  public static <T> BackgroundTask<T> of(String name, Function<BooleanSupplier, T> work) {
    return new BackgroundTask<>(name, task -> work.apply(() -> task.stopped));
  }

  /**
   * Returns a task that passes on its first report at once, and then its latest report at most once
   * in each interval. No report arrives after the result.
   */
  public static <P, T> BackgroundTask<T> reporting(
      String name, Work<P, T> work, Duration interval, Consumer<P> onProgress) {
    return new BackgroundTask<>(
        name, task -> work.run(task.new Throttle<>(interval, onProgress), () -> task.stopped));
  }

  /** Sets who gets the result, which a stopped task has too. */
  public BackgroundTask<T> onSuccess(Consumer<T> listener) {
    onSuccess = listener;
    return this;
  }

  /** Sets who gets what the work throws. */
  public BackgroundTask<T> onFailure(Consumer<Throwable> listener) {
    onFailure = listener;
    return this;
  }

  /** Starts the work. */
  public void start() {
    startAfter(null);
  }

  /** Starts the work once the earlier task, if there is one, has left its own. */
  public void startAfter(@Nullable BackgroundTask<?> earlier) {
    CompletableFuture<Void> turn =
        earlier == null ? CompletableFuture.completedFuture(null) : earlier.threadEnded;
    Thread thread =
        new Thread(
            () -> {
              turn.join();
              run();
              threadEnded.complete(null);
            },
            name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Asks the work to end. What it has found so far still arrives. */
  public void stop() {
    stopped = true;
  }

  /** Asks the work to end, and drops whatever it still reports. */
  public void abandon() {
    stopped = true;
    silent = true;
  }

  /** Says in a clause why work has failed. */
  public static String cause(Throwable failure) {
    return failure instanceof OutOfMemoryError
        ? "there is not enough memory"
        : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  @Override
  protected T call() {
    return work.apply(this);
  }

  @Override
  protected void succeeded() {
    tellEnd(() -> onSuccess.accept(getValue()));
  }

  @Override
  protected void failed() {
    tellEnd(() -> onFailure.accept(getException()));
  }

  private void tellEnd(Runnable listener) {
    if (!silent) {
      silent = true;
      listener.run();
    }
  }

  /** Takes reports from any thread. One that still waits gives way to the next. */
  private final class Throttle<P> implements Consumer<P> {
    private final AtomicReference<@Nullable P> waiting = new AtomicReference<>();
    private final PauseTransition pause;
    private final Consumer<P> listener;

    Throttle(Duration interval, Consumer<P> listener) {
      this.listener = listener;
      pause = new PauseTransition(javafx.util.Duration.millis((double) interval.toMillis()));
      pause.setOnFinished(event -> deliver());
    }

    @Override
    public void accept(P report) {
      if (waiting.getAndSet(report) == null) {
        Platform.runLater(this::deliver);
      }
    }

    private void deliver() {
      if (!silent && pause.getStatus() != Animation.Status.RUNNING) {
        P report = waiting.getAndSet(null);
        if (report != null) {
          pause.playFromStart();
          listener.accept(report);
        }
      }
    }
  }
}
