package org.trapeze.ui.help;

import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.trapeze.ui.controls.Controls;

/**
 * The strip above the grid that points to the user's own table and to the guide at the first start.
 */
public final class WelcomeBar extends HBox {
  /** Binds to the offer, and takes what opens the guide. */
  public WelcomeBar(Welcome welcome, Runnable openGuide) {
    Controls.named(this, "welcome", "Welcome");
    Controls.shownWhile(this, welcome.shownProperty());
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
    Button close =
        Controls.button("×", "dismiss-welcome", "Do not show this again", welcome::dismiss);
    close.getStyleClass().add("flat");
    getChildren().addAll(offer, close);
    Stream.concat(offer.getChildren().stream(), Stream.of(close))
        .forEach(node -> node.setFocusTraversable(false));
  }
}
