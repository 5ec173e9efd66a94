package org.trapeze.ui.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.TracedSweep;
import org.trapeze.ui.controls.RecentValues;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorViewModel;

/**
 * Solves the editor's problem in the background. A change of its numbers ends the sweep and marks
 * the result stale at once. That result is put aside, and comes back if the change is undone. A
 * change of names only renames the result, and does not disturb a running sweep.
 */
public final class SolveViewModel {
  /** Work that was interrupted sooner than this is not worth a place among the kept results. */
  private static final Duration WORTH_KEEPING = Duration.ofSeconds(1);

  /** A large problem is solved only after this long a pause in the edits. */
  private static final javafx.util.Duration EDIT_PAUSE = javafx.util.Duration.millis(400);

  private final EditorViewModel editor;
  private final SweepChoices choices;
  private final BiFunction<Problem, SweepOptions, TracedSweep> sweeps;
  private final LongSupplier nanoTime;
  private final RecentValues<SweepRequest, SweepSession> kept = new RecentValues<>();
  private final ObjectProperty<ResultState> state =
      new SimpleObjectProperty<>(new ResultState.Absent(SweepStatus.STARTING.text()));
  private final ObjectProperty<SweepStatus> status =
      new SimpleObjectProperty<>(SweepStatus.idle(""));
  private final ObservableValue<Boolean> running = status.map(SweepStatus::running);
  private final BooleanProperty improvable = new SimpleBooleanProperty();
  private final PauseTransition beforeStart = new PauseTransition(EDIT_PAUSE);

  /** The work on the table as it now stands. */
  private Optional<SweepSession> session = Optional.empty();

  /** Watches the editor and the choices. Nothing is solved before the first change or call. */
  public SolveViewModel(
      EditorViewModel editor,
      SweepChoices choices,
      BiFunction<Problem, SweepOptions, TracedSweep> sweeps,
      LongSupplier nanoTime) {
    this.editor = editor;
    this.choices = choices;
    this.sweeps = sweeps;
    this.nanoTime = nanoTime;
    beforeStart.setOnFinished(event -> follow(true));
    Stream.of(editor.checkedProperty(), choices.flows, choices.engine, choices.automaticProperty())
        .forEach(value -> value.subscribe((before, now) -> follow(false)));
  }

  /** Returns what the results side should show. */
  public ObservableValue<ResultState> stateProperty() {
    return state;
  }

  /** Returns whether there is a sweep to stop. */
  public ObservableValue<Boolean> runningProperty() {
    return running;
  }

  /** Returns whether the sweep has ended with something open, which more time would help. */
  public ObservableValue<Boolean> improvableProperty() {
    return improvable;
  }

  ObservableValue<SweepStatus> statusProperty() {
    return status;
  }

  /**
   * Enters any half-typed cell, and solves. An incomplete result is continued, so that no work is
   * lost, and any other is found again.
   */
  public void solve() {
    editor.commitTyping();
    if (improvable.get()) {
      giveMoreTime();
    } else if (session.filter(SweepSession::isRunning).isEmpty()) {
      session.ifPresent(SweepSession::interrupt);
      session = Optional.empty();
      follow(true);
    }
  }

  /** Solves a newly opened problem at once, and shows nothing of the one before. */
  public void solveAfresh() {
    if (!(state.get() instanceof ResultState.Current)) {
      state.set(new ResultState.Absent(status.get().text()));
    }
    follow(true);
  }

  /** Goes on with all that is open, for another time limit. */
  public void giveMoreTime() {
    session.filter(SweepSession::canImprove).ifPresent(open -> open.resume(choices.timeLimit()));
  }

  /** Goes on with one level, for another time limit. */
  public void giveMoreTime(Curve curve, double alpha) {
    session
        .filter(SweepSession::canImprove)
        .ifPresent(open -> open.resume(curve, alpha, choices.timeLimit()));
  }

  /** Ends the sweep, and keeps what it has found. */
  public void stop() {
    if (session.isPresent()) {
      session.get().stop();
    } else if (status.get().running()) {
      withdraw(SweepStatus.idle("Stopped. Press Solve (F5) to start again"));
    }
  }

  /** Ends all work. */
  public void close() {
    beforeStart.stop();
    putAside();
  }

  /** Brings the result into line with the table. Unless asked to, it may wait with a new sweep. */
  private void follow(boolean asked) {
    CheckedDraft checked = editor.checkedProperty().getValue();
    Optional<SweepRequest> wanted =
        checked.problem().map(problem -> SweepRequest.of(problem, choices.options()));
    if (session.isPresent() && session.map(open -> open.request).equals(wanted)) {
      show(session.get());
      return;
    }
    putAside();
    Optional<SweepSession> earlier = wanted.flatMap(kept::take);
    if (wanted.isEmpty()) {
      withdraw(SweepStatus.idle(checked.whatIsMissing()));
    } else if (earlier.isPresent()) {
      takeUp(earlier.get());
    } else if (!asked && !choices.automaticProperty().get()) {
      withdraw(SweepStatus.idle("Changed since it was solved. Press Solve (F5)"));
    } else if (!asked && wanted.get().isLarge()) {
      withdraw(SweepStatus.STARTING);
      beforeStart.playFromStart();
    } else {
      start(wanted.get().problem(), choices.options());
    }
  }

  private void start(Problem problem, SweepOptions options) {
    SweepSession started =
        new SweepSession(problem, options, sweeps.apply(problem, options), nanoTime, this::changed);
    session = Optional.of(started);
    started.start();
  }

  private void takeUp(SweepSession earlier) {
    session = Optional.of(earlier);
    if (earlier.wasInterrupted()) {
      giveMoreTime();
    } else {
      show(earlier);
    }
  }

  private void putAside() {
    Optional<SweepSession> last = session;
    session = Optional.empty();
    last.ifPresent(
        ended -> {
          ended.interrupt();
          changed(ended);
        });
  }

  /** Shows what the present session has found, and keeps any other once it has ended. */
  private void changed(SweepSession which) {
    if (session.equals(Optional.of(which))) {
      show(which);
    } else if (!which.isRunning()
        && !which.hasFailed()
        && (!which.wasInterrupted() || which.spent().compareTo(WORTH_KEEPING) > 0)) {
      kept.put(which.request, which);
    }
  }

  private void show(SweepSession current) {
    Problem named = editor.checkedProperty().getValue().problem().orElseThrow();
    Optional<Result> result = current.resultFor(named);
    SweepStatus now = current.status(result);
    ResultState withoutResult =
        current.hasFailed()
            ? new ResultState.Absent(now.text())
            : new ResultState.Begun(SweepRequest.of(named, current.options), now.text());
    tell(
        now,
        result
            .<ResultState>map(found -> new ResultState.Current(found, current.options))
            .orElse(withoutResult));
    current.confirm();
  }

  /** Marks the result in view as stale, if there is one. */
  private void withdraw(SweepStatus why) {
    tell(why, new ResultState.Stale(why.text()));
  }

  private void tell(SweepStatus line, ResultState next) {
    beforeStart.stop();
    status.set(line);
    improvable.set(session.filter(SweepSession::canImprove).isPresent());
    state.set(next);
  }
}
