package org.trapeze.ui.results;

import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.ReportTableView;

/** The overlaid curves, and below them the table of the methods. */
final class ComparePane extends VBox {
  /** Takes the pane that shows the figure. */
  ComparePane(CompareViewModel model, Node figure) {
    ReportTableView table =
        new ReportTableView("compare-table", "The corners that each method gives", model.table)
            .showingAllRows();
    model.chosenRow.bind(table.getSelectionModel().selectedIndexProperty());
    getChildren().addAll(figure, table, new AnalysisBar("compare", model.analysis, model.details));
  }
}
