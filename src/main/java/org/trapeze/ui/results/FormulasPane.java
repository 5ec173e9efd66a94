package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;

/** The pieces of one curve's formulas. */
final class FormulasPane extends VBox {
  FormulasPane(FormulasViewModel model, ObservableValue<Boolean> inView) {
    ReportTableView table =
        new ReportTableView(
            "formulas", "The pieces of the formulas", Controls.onlyWhile(inView, model.table));
    getChildren()
        .addAll(
            new Bar(
                Controls.shownWhile(
                    new CurveButtons("formula", model.selection), model.hasTwoCurves),
                Controls.spring(),
                model.copy.button("Copy LaTeX"),
                model.save.button("Export LaTeX…")),
            table,
            table.notes());
  }
}
