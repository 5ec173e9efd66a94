package org.trapeze.ui.decision;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.result.LevelRow;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.results.analysis.Analysis;
import org.trapeze.ui.results.model.ShownResult;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.ui.solve.SweepRequest;
import org.trapeze.wording.ShortfallWords;
import org.trapeze.wording.decision.Answer;

/** The answer in a sentence: the most plausible value, the range, and any demand left unmet. */
public final class AnswerViewModel {
  /** The sentence names places, so it is made again when they are renamed. */
  private record Request(Problem problem, BalanceRule balance) {
    static Request of(SweepRequest sweep) {
      return new Request(sweep.problem(), sweep.balance());
    }
  }

  public final Analysis<?, Recommendation> analysis;

  /** Adds a source whose costs are the penalties for unmet demand. */
  public final Command priceUnmetDemand;

  final ObservableValue<String> sentence;
  final ObservableValue<String> remark;
  final ObservableValue<String> shortage;

  private final ObservableValue<Optional<Request>> request;
  private final ObservableValue<Optional<Answer>> answer;

  /** Takes the editor's command that prices unmet demand. */
  public AnswerViewModel(ShownResult shown, Runnable priceUnmet) {
    // The plan is found beside the sweep, so it need not wait for the first curve.
    request =
        Bindings.createObjectBinding(
            () -> shown.latestRequestProperty().getValue().map(Request::of),
            shown.latestRequestProperty());
    analysis =
        new Analysis<Request, Recommendation>(
            "the plausible plan",
            request,
            new ReadOnlyBooleanWrapper(true),
            asked ->
                (progress, stopped) ->
                    Plans.plausible(
                        asked.problem(), asked.balance(), Deadline.onCancelling(stopped)));

    answer =
        Bindings.createObjectBinding(
            () -> answer(shown.solvedProperty().getValue()),
            shown.solvedProperty(),
            analysis.stateProperty());
    sentence =
        answer.map(
            known ->
                known
                    .map(a -> a.sentence(SCREEN))
                    .orElseGet(
                        () -> analysis.stateProperty().getValue().describe("Finding the plan…")));
    remark = answer.map(known -> known.flatMap(a -> a.remark(SCREEN)).orElse(""));
    shortage =
        shown
            .solvedProperty()
            .map(
                solved ->
                    solved
                        .flatMap(s -> ShortfallWords.of(s.result(), SCREEN))
                        .map(ShortfallWords::text)
                        .orElse(""));
    priceUnmetDemand =
        Command.of(
                "price-unmet",
                "Add a source whose unit costs are the penalties for unmet demand",
                priceUnmet)
            .when(shown.currentProperty().map(Optional::isPresent));
  }

  /** Returns the answer to the latest problem, once its plan is known. */
  public ObservableValue<Optional<Answer>> answerProperty() {
    return answer;
  }

  /** The range is left out while the result in view is still that of another problem. */
  private Optional<Answer> answer(Optional<SolvedProblem> inView) {
    Optional<Range> support =
        inView
            .filter(solved -> request.getValue().equals(Optional.of(Request.of(solved.request()))))
            .flatMap(AnswerViewModel::support);
    return analysis
        .value()
        .map(plan -> new Answer(request.getValue().orElseThrow().problem(), plan, support));
  }

  private static Optional<Range> support(SolvedProblem solved) {
    return new LevelRow(Curve.MEMBERSHIP, 0, solved.level(Curve.MEMBERSHIP, 0))
        .feasible()
        .map(Level.Feasible::objective);
  }
}
