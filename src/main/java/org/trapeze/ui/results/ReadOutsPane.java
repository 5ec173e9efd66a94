package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;

/** The read-outs of the objective. */
final class ReadOutsPane extends VBox {
  ReadOutsPane(ReadOutsViewModel model, ObservableValue<Boolean> inView) {

    ReportTableView table =
        new ReportTableView(
            "read-outs", "Read-outs of the objective", Controls.onlyWhile(inView, model.table));
    table.showingAllRows();

    getChildren().addAll(table, table.notes());
  }
}
