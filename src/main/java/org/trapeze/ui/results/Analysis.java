package org.trapeze.ui.results;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.RecentValues;
import org.trapeze.wording.Sentence;

/**
 * A further computation on the problem in view, such as the comparison of methods. It starts in the
 * background once its view is opened, goes on when that is left, and ends when its input changes.
 * Its value always belongs to the present input. A finished value comes back with its input.
 *
 * @param <I> all that decides its value
 * @param <T> its value, which may arrive in parts
 */
final class Analysis<I, T> {
  private static final Duration REDRAW = Duration.ofMillis(150);

  /** How far it has come. */
  enum Phase {
    WAITING,
    RUNNING,
    STOPPED,
    /** It ended by itself, but its time limit left something open. */
    TIMED_OUT,
    FINISHED,
    FAILED
  }

  /**
   * What is known at one moment.
   *
   * @param failure the cause, if it has failed
   */
  record State<T>(Phase phase, Optional<T> value, String failure) {
    State(Phase phase, Optional<T> value) {
      this(phase, value, "");
    }

    boolean isRunning() {
      return phase == Phase.RUNNING;
    }

    /** Returns whether it ended before it was done. */
    boolean wasCutShort() {
      return phase == Phase.STOPPED || phase == Phase.TIMED_OUT || phase == Phase.FAILED;
    }

    /** Says why it is not done: it was stopped, it failed, or it is at the given activity. */
    String describe(String activity) {
      return switch (phase) {
        case WAITING, TIMED_OUT, FINISHED -> "";
        case RUNNING -> activity;
        case STOPPED -> "Stopped.";
        case FAILED -> Sentence.of("it failed: " + failure);
      };
    }
  }

  /** What it finds, in words for the status bar, such as "the drivers". */
  final String name;

  private final ObservableValue<Optional<I>> input;
  private final ObservableValue<Boolean> wanted;
  private final Function<I, BackgroundTask.Work<T, T>> work;

  private final RecentValues<I, State<T>> kept = new RecentValues<>();
  private final State<T> waiting = new State<>(Phase.WAITING, Optional.empty());
  private final ObjectProperty<State<T>> state = new SimpleObjectProperty<>(waiting);

  /** The input that the state belongs to. It lags behind while listeners hear of a change. */
  private Optional<I> answered;

  private Optional<BackgroundTask<State<T>>> task = Optional.empty();
  private Predicate<T> incomplete = value -> false;

  /**
   * Takes its name, its input while there is one, and whether it is in view. The work for an input
   * is made on the JavaFX thread. It throws {@link CancellationException} if it is stopped before
   * it has a value.
   */
  Analysis(
      String name,
      ObservableValue<Optional<I>> input,
      ObservableValue<Boolean> wanted,
      Function<I, BackgroundTask.Work<T, T>> work) {
    this.name = name;
    this.input = input;
    this.wanted = wanted;
    this.work = work;
    answered = input.getValue();

    input.subscribe((before, now) -> follow());
    wanted.subscribe(now -> follow());
  }

  /** Sets how to tell a value that the time limit cut short, so that it can be started again. */
  void setIncompleteIf(Predicate<T> test) {
    incomplete = test;
  }

  ObservableValue<State<T>> stateProperty() {
    return state;
  }

  /** Returns the value so far. */
  Optional<T> value() {
    return state.get().value().filter(any -> answered.equals(input.getValue()));
  }

  boolean isRunning() {
    return state.get().isRunning();
  }

  /** Starts from the beginning, if there is an input. */
  void start() {
    input.getValue().map(work).ifPresent(this::run);
  }

  /** Ends the work, and keeps what it has found. */
  void stop() {
    task.ifPresent(BackgroundTask::stop);
  }

  /** Ends the work, and drops what it still reports. */
  void close() {
    task.ifPresent(BackgroundTask::abandon);
    // Its work may hold a whole result.
    task = Optional.empty();
  }

  private void follow() {
    if (!answered.equals(input.getValue())) {
      close();
      if (state.get().phase() == Phase.FINISHED || state.get().phase() == Phase.TIMED_OUT) {
        answered.ifPresent(before -> kept.put(before, state.get()));
      }
      answered = input.getValue();
      state.set(answered.flatMap(kept::take).orElse(waiting));
    }
    if (wanted.getValue() && state.get().phase() == Phase.WAITING) {
      start();
    }
  }

  private void run(BackgroundTask.Work<T, T> computation) {
    close();
    BackgroundTask<State<T>> started =
        BackgroundTask.<T, State<T>>reporting(
                name,
                (progress, stopped) -> compute(computation, progress, stopped),
                REDRAW,
                part -> state.set(new State<>(Phase.RUNNING, Optional.of(part))))
            .onSuccess(
                last -> state.set(new State<>(last.phase(), last.value().or(state.get()::value))))
            .onFailure(
                thrown ->
                    state.set(
                        new State<>(Phase.FAILED, Optional.empty(), BackgroundTask.cause(thrown))));
    task = Optional.of(started);
    state.set(new State<>(Phase.RUNNING, Optional.empty()));
    started.start();
  }

  private State<T> compute(
      BackgroundTask.Work<T, T> computation, Consumer<T> progress, BooleanSupplier stopped) {
    try {
      T value = computation.run(progress, stopped);
      Phase ended = incomplete.test(value) ? Phase.TIMED_OUT : Phase.FINISHED;
      return new State<>(stopped.getAsBoolean() ? Phase.STOPPED : ended, Optional.of(value));
    } catch (CancellationException withoutValue) {
      return new State<>(Phase.STOPPED, Optional.empty());
    }
  }
}
