package org.trapeze.ui.results;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;

/** Says how much demand can go short and why, and offers its curve and a price for it. */
final class ShortageWarning extends HBox {
  /** Takes the prefix of its ids. It takes no room while all demand can be met. */
  ShortageWarning(String id, AnswerViewModel model) {
    getStyleClass().addAll("result-bar", "shortage", "dimmed-when-stale");
    setMinHeight(USE_PREF_SIZE);
    VBox.setMargin(this, new Insets(6, 8, 0, 8));
    VBox buttons =
        new VBox(
            3,
            button(id, model.showShortfall, "Show curve"),
            button(id, model.priceUnmetDemand, "Price it…"));
    buttons.setMinWidth(USE_PREF_SIZE);
    buttons.setAlignment(Pos.CENTER);
    getChildren()
        .addAll(
            Controls.wrapped(
                Controls.label(id + "-shortage", model.shortage.map(text -> "⚠ " + text))),
            Controls.spring(),
            buttons);
    Controls.shownWhile(this, model.shortage.map(text -> !text.isEmpty()));
  }

  private static Button button(String id, Command command, String label) {
    Button button = command.button(label);
    button.setId(id + "-" + command.id());
    button.setMaxWidth(Double.MAX_VALUE);
    return Controls.shownWhile(button, command.enabled());
  }
}
