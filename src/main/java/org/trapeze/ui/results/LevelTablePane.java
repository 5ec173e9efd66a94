package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;

/** The table of the levels. */
final class LevelTablePane extends VBox {
  /** Takes the controls that stand above the table. */
  LevelTablePane(LevelTableViewModel model, ObservableValue<Boolean> inView, Node... controls) {
    ReportTableView table =
        new ReportTableView(
            "level-table", "The range at each level", Controls.onlyWhile(inView, model.table));

    table.followRow(Controls.onlyWhile(inView, model.chosenRow));
    table.setOnRowChosen(model::chooseRow);
    table.setOnCellClick(model::chooseColumn);

    getChildren()
        .addAll(
            new Bar(controls),
            table,
            Controls.note("level-status", Controls.onlyWhile(inView, model.status)),
            table.notes());
  }
}
