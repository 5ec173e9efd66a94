package org.trapeze.ui.editor.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.fuzzy.notation.NotationChoices;

/** The changes that can be undone and redone. */
public final class UndoHistory {
  private static final int MOST_STEPS = 1000;

  /** The table, which problem it is, what its notation means, and where the user was in it. */
  record State(int problem, NotationChoices answers, EditorSheet sheet, Selection selection) {}

  private record Step(State before, State after) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();

  void record(State before, State after) {
    done.push(new Step(before, after));
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
    undone.clear();
    publish();
  }

  /** Makes the latest step end in another state, so that a run of keystrokes is one step. */
  void extend(State after) {
    record(done.pop().before(), after);
  }

  Optional<State> undo() {
    return move(done, undone).map(Step::before);
  }

  Optional<State> redo() {
    return move(undone, done).map(Step::after);
  }

  public ObservableValue<Boolean> canUndo() {
    return canUndo;
  }

  public ObservableValue<Boolean> canRedo() {
    return canRedo;
  }

  private Optional<Step> move(Deque<Step> from, Deque<Step> to) {
    Optional<Step> step = Optional.ofNullable(from.poll());
    step.ifPresent(to::push);
    publish();
    return step;
  }

  private void publish() {
    canUndo.set(!done.isEmpty());
    canRedo.set(!undone.isEmpty());
  }
}
