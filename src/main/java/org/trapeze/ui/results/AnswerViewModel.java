package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.Plans;
import org.trapeze.decision.plan.Recommendation;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Answer;
import org.trapeze.wording.ShortfallWords;

/**
 * The answer: the most plausible value and the range, the demand that can go short, and the two
 * leading plans.
 */
final class AnswerViewModel {

  /**
   * The plausible plan.
   *
   * @param ruleRejects whether the most plausible numbers have a plan, but not under the balance
   *     rule
   */
  record Plausible(Recommendation plan, boolean ruleRejects) {}

  final Analysis<?, Plausible> analysis;

  /**
   * Finds the plausible and the safest plan with their degrees. That is slower, so the sentence
   * does not wait for it.
   */
  final Analysis<?, PlanComparison> leadingPlans;

  /** The answer to the latest problem, once its plan is known. */
  final ObservableValue<Optional<Answer>> answer;

  /** The plausible and the safest plan of the latest problem, once they are known. */
  final ObservableValue<Optional<PlanComparison>> plans;

  final Command priceUnmetDemand;
  final Command showShortfall;
  final Command countEveryScenario;
  final ObservableValue<String> sentence;
  final ObservableValue<String> remark;
  final ObservableValue<String> shortage;

  private final ObservableValue<Optional<Scenarios>> request;

  /** Takes the editor's commands that price unmet demand, and that lift the balance rule. */
  AnswerViewModel(ShownResult shown, Runnable priceUnmet, Runnable liftRule) {
    // The plan is found beside the sweep, so it need not wait for the first curve.
    request =
        Bindings.createObjectBinding(
            () -> shown.latestRequestProperty().getValue().map(Scenarios::of),
            shown.latestRequestProperty());
    analysis =
        new Analysis<>(
            "the plausible plan",
            request,
            new ReadOnlyBooleanWrapper(true),
            asked -> (progress, stopped) -> plausible(asked, Deadline.onCancelling(stopped)));

    leadingPlans =
        new Analysis<Scenarios, PlanComparison>(
            "the safest plan",
            request,
            shown.selection.isOpen(ResultView.ANSWER),
            asked -> (progress, stopped) -> leading(asked, Deadline.onCancelling(stopped)));
    plans = Bindings.createObjectBinding(leadingPlans::value, leadingPlans.stateProperty());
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
    remark =
        answer.map(
            known ->
                known
                    .filter(AnswerViewModel::needsRemark)
                    .flatMap(a -> a.remark(SCREEN))
                    .orElse(""));
    shortage =
        shown.derive(
            solved ->
                ShortfallWords.of(solved.result(), SCREEN).map(ShortfallWords::text).orElse(""),
            "");
    priceUnmetDemand =
        Command.of(
                "price-unmet",
                "Give each destination a penalty for the demand that it does not get",
                priceUnmet)
            .when(shown.derive(solved -> canBePriced(solved.problem()), false));
    showShortfall =
        Command.of(
                "show-shortfall",
                "Show how much demand cannot be met at each level",
                () -> shown.selection.view.set(ResultView.SHORTFALL))
            .when(
                shown.derive(
                    solved ->
                        !solved.problem().isCrisp()
                            && shown.selection.view.get() == ResultView.ANSWER,
                    false,
                    shown.selection.view));
    countEveryScenario =
        Command.of(
                "count-every-scenario",
                "Set the balance rule to Either, which also counts scenarios whose supply and demand differ",
                liftRule)
            .when(answer.map(any -> analysis.value().filter(Plausible::ruleRejects).isPresent()));
  }

  /** The summary of a fuzzy problem's plans already tells of their penalties. */
  private static boolean needsRemark(Answer answer) {
    return answer.problem().isCrisp() || !answer.problem().has(Parameter.PENALTY);
  }

  private static boolean canBePriced(Problem problem) {
    return problem.objective() != Objective.RATIO
        && IntStream.range(0, problem.destinations().size())
            .anyMatch(j -> problem.penalty(j).isEmpty());
  }

  private static PlanComparison leading(Scenarios asked, Deadline deadline) {
    return PlanComparison.leading(asked.problem(), asked.balance(), deadline);
  }

  private static Plausible plausible(Scenarios asked, Deadline deadline) {
    Recommendation plan = Plans.plausible(asked.problem(), asked.balance(), deadline);
    boolean rejected = !(plan instanceof Recommendation.Found found) || found.totalsMoved();
    return new Plausible(
        plan,
        rejected
            && asked.balance() != BalanceRule.EITHER
            && Plans.plausible(asked.problem(), BalanceRule.EITHER, deadline)
                instanceof Recommendation.Found);
  }

  /** The range is left out while the result in view is still that of another problem. */
  private Optional<Answer> answer(Optional<SolvedProblem> inView) {
    Optional<Range> support =
        inView
            .filter(
                solved -> request.getValue().equals(Optional.of(Scenarios.of(solved.request()))))
            .flatMap(AnswerViewModel::support);
    return analysis
        .value()
        .map(
            found -> new Answer(request.getValue().orElseThrow().problem(), found.plan(), support));
  }

  private static Optional<Range> support(SolvedProblem solved) {
    return solved.result().feasibleLevel(Curve.MEMBERSHIP, 0).map(Level.Feasible::objective);
  }
}
