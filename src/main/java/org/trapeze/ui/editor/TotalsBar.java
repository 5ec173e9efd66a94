package org.trapeze.ui.editor;

import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorViewModel;

/** The lines under the grid: both totals, any surplus, and any cells left to mend. */
final class TotalsBar extends VBox {

  /** Before its first layout the line has no width, and a label must not wrap to nothing. */
  private static final double LEAST_WIDTH = 360;

  TotalsBar(EditorViewModel editor, EditorCommands commands, Runnable focusGrid) {
    setId("totals");
    setMinHeight(USE_PREF_SIZE);
    ObservableValue<CheckedDraft> checked = editor.checkedProperty();
    ObservableValue<Totals> totals = checked.map(Totals::of);
    Label verdict = unlessEmpty("balance-verdict", totals.map(Totals::verdict));
    ObservableValue<String> inFull =
        totals.map(now -> (now.inFull() + "\n" + now.balance()).strip());
    Button everyScenario =
        link(
            Command.of(
                "drop-balance-rule",
                "Let every scenario count, whether or not its totals balance",
                editor::dropBalanceRule),
            focusGrid);
    everyScenario.setText("Let every scenario count");
    Label ruledOut = Controls.label("ruled-out", totals.map(now -> "⚠ " + now.ruledOut()));

    Button nextBad = link(commands.nextBadCell, focusGrid);
    nextBad.textProperty().bind(checked.map(CheckedDraft::whatIsMissing));
    FlowPane line =
        new FlowPane(
            Controls.explained(
                Controls.label("total-supply", totals.map(now -> "Supply " + now.supply())),
                inFull),
            Controls.explained(
                Controls.label("total-demand", totals.map(now -> "Demand " + now.demand())),
                inFull),
            verdict,
            Controls.shownWhile(ruledOut, totals.map(now -> !now.ruledOut().isEmpty())),
            Controls.shownWhile(everyScenario, ruledOut.visibleProperty()),
            Controls.shownWhile(nextBad, commands.nextBadCell.enabled()));
    line.setId("totals-line");
    for (Node part : line.getChildren()) {
      if (part instanceof Label label) {
        label.setWrapText(true);
        label
            .maxWidthProperty()
            .bind(line.widthProperty().map(width -> Math.max(width.doubleValue(), LEAST_WIDTH)));
      }
    }
    Label mistake = unlessEmpty("first-mistake", checked.map(CheckedDraft::firstMistake));
    mistake.setWrapText(true);
    getChildren().addAll(line, mistake);
  }

  private static Label unlessEmpty(String id, ObservableValue<String> text) {
    Label label = Controls.label(id, text);
    return Controls.shownWhile(label, label.textProperty().isNotEmpty());
  }

  private static Button link(Command command, Runnable focusGrid) {
    Button link = command.button("");
    link.getStyleClass().addAll("flat", "small");
    link.addEventHandler(ActionEvent.ACTION, event -> focusGrid.run());
    return link;
  }
}
