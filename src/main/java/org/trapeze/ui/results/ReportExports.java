package org.trapeze.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.io.FileException;
import org.trapeze.io.files.PlanReader;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.ResultReport;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.SummaryWorkbook;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.problem.Plan;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Sentence;

/**
 * Saves the report, the workbook of every answer, or the numbers behind the open view. A search
 * that is still running is stopped first.
 */
final class ReportExports {
  private static final String STOP = "Stop and Export";

  final Command export;
  final Command report;
  private final ResultsModel model;

  /** Whether the sweep is running, or the search behind the open view. */
  private final ObservableValue<Boolean> busy;

  /** What to save as soon as the searches have stopped, unless the view has changed by then. */
  private record Due(ResultView view, Runnable save) {}

  private Optional<Due> due = Optional.empty();

  ReportExports(ResultsModel model) {
    this.model = model;
    ObservableValue<Boolean> searching =
        model
            .shown
            .selection
            .tab
            .flatMap(
                tab ->
                    analysisOf(tab)
                        .map(analysis -> analysis.stateProperty().map(Analysis.State::isRunning))
                        .orElse(null))
            .orElse(false);
    busy =
        Bindings.createBooleanBinding(
            () -> isSweeping() || searching.getValue(), searching, model.shown.solvedProperty());
    busy.subscribe(
        running -> {
          if (!running && due.isPresent()) {
            Platform.runLater(this::saveIfDue);
          }
        });
    ObservableValue<Boolean> solved = model.shown.currentProperty().map(Optional::isPresent);
    export =
        Command.of("export-results", "Export Resul_ts…", () -> ask(this::export))
            .on("Shortcut+Shift+E")
            .when(solved);
    report =
        Command.of("report", "Save Re_port…", this::askReport).on("Shortcut+Shift+P").when(solved);
  }

  private boolean isSweeping() {
    return model.shown.solvedProperty().getValue().filter(SolvedProblem::isRunning).isPresent();
  }

  private Optional<Analysis<?, ?>> analysisOf(ResultTab tab) {
    return switch (tab) {
      case PLAN -> Optional.of(model.plans.analysis);
      case DRIVERS -> Optional.of(model.drivers.analysis);
      case COMPARE -> Optional.of(model.compare.analysis);
      case ANSWER, ROUTES, DETAILS -> Optional.empty();
    };
  }

  /** The report takes only the curves, so it need not wait for the routes or another tab. */
  private void askReport() {
    if (Summary.isSettled(solved().result())) {
      report();
    } else {
      ask(this::report);
    }
  }

  private void ask(Runnable save) {
    String detail = "You can stop it and export what is known so far, or wait until it ends.";
    if (busy.getValue()
        && model.dialogs.ask("The search is still running", detail, List.of(STOP)).isEmpty()) {
      return;
    }
    due = Optional.of(new Due(model.shown.selection.view.get(), save));
    if (busy.getValue()) {
      analysisOf(model.shown.selection.tab.get()).ifPresent(Analysis::stop);
      model.solver.stop();
    } else {
      saveIfDue();
    }
  }

  private void saveIfDue() {
    Optional<Due> wanted = due.filter(asked -> asked.view == model.shown.selection.view.get());
    due = Optional.empty();
    if (export.enabled().getValue() && !busy.getValue()) {
      wanted.ifPresent(asked -> asked.save.run());
    }
  }

  private SolvedProblem solved() {
    return model.readOuts.withCrossing(model.shown.currentProperty().getValue().orElseThrow());
  }

  private void report() {
    model.files.saveReport(solved().problem().name() + " report", summary(/* allPlans= */ false));
  }

  private void export() {
    SolvedProblem solved = solved();
    ReportOptions asked =
        solved.reportOptions(model.shown.budget.value(), model.shown.selection.end.get().alpha());
    Supplier<Summary> summary = summary(/* allPlans= */ true);
    Optional<Report> comparison = model.compare.report();
    model.files.save(
        solved.problem().name() + " results",
        ofView().orElseGet(() -> new ResultReport(solved.result(), asked)),
        () -> {
          List<Sheet> more = comparison.map(Report::sheets).orElse(List.of());
          return new SummaryWorkbook(summary.get(), asked, more);
        });
  }

  /** Returns the report of the open view, if it has one of its own. */
  private Optional<Report> ofView() {
    return switch (model.shown.selection.tab.get()) {
      case PLAN ->
          model.shown.selection.view.get() == ResultView.SHIPPING_LIST
              ? model.plans.shippingReport()
              : model.plans.report();
      case DRIVERS -> model.drivers.report();
      case COMPARE -> model.compare.report();
      case ANSWER, ROUTES, DETAILS -> Optional.empty();
    };
  }

  /**
   * Notes what is typed now. The work finds its own plans and drivers, whichever tabs were opened.
   */
  private Supplier<Summary> summary(boolean allPlans) {
    Result result = solved().result();
    OptionalDouble budget = model.shown.budget.value();
    double caution = model.plans.caution();
    String typed = model.plans.givenText();
    return () -> {
      Optional<Plan> given = Optional.empty();
      Optional<String> fault = Optional.empty();
      try {
        given = typed.isBlank() ? given : Optional.of(PlanReader.read(result.problem(), typed));
      } catch (FileException unreadable) {
        fault = unreadable.getMessage().lines().findFirst();
      }
      Summary summary =
          Summary.of(
              result,
              budget,
              deadline ->
                  allPlans
                      ? PlanComparison.of(result.problem(), result.balance(), caution, deadline)
                      : PlanComparison.leading(result.problem(), result.balance(), deadline),
              given,
              Summary.USUAL_TIME);
      return fault
          .map(cause -> summary.leavingOut(Sentence.of("your plan could not be read: " + cause)))
          .orElse(summary);
    };
  }
}
