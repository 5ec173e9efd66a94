package org.trapeze.ui.results;

import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.trapeze.ui.controls.Controls;

/**
 * The name of the pinned result, and a button that drops it. It takes no room while nothing is
 * pinned.
 */
final class PinBar extends HBox {
  /** Takes the prefix of its ids. */
  PinBar(String id, OverlayViewModel model) {
    super(Controls.GAP);
    TextField name =
        Controls.described(
            new TextField(), id + "-pin-name", "The name of the pinned result in the legend");
    name.setPromptText("Name the pin");
    name.setPrefColumnCount(8);
    name.textProperty().bindBidirectional(model.pinName);
    getChildren()
        .addAll(
            name, Controls.button("Unpin", id + "-unpin", "Drop the pinned result", model::unpin));
    Controls.shownWhile(this, model.pinned);
  }
}
