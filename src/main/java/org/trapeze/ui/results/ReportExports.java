package org.trapeze.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.result.ResultReport;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.results.analysis.Analysis;
import org.trapeze.ui.results.model.ResultTab;
import org.trapeze.ui.results.model.ResultView;
import org.trapeze.ui.results.model.ShownResult;
import org.trapeze.ui.solve.SolvedProblem;

/** Saves the numbers behind the open view. A search that is still running is stopped first. */
final class ReportExports {
  private static final String STOP = "Stop and Export";

  final Command export;

  private final ResultsModel model;

  /** Whether the search behind the open view is running. */
  private final ObservableValue<Boolean> busy;

  /** The view to export as soon as its search has stopped. */
  private Optional<ResultView> due = Optional.empty();

  ReportExports(ResultsModel model) {
    this.model = model;
    busy =
        model.shown.selection.tab.flatMap(
            tab ->
                analysisOf(tab)
                    .map(analysis -> analysis.stateProperty().map(Analysis.State::isRunning))
                    .orElse(
                        model
                            .shown
                            .solvedProperty()
                            .map(s -> s.filter(SolvedProblem::isRunning).isPresent())));
    busy.subscribe(
        running -> {
          if (!running && due.isPresent()) {
            Platform.runLater(this::exportIfDue);
          }
        });
    export =
        Command.of("export-results", "Export Resul_ts…", this::ask)
            .on("Shortcut+Shift+E")
            .when(model.shown.currentProperty().map(Optional::isPresent));
  }

  private Optional<Analysis<?, ?>> analysisOf(ResultTab tab) {
    return switch (tab) {
      case PLAN -> Optional.of(model.plans.analysis);
      case DRIVERS -> Optional.of(model.drivers.analysis);
      case COMPARE -> Optional.of(model.compare.analysis);
      case ANSWER, ROUTES, DETAILS -> Optional.empty();
    };
  }

  private void ask() {
    String detail = "You can stop it and export what is known so far, or wait until it ends.";
    if (busy.getValue()
        && model.dialogs.ask("The search is still running", detail, List.of(STOP)).isEmpty()) {
      return;
    }
    due = Optional.of(model.shown.selection.view.get());
    if (busy.getValue()) {
      analysisOf(model.shown.selection.tab.get())
          .ifPresentOrElse(Analysis::stop, model.solver::stop);
    } else {
      exportIfDue();
    }
  }

  private void exportIfDue() {
    boolean wanted = due.equals(Optional.of(model.shown.selection.view.get()));
    due = Optional.empty();
    if (wanted && export.enabled().getValue() && !busy.getValue()) {
      export();
    }
  }

  private void export() {
    ShownResult shown = model.shown;
    SolvedProblem solved = shown.currentProperty().getValue().orElseThrow();
    switch (shown.selection.view.get()) {
      case SHIPPING_LIST -> save("Shipping List", model.plans.shippingReport());
      case PLANS, FLOW_DIAGRAM, PRICES, PLAN_CURVE, CHECK_PLAN ->
          save("Plans", model.plans.report());
      case DRIVER_CHART, DRIVER_TABLE -> save("Drivers", model.drivers.report());
      case COMPARE -> save("Comparison", model.compare.report());
      case ANSWER, ROUTE_LIST, ROUTE_PLOTS, LEVELS, SHORTFALL, READ_OUTS, FORMULAS -> {
        ReportOptions asked =
            solved.reportOptions(shown.budget.value(), shown.selection.end.get().alpha());
        save(
            "Results",
            Optional.of(new ResultReport(model.readOuts.withCrossing(solved).result(), asked)));
      }
    }
  }

  private void save(String what, Optional<Report> report) {
    String problem = model.shown.currentProperty().getValue().orElseThrow().problem().name();
    report.ifPresentOrElse(
        found ->
            model.files.save(
                "Export " + what, problem + " " + what.toLowerCase(Locale.ROOT), found),
        () -> model.feedback.accept("There is nothing to export here"));
  }
}
