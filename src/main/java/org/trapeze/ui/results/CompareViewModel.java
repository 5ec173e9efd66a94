package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.plot.Figures;
import org.trapeze.io.report.ComparisonReport;
import org.trapeze.io.report.MethodTable;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.format.Table;
import org.trapeze.methods.Comparison;
import org.trapeze.methods.Methods;
import org.trapeze.methods.Outcome;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;
import org.trapeze.wording.Terms;

/** Compares the methods on the problem in view, once its tab is opened. */
final class CompareViewModel {
  private static final String HINT = "† A reconstruction. Select a row to read its notes.";

  final Analysis<SweepRequest, Comparison> analysis;
  final FigureModel figure;

  final ObservableValue<Table<?>> table;
  final IntegerProperty chosenRow = new SimpleIntegerProperty(-1);

  /** The chosen method's notes, or else how far the comparison has come. */
  final ObservableValue<String> details;

  private final ShownResult shown;
  private final ObservableValue<Optional<Comparison>> comparison;

  /** Takes the time that a comparison may take, which is asked for as each begins. */
  CompareViewModel(ShownResult shown, Supplier<Duration> timeLimit) {
    this.shown = shown;
    ResultSelection selection = shown.selection;
    analysis =
        new Analysis<>(
            "the comparison",
            shown.requestProperty(),
            selection.isOpen(ResultTab.COMPARE),
            request -> work(request.problem(), request.options(timeLimit.get())));
    analysis.setIncompleteIf(all -> all.answers().stream().anyMatch(CompareViewModel::isUnproven));
    // A comparison outlives a change of names, so it may hold the earlier ones.
    comparison =
        shown.derive(
            solved -> analysis.value().map(all -> new Comparison(solved.problem(), all.outcomes())),
            Optional.empty(),
            analysis.stateProperty());
    shown
        .solvedProperty()
        .map(now -> now.map(SolvedProblem::problem))
        .subscribe((before, now) -> now.ifPresent(this::mendNames));
    table =
        Bindings.createObjectBinding(
            () -> methods().<Table<?>>map(MethodTable::table).orElse(Controls.emptyTable()),
            comparison,
            selection.route);
    details = Bindings.createStringBinding(this::details, comparison, selection.route, chosenRow);
    figure =
        new FigureModel(
                Bindings.createObjectBinding(this::draw, comparison, selection.route),
                new SimpleObjectProperty<>(Highlight.NONE),
                pick -> {},
                analysis::isRunning)
            .unzoomedOnChangeOf(shown.requestProperty())
            .unzoomedOnChangeOf(selection.route);
  }

  /** Returns the comparison as a report, if there is one. */
  Optional<Report> report() {
    return comparison.getValue().map(ComparisonReport::new);
  }

  /** Says how far the comparison has come, or nothing once it is done. */
  String status() {
    return analysis
        .stateProperty()
        .getValue()
        .describe(analysis.value().map(Terms::progress).orElse("Comparing…"));
  }

  private static boolean isUnproven(Outcome.Answer answer) {
    return answer
        .estimate(Optional.empty())
        .filter(total -> !total.membership().proven())
        .isPresent();
  }

  private static BackgroundTask.Work<Comparison, Comparison> work(
      Problem problem, SweepOptions options) {
    return (progress, stopped) -> Methods.compareAndTrace(problem, options, progress, stopped);
  }

  /** Compares again if a method's reason for having no answer names a place that was renamed. */
  private void mendNames(Problem named) {
    if (analysis.value().filter(all -> givesOldName(all, named)).isPresent()) {
      analysis.start();
    }
  }

  private static boolean givesOldName(Comparison all, Problem named) {
    String reasons =
        all.outcomes().stream()
            .map(outcome -> outcome instanceof Outcome.NoAnswer none ? none.reason() : "")
            .collect(Collectors.joining("\n"));
    List<String> before = names(all.problem());
    List<String> now = names(named);
    return IntStream.range(0, before.size())
        .anyMatch(k -> !before.get(k).equals(now.get(k)) && reasons.contains(before.get(k)));
  }

  private static List<String> names(Problem problem) {
    return IntStream.range(0, problem.network().places()).mapToObj(problem::sourceName).toList();
  }

  private Optional<MethodTable> methods() {
    return comparison
        .getValue()
        .map(all -> new MethodTable(all, shown.selection.route.get(), SCREEN));
  }

  private String details() {
    int row = chosenRow.get();
    return methods()
        .filter(methods -> row >= 0 && row < methods.comparison().outcomes().size())
        .map(methods -> methods.details(methods.comparison().outcomes().get(row)))
        .orElseGet(() -> status().isEmpty() ? HINT : status());
  }

  private Figure draw() {
    Flows flows = shown.requestProperty().getValue().map(SweepRequest::flows).orElse(Flows.NONE);
    return comparison
        .getValue()
        .map(all -> Figures.comparison(all, shown.selection.route.get(), flows))
        .orElseGet(() -> Figures.notice(status()));
  }
}
