package org.trapeze.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.Figures;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Answer;

/**
 * The figures of the result in view: its objective, its shortfall, its matrix of routes, and one
 * route.
 */
final class ResultFigures {
  final FigureModel objective;
  final FigureModel shortfall;
  final FigureModel matrix;
  final FigureModel route;

  private final ShownResult shown;
  private final OverlayViewModel overlays;

  /** It stays empty for a fuzzy problem, whose figure need not be drawn again for its answer. */
  private final ObjectProperty<Optional<Answer>> crispAnswer =
      new SimpleObjectProperty<>(Optional.empty());

  /** Takes the answer, whose plan is the figure of a crisp problem. */
  ResultFigures(
      ShownResult shown, OverlayViewModel overlays, ObservableValue<Optional<Answer>> answer) {
    this.shown = shown;
    this.overlays = overlays;
    answer.subscribe(known -> crispAnswer.set(known.filter(one -> one.problem().isCrisp())));
    ResultSelection selection = shown.selection;
    ObservableValue<Highlight> end =
        selection.end.map(chosen -> new Highlight(Optional.of(chosen), OptionalDouble.empty()));
    ObservableValue<Highlight> endAndBudget =
        Bindings.createObjectBinding(
            () ->
                new Highlight(
                    Optional.of(selection.end.get()).filter(any -> !selection.plausible.get()),
                    shown.budget.value()),
            selection.end,
            selection.plausible,
            shown.budget.text);
    ObservableValue<?> request = shown.requestProperty();
    ObservableValue<?> size = shown.solvedProperty().map(s -> s.map(ResultFigures::size));
    objective = model(this::objective, endAndBudget, crispAnswer).unzoomedOnChangeOf(request);
    shortfall =
        model(
                solved -> Figures.shortfall(solved.result()),
                new SimpleObjectProperty<>(Highlight.NONE))
            .unzoomedOnChangeOf(request);
    matrix = model(this::matrix, end, selection.end).unzoomedOnChangeOf(size);
    route =
        model(this::route, end, selection.route)
            .unzoomedOnChangeOf(request)
            .unzoomedOnChangeOf(selection.route);
  }

  private FigureModel model(
      Function<SolvedProblem, Figure> draw,
      ObservableValue<Highlight> highlight,
      ObservableValue<?>... inputs) {
    ObservableValue<?>[] all =
        Stream.concat(overlays.inputs(), Stream.of(inputs)).toArray(ObservableValue<?>[]::new);
    return new FigureModel(
        shown.derive(draw, Figures.notice("Solving…"), all),
        highlight,
        shown.selection::pick,
        shown::isRunning);
  }

  /** Where plans tie, a crisp problem must show the one that is listed under it. */
  private Figure objective(SolvedProblem solved) {
    Result result = solved.result();
    return crispAnswer
        .get()
        .filter(known -> known.problem().equals(solved.problem()))
        .flatMap(Answer::witness)
        .filter(any -> !result.allFeasibleLevels().isEmpty())
        .map(plan -> DecisionFigures.crispPlan(result, overlays.over(solved), plan))
        .orElseGet(() -> Figures.objective(result, overlays.over(solved)));
  }

  private Figure matrix(SolvedProblem solved) {
    if (solved.definedFlows() == Flows.NONE && solved.problem().objective().hasFlows()) {
      return Figures.notice(solved.whyNoFlows());
    }
    return Figures.routes(
        solved.result(), shown.selection.end.get().alpha(), overlays.over(solved));
  }

  private Figure route(SolvedProblem solved) {
    return shown
        .selection
        .route
        .get()
        .filter(any -> solved.definedFlows() != Flows.NONE)
        .map(one -> Figures.route(solved.result(), one, overlays.over(solved)))
        .orElseGet(() -> matrix(solved));
  }

  private static List<Integer> size(SolvedProblem solved) {
    return List.of(solved.problem().network().rows(), solved.problem().network().columns());
  }
}
