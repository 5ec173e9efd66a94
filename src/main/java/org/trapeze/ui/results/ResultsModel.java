package org.trapeze.ui.results;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.trapeze.io.files.Samples;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.TracedSweep;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.export.FileExport;
import org.trapeze.ui.solve.SolveViewModel;
import org.trapeze.ui.solve.SweepChoices;

/** Makes the view models of the results side, and connects them to the editor and each other. */
public final class ResultsModel {
  public final SweepChoices choices;
  public final SolveViewModel solver;
  final Dialogs dialogs;
  final Consumer<Problem> openScenario;
  final Feedback feedback = new Feedback();
  final ShownResult shown = new ShownResult();

  final ChosenLevel level;
  final AnswerViewModel answer;
  final OverlayViewModel overlays;
  final ResultFigures figures;
  final RouteListViewModel routes;
  final ReadOutsViewModel readOuts;

  final PlanViewModel plans;
  final DriversViewModel drivers;
  final CompareViewModel compare;
  final FileExport files;
  final FigureCommands figureCommands;
  final ReportCommands reportCommands;
  private final EditorViewModel editor;

  /**
   * Follows the editor. Nothing is solved before its first change, or {@link #problemReplaced}.
   *
   * @param openScenario puts a crisp scenario in the table's place, in a way that Undo reverses
   * @param priceUnmetDemand asks for a penalty, and gives it to the destinations
   */
  public ResultsModel(
      EditorViewModel editor,
      Dialogs dialogs,
      Consumer<Problem> openScenario,
      Runnable priceUnmetDemand) {
    this(editor, dialogs, openScenario, priceUnmetDemand, TracedSweep::confirmingLater);
  }

  ResultsModel(
      EditorViewModel editor,
      Dialogs dialogs,
      Consumer<Problem> openScenario,
      Runnable priceUnmetDemand,
      BiFunction<Problem, SweepOptions, TracedSweep> sweeps) {

    this.editor = editor;
    this.dialogs = dialogs;
    this.openScenario = openScenario;
    choices = new SweepChoices(editor);
    solver = new SolveViewModel(editor, choices, sweeps, System::nanoTime);
    level = new ChosenLevel(shown, choices::timeLimit);
    answer = new AnswerViewModel(shown, priceUnmetDemand, editor::dropBalanceRule);
    overlays = new OverlayViewModel(shown, feedback);
    figures = new ResultFigures(shown, overlays, answer.answer);
    routes = new RouteListViewModel(shown, level);
    readOuts = new ReadOutsViewModel(shown, choices::timeLimit);

    editor.budgetProperty().subscribe(shown.budget.text::set);
    shown.budget.text.subscribe((before, typed) -> editor.typeBudget(typed));
    plans = new PlanViewModel(shown, dialogs, feedback);
    drivers = new DriversViewModel(shown, choices::timeLimit, editor::goTo);
    compare = new CompareViewModel(shown, choices::timeLimit);
    files = new FileExport(dialogs, feedback);
    figureCommands = new FigureCommands(shown, shown.selection.view.flatMap(this::figureOf), files);
    reportCommands = new ReportCommands(this);
    solver.stateProperty().subscribe(shown::follow);
  }

  /** Solves the editor's table as a new problem, and keeps nothing that belonged to the last. */
  public void problemReplaced() {
    overlays.unpin();
    shown.selection.startAfresh();
    shown.selection.outer.set(
        editor.checkedProperty().getValue().problem().filter(Samples::isFromPaper).isPresent());
    routes.showAll();
    plans.startAfresh();
    solver.solveAfresh();
  }

  /** Ends all background work. */
  public void close() {
    solver.close();
    searches().forEach(Analysis::close);
    Stream.of(answer.analysis, answer.leadingPlans, plans.check.analysis).forEach(Analysis::close);
  }

  /** Returns the work besides the sweep that may take long, and that Stop ends. */
  List<Analysis<?, ?>> searches() {
    return List.of(
        level.analysis,
        overlays.sampling,
        readOuts.crossing,
        plans.analysis,
        drivers.analysis,
        compare.analysis);
  }

  /** Returns the figure of a view. A table takes the figure of its subject. */
  ObservableValue<FigureModel> figureOf(ResultView view) {
    return shown.selection.route.map(
        route ->
            switch (view) {
              case ANSWER, READ_OUTS, FORMULAS -> figures.objective;
              case PLANS, SHIPPING_LIST, FLOW_DIAGRAM, PRICES -> plans.diagram;
              case PLAN_CURVE, CHECK_PLAN -> plans.curve;
              case SHORTFALL -> figures.shortfall;
              case ROUTE_LIST -> figures.matrix;
              case ROUTE_PLOTS -> route.isPresent() ? figures.route : figures.matrix;
              case DRIVER_CHART, DRIVER_TABLE -> drivers.chart;
              case LEVELS -> route.isPresent() ? figures.route : figures.objective;
              case COMPARE -> compare.figure;
            });
  }
}
