package org.trapeze.ui.solve;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;

/**
 * What stands beside the menus: the options that are not as usual, Solve while changes do not solve
 * by themselves, and the window's other buttons.
 */
public final class OptionsBar extends HBox {
  /** Binds to the choices. */
  public OptionsBar(SweepChoices choices, OptionItems options, Command solve, Node... buttons) {
    Controls.named(this, "options", "Options");
    getStylesheets().add(Controls.stylesheet(OptionsBar.class, "solve.css"));
    MenuButton unusual =
        Controls.described(
            new MenuButton(), "unusual-options", "The options that are not as usual");
    unusual.textProperty().bind(options.summaryProperty());
    unusual.getItems().addAll(options.items());
    unusual.getStyleClass().add(Styles.FLAT);
    Button solveButton = solve.button("Solve");
    solveButton.getStyleClass().add(Styles.ACCENT);
    getChildren()
        .addAll(
            Controls.shownWhile(unusual, unusual.textProperty().isNotEmpty()),
            Controls.shownWhile(solveButton, choices.automaticProperty().not()));
    getChildren().addAll(buttons);
  }
}
