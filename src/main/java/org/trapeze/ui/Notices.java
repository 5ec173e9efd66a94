package org.trapeze.ui;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** The latest passing remark for the status bar. It may come from any thread, and soon fades. */
final class Notices implements Consumer<String> {
  private final StringProperty latest = new SimpleStringProperty("");
  private final PauseTransition shown = new PauseTransition(Duration.seconds(8));
  private boolean lasting;

  Notices() {
    shown.setOnFinished(event -> latest.set(""));
  }

  @Override
  public void accept(String notice) {
    show(notice, /* outlastsEdits= */ false);
  }

  /** Shows a remark that still holds after the table has changed. */
  void warn(String notice) {
    show(notice, /* outlastsEdits= */ true);
  }

  /** Drops a remark about the table as it was. It must be called on the JavaFX thread. */
  void tableChanged() {
    if (!lasting) {
      latest.set("");
    }
  }

  private void show(String notice, boolean outlastsEdits) {
    Platform.runLater(
        () -> {
          lasting = outlastsEdits;
          latest.set(notice);
          shown.playFromStart();
        });
  }

  ObservableValue<String> latestProperty() {
    return latest;
  }
}
