package org.trapeze.ui.results;

import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * A short line on what an action in the results pane did, shown there and not in the status bar.
 */
final class Feedback implements Consumer<String> {
  private final StringProperty latest = new SimpleStringProperty("");

  /** Tells a line. One that repeats the last is told again. */
  @Override
  public void accept(String line) {
    latest.set("");
    latest.set(line);
  }

  ObservableValue<String> latestProperty() {
    return latest;
  }
}
