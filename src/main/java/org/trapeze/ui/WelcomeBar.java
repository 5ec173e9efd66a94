package org.trapeze.ui;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.document.Settings;

/**
 * The strip above the grid that points a newcomer to their own table and to the guide. Once it is
 * dismissed, it never comes back.
 */
final class WelcomeBar extends HBox {
  private static final String SEEN = "welcome.seen";

  private final Settings settings;
  private final BooleanProperty shown = new SimpleBooleanProperty();

  WelcomeBar(Settings settings, Runnable openGuide) {
    this.settings = settings;
    Controls.named(this, "welcome", "Welcome");
    Controls.shownWhile(this, shown);
    setMinHeight(USE_PREF_SIZE);
    FlowPane offer =
        new FlowPane(
            new Label("This is a sample. Paste your own table, or open a file."),
            Controls.button(
                "Guide",
                "open-guide",
                "What the terms mean, and what a cell can hold (F1)",
                openGuide));
    HBox.setHgrow(offer, Priority.ALWAYS);
    Button close = Controls.button("×", "dismiss-welcome", "Do not show this again", this::dismiss);
    close.getStyleClass().add("flat");
    getChildren().addAll(offer, close);
    Stream.concat(offer.getChildren().stream(), Stream.of(close))
        .forEach(node -> node.setFocusTraversable(false));
  }

  /** Shows the strip, unless it was dismissed in an earlier run. */
  void offer() {
    shown.set(!settings.flag(SEEN, false));
  }

  void dismiss() {
    if (shown.get()) {
      shown.set(false);
      settings.put(Map.of(SEEN, true));
    }
  }
}
