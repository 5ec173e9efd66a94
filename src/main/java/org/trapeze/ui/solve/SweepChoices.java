package org.trapeze.ui.solve;

import java.time.Duration;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.problem.BalanceRule;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.editor.model.EditorViewModel;

/**
 * The options of a sweep. The balance rule and the levels change the answer, so they belong to the
 * problem: they are kept in the editor's table, and are saved and undone with it. The others last
 * as long as the window. Unlike the command line, it asks for both envelopes.
 */
public final class SweepChoices {
  /**
   * On a network with more routes, exact flows would take the whole time limit and prove little.
   */
  private static final int MOST_ROUTES_UNASKED = 2000;

  static final Flows USUAL_FLOWS = Flows.BOTH;
  static final SweepOptions DEFAULTS = SweepOptions.defaults();

  final ObjectProperty<Integer> levels = new SimpleObjectProperty<>();
  final ObjectProperty<BalanceRule> balance = new SimpleObjectProperty<>();
  final ObjectProperty<Flows> flows = new SimpleObjectProperty<>(USUAL_FLOWS);
  final ObjectProperty<EngineChoice> engine = new SimpleObjectProperty<>(DEFAULTS.engine());
  final ObjectProperty<Duration> timeLimit = new SimpleObjectProperty<>(DEFAULTS.timeLimit());

  private final BooleanProperty automatic = new SimpleBooleanProperty(true);
  private final EditorViewModel editor;

  public SweepChoices(EditorViewModel editor) {
    this.editor = editor;
    editor
        .checkedProperty()
        .subscribe(
            any -> {
              levels.set(stored().levels());
              balance.set(stored().balance());
            });
    levels.subscribe((before, count) -> store(stored().withLevels(count)));
    balance.subscribe((before, rule) -> store(stored().withBalance(rule)));
  }

  /** Returns whether each change starts a sweep by itself. */
  public BooleanProperty automaticProperty() {
    return automatic;
  }

  /** Returns the time that a sweep, or another search, may take. */
  public Duration timeLimit() {
    return timeLimit.get();
  }

  SweepOptions options() {
    return stored()
        .applyTo(DEFAULTS)
        .withFlows(flows.get() == USUAL_FLOWS && isLargeNetwork() ? Flows.OUTER : flows.get())
        .withEngine(engine.get())
        .withTimeLimit(timeLimit());
  }

  private boolean isLargeNetwork() {
    return editor
        .checkedProperty()
        .getValue()
        .problem()
        .filter(problem -> problem.isNetwork() && problem.network().routes() > MOST_ROUTES_UNASKED)
        .isPresent();
  }

  private StoredOptions stored() {
    return editor.sheet().draft().options();
  }

  private void store(StoredOptions options) {
    if (!options.equals(stored())) {
      editor.commitTyping();
      editor.change(editor.sheet().draft().withOptions(options));
    }
  }
}
