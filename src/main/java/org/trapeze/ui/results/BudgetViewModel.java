package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.problem.Objective;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.BudgetWords;
import org.trapeze.wording.Sentence;

/** The budget as it is typed, and its answer in a sentence. */
final class BudgetViewModel {
  final StringProperty text;

  /** A profit or a ratio has a target to reach, where a cost has a budget to keep. */
  final ObservableValue<String> name;

  /** The answer, or what is wrong with the text. It is empty while there is no budget. */
  final ObservableValue<String> sentence;

  final ObservableValue<Boolean> refused;

  /** Takes the read-outs, which know where a ratio's curve crosses the target. */
  BudgetViewModel(ShownResult shown, ReadOutsViewModel readOuts) {
    TypedNumber budget = shown.budget;
    text = budget.text;
    name =
        shown.derive(
            solved -> solved.problem().objective() == Objective.COST ? "Budget" : "Target",
            "Budget");
    refused = text.map(any -> budget.fault().isPresent());
    sentence =
        shown.derive(
            solved ->
                budget
                    .fault()
                    .map(Sentence::of)
                    .orElseGet(() -> answer(readOuts.withCrossing(solved), budget.value())),
            "",
            text,
            readOuts.crossing.stateProperty());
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
}
