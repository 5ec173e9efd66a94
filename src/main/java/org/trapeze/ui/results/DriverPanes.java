package org.trapeze.ui.results;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.LevelField;
import org.trapeze.ui.controls.ReportTableView;

/** Lays out the views of the Drivers tab. */
record DriverPanes(DriversViewModel model, ResultSelection selection, FigureExports exports) {
  /** Returns the tornado chart. */
  Node chart() {
    FigurePane chart =
        new FigurePane(
            "drivers",
            selection.isOpen(ResultView.DRIVER_CHART).map(open -> open ? model.chart : null),
            exports,
            level("chart"),
            Controls.spring());
    return new VBox(
        Controls.note("chart-explanation", model.advice),
        chart,
        new AnalysisBar("chart", model.analysis, model.status));
  }

  /** Returns the tables of the groups and of the single inputs. */
  Node tables() {
    ObservableValue<Boolean> open = selection.isOpen(ResultView.DRIVER_TABLE);
    ReportTableView groups =
        new ReportTableView(
                "driver-groups", "The groups of inputs", Controls.onlyWhile(open, model.groups))
            .showingAllRows();

    ReportTableView drivers =
        new ReportTableView(
            "driver-table", "The single inputs", Controls.onlyWhile(open, model.drivers));
    drivers.showingRows(4);
    drivers.setOnRowChosen(row -> model.choose(model.drivers.getValue().rows().get(row).input()));
    Label lead = Controls.note("drivers-lead", model.lead);
    lead.getStyleClass().add("lead");
    return new VBox(
        lead,
        new Bar(level("table")),
        drivers,
        groups,
        Controls.note("table-explanation", model.explanation),
        new AnalysisBar("table", model.analysis, model.status));
  }

  private Node level(String id) {
    return Controls.labelled(
        "At α",
        id + "-alpha",
        new LevelField(model.alpha, model.alpha::set, model.feedback),
        "The level of µ whose range is narrowed. Level 0 holds every scenario.");
  }
}
