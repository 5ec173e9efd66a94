package org.trapeze.ui.editor;

import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.trapeze.io.draft.Draft;
import org.trapeze.problem.Objective;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.wording.Excerpt;

/** The line above the grid: the problem's name, its objective, and buttons that add to it. */
final class TableBar extends HBox {
  TableBar(EditorViewModel editor, EditorCommands commands, Runnable focusGrid) {
    setId("table-bar");
    Button name = commands.rename.button("");
    name.setMnemonicParsing(false);
    name.setMinWidth(0);
    // The name takes what room is left, so that it is cut short before the objective is.
    name.setPrefWidth(0);
    name.setMaxWidth(Double.MAX_VALUE);
    name.setAlignment(Pos.CENTER_LEFT);
    setHgrow(name, Priority.ALWAYS);
    name.setFocusTraversable(false);
    name.getStyleClass().add("flat");
    ChoiceBox<Objective> objective =
        Controls.named(Controls.choice(Objective.class, TableBar::title), "objective", "Objective");
    objective.setMinWidth(0);
    editor
        .checkedProperty()
        .subscribe(
            checked -> {
              Draft draft = checked.draft();
              name.setText(
                  draft.name().isBlank() ? "Unnamed problem" : Excerpt.oneLine(draft.name()));
              name.getTooltip().setText(name.getText() + "\nClick to rename it");
              objective.setValue(draft.objective());
            });
    objective
        .valueProperty()
        .addListener(
            (property, old, chosen) -> {
              if (chosen != editor.sheet().draft().objective()) {
                commands.table.setObjective(chosen);
                // The choice may have been refused.
                Platform.runLater(() -> objective.setValue(editor.sheet().draft().objective()));
                focusGrid.run();
              }
            });
    List<Button> adding =
        List.of(
            commands.addSource.button("+ Source"),
            commands.addDepot.button("+ Depot"),
            commands.addDestination.button("+ Destination"));
    for (Button button : adding) {
      button.getStyleClass().addAll("flat", "accent");
      button.setFocusTraversable(false);
      button.addEventHandler(ActionEvent.ACTION, event -> focusGrid.run());
    }
    getChildren().addAll(name, objective);
    getChildren().addAll(adding);
  }

  private static String title(Objective objective) {
    return switch (objective) {
      case COST -> "Minimise cost";
      case PROFIT -> "Maximise profit";
      case RATIO -> "Minimise ratio";
    };
  }
}
