package org.trapeze.ui.editor;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.trapeze.problem.Objective;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Layer;

/** The left half of the window: the grid, with its bars above and the selected cell below. */
public final class EditorPane extends VBox {
  private final GridView grid;

  /** Binds to the table and its commands. */
  public EditorPane(EditorViewModel editor, EditorCommands commands) {
    Controls.named(this, "editor", "Problem");
    getStylesheets().add(Controls.resource(EditorPane.class, "editor.css"));
    grid = new GridView(editor, commands);
    setVgrow(grid, Priority.ALWAYS);
    ObservableValue<CellDetails> details =
        Bindings.createObjectBinding(
            () -> CellDetails.of(editor),
            editor.snapshotProperty(),
            editor.typingProperty(),
            editor.typedProperty());
    details.subscribe(grid::announce);
    ObservableValue<Boolean> ratio =
        editor.checkedProperty().map(checked -> checked.draft().objective() == Objective.RATIO);
    getChildren()
        .addAll(
            new TableBar(editor, commands, grid::requestFocus),
            Controls.shownWhile(new RatioBar(editor, grid::requestFocus), ratio),
            new NetworkBar(editor, commands, grid::requestFocus),
            new DoubtBar(editor, grid::requestFocus),
            grid,
            new TotalsBar(editor, commands, grid::requestFocus),
            new CellPane(editor, details, commands, grid::requestFocus));
  }

  /** Sends the keyboard to the grid. */
  @Override
  public void requestFocus() {
    grid.requestFocus();
  }

  /** Returns buttons that turn the grid to each of the layers. */
  static ToggleBar<Layer> layerButtons(
      String id, List<Layer> layers, EditorViewModel editor, Runnable focusGrid) {
    return new ToggleBar<>(
        id,
        layers,
        editor.snapshotProperty().map(now -> now.sheet().layer()),
        chosen -> {
          editor.show(chosen);
          focusGrid.run();
        });
  }
}
