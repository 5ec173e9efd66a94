package org.trapeze.ui.editor;

import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.trapeze.figure.view.NumberPlot;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.EditorViewModel;

/** The active cell in full: its place, its text, what it means, its µ and ν, and its limits. */
final class CellPane extends HBox {
  private static final double LEAST_TEXT_WIDTH = 230;
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");

  CellPane(
      EditorViewModel editor,
      ObservableValue<CellDetails> details,
      EditorCommands commands,
      Runnable focusGrid) {
    setId("cell-pane");
    Label place = Controls.label("cell-place", details.map(CellDetails::place));
    Label text = Controls.label("cell-text", details.map(CellDetails::text));
    Label meaning = Controls.label("cell-meaning", details.map(CellDetails::meaning));
    text.setWrapText(true);
    meaning.setWrapText(true);
    Controls.shownWhile(text, details.map(cell -> !cell.text().isEmpty()));

    Button fuzzy = commands.makeFuzzy.button("Make fuzzy by ± %…");
    Controls.shownWhile(fuzzy, editor.snapshotProperty().map(CellPane::isRangeWithCrispNumber));
    HBox heading = new HBox(place, Controls.spring(), fuzzy);
    heading.setId("cell-heading");

    VBox words = new VBox(heading, text, meaning);
    words.setId("cell-words");
    words.setMinHeight(0);
    VBox.setVgrow(words, Priority.ALWAYS);
    VBox left = new VBox(words, new LimitsBar(commands.limits, focusGrid));
    left.setMinWidth(LEAST_TEXT_WIDTH);
    left.setPrefWidth(0);
    setHgrow(left, Priority.ALWAYS);

    NumberPlot plot = Controls.named(new NumberPlot(), "cell-plot", "µ and ν of the selected cell");
    Controls.shownWhile(plot, details.map(cell -> cell.number().isPresent()));
    details.subscribe(
        cell -> {
          plot.show(cell.number());
          meaning.pseudoClassStateChanged(BAD, cell.bad());
        });
    getChildren().addAll(left, plot);
  }

  private static boolean isRangeWithCrispNumber(EditorViewModel.Snapshot now) {
    return !now.selection().active().equals(now.selection().extent())
        && now.selection()
            .cells()
            .anyMatch(
                cell ->
                    now.sheet()
                        .field(cell)
                        .flatMap(now.checked()::number)
                        .filter(FuzzyNumber::isCrisp)
                        .isPresent());
  }
}
