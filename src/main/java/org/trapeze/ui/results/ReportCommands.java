package org.trapeze.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.export.HtmlReport;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.io.FileException;
import org.trapeze.io.files.PlanReader;
import org.trapeze.io.lp.LpFile;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.ResultReport;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.SummaryWorkbook;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.FileType;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/**
 * Saves the report, the workbook of every answer, the numbers behind the open view, or the model of
 * one end. A report or a result waits until a running search has been stopped.
 */
final class ReportCommands {
  private static final String STOP = "Stop and Export";

  private static final FileType WEB_PAGE = new FileType("Web page", List.of("html", "htm"));
  private static final FileType LP_FILE = new FileType("LP file for a solver", "lp");

  final Command export;
  final Command report;
  final Command lpFile;
  private final ResultsModel model;
  private final ResultSelection selection;

  /** Whether the sweep is running, or the search behind the open view. */
  private final ObservableValue<Boolean> busy;

  /** What to save as soon as the searches have stopped, unless the view has changed by then. */
  private record Due(ResultView view, Runnable save) {}

  private Optional<Due> due = Optional.empty();

  ReportCommands(ResultsModel model) {
    this.model = model;
    selection = model.shown.selection;
    ObservableValue<Boolean> searching =
        selection
            .tab
            .map(tab -> analysisOf(tab).orElse(null))
            .flatMap(Analysis::stateProperty)
            .map(Analysis.State::isRunning)
            .orElse(false);
    busy =
        Bindings.createBooleanBinding(
            () -> model.shown.isRunning() || searching.getValue(),
            searching,
            model.shown.solvedProperty());
    busy.subscribe(
        running -> {
          if (!running && due.isPresent()) {
            Platform.runLater(this::saveIfDue);
          }
        });
    ObservableValue<Boolean> solved = model.shown.isCurrentProperty();
    export =
        Command.of("export-results", "Export Resul_ts…", () -> ask(this::export))
            .on("Shortcut+Shift+E")
            .when(solved);
    report =
        Command.of("report", "Save Re_port…", this::askReport).on("Shortcut+Shift+P").when(solved);
    lpFile = Command.of("export-model", "Export _LP File…", this::saveLpFile).when(solved);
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
    due = Optional.of(new Due(selection.view.get(), save));
    if (busy.getValue()) {
      analysisOf(selection.tab.get()).ifPresent(Analysis::stop);
      model.solver.stop();
    } else {
      saveIfDue();
    }
  }

  private void saveIfDue() {
    Optional<Due> wanted = due.filter(asked -> asked.view == selection.view.get());
    due = Optional.empty();
    if (export.enabled().getValue() && !busy.getValue()) {
      wanted.ifPresent(asked -> asked.save.run());
    }
  }

  private SolvedProblem solved() {
    return model.readOuts.withCrossing(model.shown.currentProperty().getValue().orElseThrow());
  }

  private void report() {
    Supplier<Summary> summary = summary(/* allPlans= */ false);
    model.files.save(
        "Save Report",
        solved().problem().name() + " report",
        WEB_PAGE,
        out -> HtmlReport.write(summary.get(), out));
  }

  /**
   * A workbook gets every answer, and any other format the one report that it can hold. A CSV file
   * starts with a byte-order mark, without which Excel misreads µ and α.
   */
  private void export() {
    SolvedProblem solved = solved();
    ReportOptions asked =
        solved.reportOptions(model.shown.budget.value(), selection.end.get().alpha());
    Supplier<Summary> summary = summary(/* allPlans= */ true);
    Optional<Report> comparison = model.compare.report();
    Report ofView = ofView().orElseGet(() -> new ResultReport(solved.result(), asked));
    model.files.save(
        "Export Results",
        solved.problem().name() + " results",
        ReportFormat.XLSX,
        ReportFormat.values(),
        (format, out) -> {
          if (format == ReportFormat.XLSX) {
            List<Sheet> more = comparison.map(Report::sheets).orElse(List.of());
            new SummaryWorkbook(summary.get(), asked, more).write(out);
          } else {
            ofView.writeForExcel(format, out);
          }
        });
  }

  /** Returns the report of the open view, if it has one of its own. */
  private Optional<Report> ofView() {
    return switch (selection.tab.get()) {
      case PLAN ->
          selection.view.get() == ResultView.SHIPPING_LIST
              ? model.plans.shippingReport()
              : model.plans.report();
      case DRIVERS -> model.drivers.report();
      case COMPARE -> model.compare.report();
      case ANSWER, ROUTES, DETAILS -> Optional.empty();
    };
  }

  /**
   * Returns the work that makes the summary in the background, from what is typed now. It finds its
   * own plans and drivers, whichever tabs were opened.
   */
  private Supplier<Summary> summary(boolean allPlans) {
    Result result = solved().result();
    OptionalDouble budget = model.shown.budget.value();
    double caution = model.plans.caution.get();
    String typed = model.plans.check.text.get();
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

  /** Saves the chosen end of the objective, at the chosen level, for another solver to check. */
  private void saveLpFile() {
    Result result = model.shown.currentProperty().getValue().orElseThrow().result();
    Problem problem = result.problem();
    Pick.OfEnd chosen = selection.end.get();
    LpFile.Case end =
        chosen.side() == Terms.worstCase(problem.objective())
            ? LpFile.Case.WORST
            : LpFile.Case.BEST;
    double alpha = Math.min(chosen.alpha(), problem.height(chosen.curve()));
    String name =
        "%s %s case at %s%s"
            .formatted(
                problem.name(),
                end.name().toLowerCase(Locale.ROOT),
                Decimals.rounded(alpha, 6),
                chosen.curve() == Curve.MEMBERSHIP ? "" : " of nu");
    model.files.save(
        "Export LP File",
        name,
        LP_FILE,
        out -> new LpFile(problem, chosen.curve(), alpha, result.balance(), end).writeTo(out));
  }
}
