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

  Notices() {
    shown.setOnFinished(event -> latest.set(""));
  }

  @Override
  public void accept(String notice) {
    Platform.runLater(
        () -> {
          latest.set(notice);
          shown.playFromStart();
        });
  }

  ObservableValue<String> latestProperty() {
    return latest;
  }
}
