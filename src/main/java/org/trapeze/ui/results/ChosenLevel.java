package org.trapeze.ui.results;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.LevelRow;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;

/**
 * What is known at the slider's level. A level of the sweep is read from the result. Any other is
 * solved in the background, and the result stays as it is.
 */
final class ChosenLevel {

  private record Request(
      Problem named, SweepRequest sweep, Curve curve, double alpha, Flows flows) {}

  final Analysis<?, Level> analysis;

  private final ShownResult shown;
  private final ObservableValue<Optional<LevelRow>> row;

  /** Takes the time that the search of one level may take. */
  ChosenLevel(ShownResult shown, Supplier<Duration> timeLimit) {
    this.shown = shown;
    ResultSelection selection = shown.selection;
    analysis =
        new Analysis<Request, Level>(
            "the slider's level",
            shown.derive(
                this::request, Optional.empty(), selection.end, selection.view, selection.route),
            selection.view.map(ResultView::followsLevel),
            request -> work(request, timeLimit.get()));
    row =
        shown.derive(
            solved -> Optional.of(row(solved)),
            Optional.empty(),
            selection.end,
            analysis.stateProperty());
  }

  /** Returns the level, as long as there is a result. */
  ObservableValue<Optional<LevelRow>> rowProperty() {
    return row;
  }

  /** Returns the level of the result in view. */
  LevelRow row(SolvedProblem solved) {
    Pick.OfEnd end = shown.selection.end.get();
    return new LevelRow(
        end.curve(),
        end.alpha(),
        isOfSweep(solved) ? solved.level(end.curve(), end.alpha()) : analysis.value());
  }

  /** Returns whether it is one of the levels that the sweep was asked for. */
  boolean isOfSweep(SolvedProblem solved) {
    return solved.options().alphas().contains(shown.selection.end.get().alpha());
  }

  /** Returns whether more of it is on its way. */
  boolean isPending(SolvedProblem solved) {
    Analysis.Phase phase = analysis.stateProperty().getValue().phase();
    return isOfSweep(solved)
        ? solved.isRunning()
        : phase == Analysis.Phase.RUNNING || phase == Analysis.Phase.WAITING;
  }

  /** Says why the level, or a part of it, is absent. */
  String whyMissing(SolvedProblem solved) {
    return isPending(solved) ? "Still being computed…" : "Not computed";
  }

  private Optional<Request> request(SolvedProblem solved) {
    ResultSelection selection = shown.selection;
    Pick.OfEnd end = selection.end.get();
    boolean ofRoutes =
        selection.view.get() == ResultView.ROUTE_LIST || selection.subject.getValue().isPresent();
    Flows flows = ofRoutes ? solved.flows() : Flows.NONE;
    return Optional.of(
            new Request(solved.problem(), solved.request(), end.curve(), end.alpha(), flows))
        .filter(any -> !isOfSweep(solved));
  }

  private BackgroundTask.Work<Level, Level> work(Request request, Duration limit) {
    Result result = shown.solvedProperty().getValue().orElseThrow().result();
    SweepOptions options = request.sweep().options(limit).withFlows(request.flows());
    return (progress, stopped) ->
        Sweep.extraLevel(result, request.curve(), request.alpha(), options, progress, stopped)
            .orElseThrow(CancellationException::new);
  }
}
