package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.report.ReadOutTable;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Objective;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.Tracer;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;
import org.trapeze.wording.BudgetWords;
import org.trapeze.wording.Sentence;

/** The read-outs of the objective, and the answer to the budget if there is one. */
final class ReadOutsViewModel {
  final ObservableValue<Table<?>> table;

  /** A profit or a ratio has a target to reach, where a cost has a budget to keep. */
  final ObservableValue<String> budgetName;

  /**
   * The answer in a sentence, or what is wrong with the text. It is empty while there is no budget.
   */
  final ObservableValue<String> budgetAnswer;

  final ObservableValue<Boolean> budgetRefused;

  /** A ratio has no formula, so its curves are traced again to where they cross the budget. */
  final Analysis<?, Result> crossing;

  private record Request(Result ofRatio, SweepRequest sweep, double budget) {}

  /** Takes the time that the search for a ratio's crossing may take. */
  ReadOutsViewModel(ShownResult shown, Supplier<Duration> timeLimit) {
    crossing =
        new Analysis<Request, Result>(
            "the target",
            shown.derive(
                solved -> request(solved, shown.budget.value()),
                Optional.empty(),
                shown.budget.text),
            shown.selection.view.map(
                view -> view == ResultView.ANSWER || view == ResultView.READ_OUTS),
            asked -> work(asked, asked.sweep().options(timeLimit.get())));

    table =
        shown.derive(
            solved -> ReadOutTable.of(withCrossing(solved).reported(), shown.budget.value()),
            Controls.emptyTable(),
            shown.budget.text,
            crossing.stateProperty());
    TypedNumber budget = shown.budget;
    budgetName =
        shown.derive(
            solved -> solved.problem().objective() == Objective.COST ? "Budget" : "Target",
            "Budget");
    budgetRefused = budget.text.map(any -> budget.fault().isPresent());
    budgetAnswer =
        shown.derive(
            solved ->
                budget
                    .fault()
                    .map(Sentence::of)
                    .orElseGet(() -> answer(withCrossing(solved), budget.value())),
            "",
            budget.text,
            crossing.stateProperty());
  }

  /** Returns the result that the budget's chances are best read from. */
  SolvedProblem withCrossing(SolvedProblem solved) {
    return crossing
        .value()
        .filter(traced -> traced.status() == Result.Status.FINISHED)
        .map(traced -> new SolvedProblem(traced, solved.options()))
        .orElse(solved);
  }

  private static String answer(SolvedProblem solved, OptionalDouble budget) {
    if (budget.isEmpty()) {
      return "";
    }
    return Optional.of(solved)
        .filter(any -> solved.reported().cutShort().isEmpty())
        .flatMap(any -> BudgetWords.sentence(solved.result(), budget.getAsDouble(), SCREEN))
        .orElse(
            solved.isRunning()
                ? "Solving…"
                : "The result has too few levels with a plan to answer this.");
  }

  private static Optional<Request> request(SolvedProblem solved, OptionalDouble budget) {
    boolean needed =
        budget.isPresent()
            && solved.problem().objective() == Objective.RATIO
            && solved.result().status() == Result.Status.FINISHED;
    return needed
        ? Optional.of(new Request(solved.result(), solved.request(), budget.getAsDouble()))
        : Optional.empty();
  }

  private static BackgroundTask.Work<Result, Result> work(Request asked, SweepOptions options) {
    return (progress, stopped) ->
        Tracer.trace(
            asked.ofRatio(), options, OptionalDouble.of(asked.budget()), part -> {}, stopped);
  }
}
