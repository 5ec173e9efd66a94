package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.io.report.format.ClipboardText;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Side;
import org.trapeze.ui.controls.Clipboards;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Answer;
import org.trapeze.wording.Ends;
import org.trapeze.wording.PlanSummary;
import org.trapeze.wording.Sentence;

/** The plan under a figure: the plausible or the safest one, or the one behind the chosen end. */
final class WitnessViewModel {
  /** Whose plan is shown. */
  enum Case {
    PLAUSIBLE,
    SAFEST,
    MIN,
    MAX
  }

  final ObservableValue<Case> chosen;
  final ObservableValue<Function<Case, String>> names;
  final ObservableValue<Boolean> offersPlausible;

  /** The safest plan is offered if there is one, and it is not the plausible one. */
  final ObservableValue<Boolean> offersSafest;

  /** What both plans cost and risk, while one of them is listed. It takes the place of the line. */
  final ObservableValue<String> summary;

  final ObservableValue<LeftOverLine.Content> line;

  /** A crisp problem's objective has no best and worst case. */
  final ObservableValue<Boolean> offersEnds;

  /** Whether the whole scenario is shown, in place of the shipping list. */
  final BooleanProperty showsScenario = new SimpleBooleanProperty();

  /** What is shown. While the next level is being solved, that is still the last one. */
  final ObjectProperty<EndDetails> details = new SimpleObjectProperty<>(EndDetails.NONE);

  final BooleanProperty waiting = new SimpleBooleanProperty();
  final ObservableValue<Table<?>> table;
  final Command copy;
  final Command open;

  private final ResultSelection selection;
  private final BooleanProperty wantsSafest = new SimpleBooleanProperty();

  /**
   * Takes the answer and its two plans once they are known, and who opens a scenario as a crisp
   * problem.
   */
  WitnessViewModel(
      ShownResult shown,
      ChosenLevel level,
      ObservableValue<Optional<Answer>> answer,
      ObservableValue<Optional<PlanComparison>> plans,
      Consumer<String> feedback,
      Consumer<Problem> opener) {
    selection = shown.selection;
    offersPlausible =
        shown.derive(
            solved -> selection.view.get() == ResultView.ANSWER && !solved.problem().isCrisp(),
            false,
            selection.view);
    ObservableValue<Optional<EndDetails>> ofSafest =
        plans.map(known -> known.flatMap(EndDetails::ofSafest));
    offersSafest =
        Controls.onlyWhile(offersPlausible, ofSafest).map(Optional::isPresent).orElse(false);
    offersEnds =
        shown.derive(solved -> ofRoute() || !solved.problem().isCrisp(), false, selection.subject);
    chosen =
        Bindings.createObjectBinding(
            this::chosenCase,
            selection.view,
            selection.plausible,
            selection.end,
            offersEnds,
            offersSafest,
            wantsSafest);
    names =
        shown.derive(
            solved -> names(solved.problem().objective(), ofRoute()),
            names(Objective.COST, false),
            selection.subject);
    ObservableValue<Optional<EndDetails>> ofEnd =
        shown.derive(
            solved -> ofEnd(solved, level),
            Optional.of(EndDetails.NONE),
            level.rowProperty(),
            selection.subject);
    ObservableValue<Optional<EndDetails>> ofAnswer = ofAnswer(shown, answer);
    ObservableValue<Optional<EndDetails>> next =
        chosen.flatMap(
            which ->
                switch (which) {
                  case PLAUSIBLE -> ofAnswer;
                  case SAFEST -> ofSafest;
                  case MIN, MAX -> ofEnd;
                });
    next.subscribe(
        known -> {
          waiting.set(known.isEmpty());
          known.ifPresent(details::set);
        });
    summary =
        Bindings.createStringBinding(() -> summary(plans.getValue()), plans, chosen, showsScenario);
    line =
        Bindings.createObjectBinding(
            () -> summary.getValue().isEmpty() ? details.get().line() : LeftOverLine.Content.of(""),
            summary,
            details);
    table = Bindings.createObjectBinding(this::table, details, showsScenario);
    ObservableValue<Boolean> usable = usable(shown);
    copy = Command.of("witness-copy", "_Copy This Table", () -> copy(feedback)).when(usable);
    open =
        Command.of(
                "witness-open",
                "_Open as Problem",
                () -> opener.accept(details.get().witness().orElseThrow().asProblem()))
            .when(usable);
  }

  private static ObservableValue<Optional<EndDetails>> ofAnswer(
      ShownResult shown, ObservableValue<Optional<Answer>> answer) {
    return shown
        .latestRequestProperty()
        .map(Optional::isPresent)
        .flatMap(asked -> asked ? answer.map(known -> known.map(EndDetails::of)) : null)
        .orElse(Optional.of(EndDetails.NONE));
  }

  /** Returns whether the plan in view is that of the table, and so may be copied or opened. */
  private ObservableValue<Boolean> usable(ShownResult shown) {
    return Bindings.createBooleanBinding(
        () ->
            shown.currentProperty().getValue().isPresent()
                && !waiting.get()
                && details.get().witness().isPresent(),
        shown.currentProperty(),
        waiting,
        details);
  }

  void choose(Case which) {
    if (isRecommended(which)) {
      wantsSafest.set(which == Case.SAFEST);
      selection.plausible.set(true);
    } else {
      selection.chooseSide(side(which));
    }
  }

  private static boolean isRecommended(Case which) {
    return which == Case.PLAUSIBLE || which == Case.SAFEST;
  }

  private String summary(Optional<PlanComparison> plans) {
    boolean wanted = isRecommended(chosen.getValue()) && !showsScenario.get();
    return plans
        .filter(
            all -> wanted && !all.problem().isCrisp() && all.plan(PlanKind.PLAUSIBLE).isPresent())
        .map(all -> new PlanSummary(all, SCREEN))
        .map(
            words ->
                words.plausible()
                    + Stream.of(words.safest(), words.costOfSafety())
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(" ", "\n", ""))
                        .stripTrailing())
        .orElse("");
  }

  private Case chosenCase() {
    boolean safest = offersSafest.getValue() && wantsSafest.get();
    if (!offersEnds.getValue()
        || (selection.view.get() == ResultView.ANSWER && selection.plausible.get())) {
      return safest ? Case.SAFEST : Case.PLAUSIBLE;
    }
    return selection.end.get().side() == Side.MIN ? Case.MIN : Case.MAX;
  }

  /** Returns nothing while a level between those of the sweep is being solved. */
  private Optional<EndDetails> ofEnd(SolvedProblem solved, ChosenLevel level) {
    EndDetails found =
        EndDetails.of(
            solved,
            level.row(solved),
            selection.subject.getValue(),
            selection.end.get().side(),
            level.whyMissing(solved));
    return Optional.of(found)
        .filter(
            any ->
                found.witness().isPresent() || level.isOfSweep(solved) || !level.isPending(solved));
  }

  private Table<?> table() {
    return details
        .get()
        .witness()
        .<Table<?>>map(witness -> showsScenario.get() ? witness.scenario() : witness.plan())
        .orElse(Controls.emptyTable());
  }

  private void copy(Consumer<String> feedback) {
    ChosenWitness witness = details.get().witness().orElseThrow();
    Clipboards.copy(
        showsScenario.get() ? witness.scenarioText() : ClipboardText.of(witness.plan()));
    feedback.accept(
        showsScenario.get() ? "Copied the scenario and its plan" : "Copied the shipping list");
  }

  private boolean ofRoute() {
    return selection.subject.getValue().isPresent();
  }

  private static Side side(Case end) {
    return end == Case.MIN ? Side.MIN : Side.MAX;
  }

  private static Function<Case, String> names(Objective objective, boolean ofRoute) {
    return which ->
        isRecommended(which)
            ? Sentence.title(which) + " plan"
            : Ends.name(objective, ofRoute, side(which));
  }
}
