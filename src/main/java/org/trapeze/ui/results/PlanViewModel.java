package org.trapeze.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.trapeze.decision.plan.ComparedPlan;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.drawing.Figure;
import org.trapeze.figure.drawing.Highlight;
import org.trapeze.figure.drawing.Pick;
import org.trapeze.figure.plot.DecisionFigures;
import org.trapeze.figure.plot.Figures;
import org.trapeze.io.report.PlanTables;
import org.trapeze.io.report.PlansReport;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ShippingReport;
import org.trapeze.io.report.format.ClipboardText;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.ui.controls.BackgroundTask;
import org.trapeze.ui.controls.Clipboards;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.solve.SolvedProblem;
import org.trapeze.wording.Numerals;

/** The recommended plans and the user's own: side by side, and one at a time. */
final class PlanViewModel {
  private record Request(Problem problem, BalanceRule balance, double caution) {}

  final Analysis<?, PlanComparison> analysis;
  final PlanCheck check;
  final FigureModel diagram;
  final FigureModel curve;

  final ObjectProperty<Double> caution = new SimpleObjectProperty<>(PlanComparison.DEFAULT_CAUTION);
  final ObjectProperty<PlanKind> wantedKind = new SimpleObjectProperty<>(PlanKind.PLAUSIBLE);

  /** Whether the expected and cautious plans are shown beside the plausible and the safest. */
  final BooleanProperty showsAll = new SimpleBooleanProperty();

  /** The kinds that can be chosen. */
  final ObservableValue<List<PlanKind>> offered;

  /** The kind in view: the user's own while they check it, and else the one that they chose. */
  final ObservableValue<PlanKind> kind;

  /** A crisp problem's plans are all the same. */
  final ObservableValue<Boolean> plansDiffer;

  /** All plans. This and the next are null until the plans are found. */
  final ObservableValue<PlanComparison> plans;

  final ObservableValue<PlanInView> inView;
  final ObservableValue<String> status;
  final Command copyList;
  private final Consumer<String> feedback;
  private final ShownResult shown;

  PlanViewModel(ShownResult shown, Dialogs dialogs, Consumer<String> feedback) {
    this.shown = shown;
    this.feedback = feedback;
    ObservableValue<Boolean> open = shown.selection.isOpen(ResultTab.PLAN);
    analysis =
        new Analysis<>(
            "the plans",
            shown.derive(this::request, Optional.empty(), caution),
            open,
            PlanViewModel::work);
    ObservableValue<Optional<PlanComparison>> recommended =
        shown.derive(any -> analysis.value(), Optional.empty(), analysis.stateProperty());
    check = new PlanCheck(recommended, open, dialogs);
    plans =
        check.plans.flatMap(checked -> recommended.map(all -> checked.or(() -> all).orElse(null)));
    offered = plans.flatMap(all -> showsAll.map(every -> kindsOf(all, every))).orElse(List.of());
    kind =
        Bindings.createObjectBinding(this::kindInView, wantedKind, offered, shown.selection.view);
    inView = plans.flatMap(all -> kind.map(chosen -> new PlanInView(all, chosen)));
    plansDiffer = shown.derive(solved -> !solved.problem().isCrisp(), true);
    status = analysis.stateProperty().map(state -> state.describe("Finding the plans…"));
    ObservableValue<Boolean> exists = inView.map(one -> one.plan().isPresent());
    copyList =
        Command.of("plan-copy", "Copy the shipping list for a spreadsheet", this::copyList)
            .when(Controls.onlyWhile(shown.isCurrentProperty(), exists).orElse(false));
    diagram =
        figure(one -> DecisionFigures.flowDiagram(one.all(), one.kind()), shown.selection::pick);
    curve = figure(this::curve, pick -> {});
  }

  /** Returns the report of all plans, if they have been found. */
  Optional<Report> report() {
    return Optional.ofNullable(plans.getValue()).map(all -> new PlansReport(all, showsAll.get()));
  }

  /** Returns the chosen plan's shipping list as a report, if there is such a plan. */
  Optional<Report> shippingReport() {
    return Optional.ofNullable(inView.getValue())
        .flatMap(one -> one.plan().map(plan -> new ShippingReport(one.all(), plan)));
  }

  /** Drops the user's plan and choices, which mean nothing to another problem. */
  void startAfresh() {
    check.text.set("");
    showsAll.set(false);
    wantedKind.set(PlanKind.PLAUSIBLE);
    caution.set(PlanComparison.DEFAULT_CAUTION);
  }

  private Optional<Request> request(SolvedProblem solved) {
    return Optional.of(new Request(solved.problem(), solved.options().balance(), caution.get()));
  }

  private static BackgroundTask.Work<PlanComparison, PlanComparison> work(Request asked) {
    return (progress, stopped) ->
        PlanComparison.of(
            asked.problem(), asked.balance(), asked.caution(), Deadline.onCancelling(stopped));
  }

  private PlanKind kindInView() {
    if (shown.selection.view.get() == ResultView.CHECK_PLAN) {
      return PlanKind.GIVEN;
    }
    return offered.getValue().contains(wantedKind.get()) ? wantedKind.get() : PlanKind.PLAUSIBLE;
  }

  /** The plausible plan is offered even if there is none, since its view says why. */
  private static List<PlanKind> kindsOf(PlanComparison plans, boolean all) {
    return Stream.concat(
            Stream.of(PlanKind.PLAUSIBLE),
            new PlanTables(plans, Numerals.SCREEN).shown(all).stream().map(ComparedPlan::kind))
        .distinct()
        .toList();
  }

  private void copyList() {
    Clipboards.copy(ClipboardText.of(inView.getValue().shippingList()));
    feedback.accept("Copied the shipping list");
  }

  private Figure curve(PlanInView one) {
    Optional<Result> optimal = shown.solvedProperty().getValue().map(SolvedProblem::result);
    return DecisionFigures.planCost(one.all(), one.kind(), optimal);
  }

  private FigureModel figure(Function<PlanInView, Figure> draw, Consumer<Pick> onPick) {
    Figure none = Figures.notice("");
    ObservableValue<Figure> figure =
        shown.derive(
            any ->
                Optional.ofNullable(inView.getValue())
                    .filter(one -> one.plan().isPresent())
                    .map(draw)
                    .orElse(none),
            none,
            inView);
    return new FigureModel(figure, new SimpleObjectProperty<>(Highlight.NONE), onPick, () -> false)
        .unzoomedOnChangeOf(inView);
  }
}
