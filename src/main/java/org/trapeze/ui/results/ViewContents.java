package org.trapeze.ui.results;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.LevelField;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.wording.BudgetWords;

/** Lays out what a view shows. {@link PlanPanes} does so for the views of the Plan tab. */
final class ViewContents {
  private final ResultsModel model;
  private final ViewParts parts;

  private ViewContents(ResultsModel model, ResultView view) {
    this.model = model;
    parts = new ViewParts(model, view);
  }

  static Node of(ResultsModel model, ResultView view) {
    ViewContents contents = new ViewContents(model, view);
    ViewParts parts = contents.parts;
    PlanPanes plans = new PlanPanes(model.plans, parts);
    return switch (view) {
      case ANSWER -> contents.answer();
      case PLANS -> plans.overview();
      case SHIPPING_LIST -> plans.shippingList(model.reportCommands.export);
      case FLOW_DIAGRAM, PLAN_CURVE -> plans.figure();
      case PRICES -> plans.prices();
      case CHECK_PLAN -> plans.check();
      case ROUTE_LIST -> new RouteListPane(model.routes, parts);
      case ROUTE_PLOTS ->
          parts.figure(
              parts.routePicker("All routes"),
              Controls.spring(),
              parts.pinBar(),
              parts.outerToggle());
      case DRIVER_CHART -> contents.driverChart();
      case DRIVER_TABLE -> contents.driverTables();
      case LEVELS -> contents.levels();
      case SHORTFALL -> new VBox(parts.shortage(), parts.figure().withoutTitle());
      case READ_OUTS -> contents.readOuts();
      case FORMULAS -> contents.formulas();
      case COMPARE -> contents.comparison();
    };
  }

  private Node answer() {
    AnswerViewModel answer = model.answer;
    Label sentence = Controls.wrapped(Controls.label("answer-sentence", answer.sentence));
    sentence.getStyleClass().add("dimmed-when-stale");
    Button remedy = answer.countEveryScenario.button("Let every scenario count");
    remedy.getStyleClass().add(Styles.ACCENT);
    return new VBox(
        sentence,
        ViewParts.lead("answer-remark", answer.remark),
        Controls.shownWhile(new Bar(remedy), answer.countEveryScenario.enabled()),
        parts.shortage(),
        budget(),
        parts.figure(parts.pinBar()).withoutTitle());
  }

  private Node budget() {
    ReadOutsViewModel readOuts = model.readOuts;
    TextField field =
        Controls.described(
            new TextField(),
            "budget",
            "A total to test, such as 80000. It is saved with the problem.");
    field.setPrefColumnCount(7);
    field.setMinWidth(Region.USE_PREF_SIZE);
    field.textProperty().bindBidirectional(model.shown.budget.text);
    Label name = Controls.label("budget-name", readOuts.budgetName);
    name.setLabelFor(field);
    name.setMinWidth(Region.USE_PREF_SIZE);
    Label answer = Controls.wrapped(Controls.label("budget-answer", readOuts.budgetAnswer));
    answer.getStyleClass().add("dimmed-when-stale");
    answer.setTooltip(Controls.tooltip(BudgetWords.CERTAINTY));
    Controls.marked(answer, "danger", readOuts.budgetRefused);
    Controls.marked(field, "danger", readOuts.budgetRefused);
    return ViewParts.row(name, field, answer);
  }

  private Node driverChart() {
    DriversViewModel drivers = model.drivers;
    return new VBox(
        Controls.note("chart-explanation", drivers.advice),
        parts.figure(driversLevel(), Controls.spring()),
        parts.progress(drivers.analysis, drivers.status));
  }

  private Node driverTables() {
    DriversViewModel drivers = model.drivers;
    ReportTableView inputs =
        parts.table("driver-table", "The single inputs", drivers.drivers).showingRows(4);
    inputs.setOnRowChosen(
        row -> drivers.choose(drivers.drivers.getValue().rows().get(row).input()));
    return new VBox(
        ViewParts.lead("drivers-lead", drivers.lead),
        new Bar(driversLevel()),
        inputs,
        parts.table("driver-groups", "The groups of inputs", drivers.groups).showingAllRows(),
        Controls.note("table-explanation", drivers.explanation),
        parts.progress(drivers.analysis, drivers.status));
  }

  private Node driversLevel() {
    return Controls.labelled(
        "At α",
        parts.id() + "-alpha",
        new LevelField(model.drivers.alpha, model.drivers.alpha::set, model.feedback),
        "The level of µ whose range is narrowed. Level 0 holds every scenario.");
  }

  private Node levels() {
    LevelTableViewModel levels = new LevelTableViewModel(model.shown);
    ReportTableView table = parts.table("level-table", "The range at each level", levels.table);
    table.followRow(parts.whileOpen(levels.chosenRow));
    table.setOnRowChosen(levels::chooseRow);
    table.setOnCellClick(levels::chooseColumn);
    return new VBox(
        new Bar(parts.routePicker("Total"), parts.outerToggle()),
        table,
        Controls.note("level-status", parts.whileOpen(levels.status)),
        table.notes());
  }

  private Node readOuts() {
    ReportTableView table =
        parts.table("read-outs", "Read-outs of the objective", model.readOuts.table);
    return new VBox(Controls.GAP, parts.shortage(), table.showingAllRows(), table.notes());
  }

  private Node formulas() {
    FormulasViewModel formulas = new FormulasViewModel(model.shown, model.files);
    ReportTableView table = parts.table("formulas", "The pieces of the formulas", formulas.table);
    Bar bar =
        new Bar(
            LevelBar.curveButtons("formula", model.shown),
            Controls.spring(),
            formulas.copy.button("Copy LaTeX"),
            formulas.save.button("Export LaTeX…"));
    return new VBox(parts.shortage(), bar, table, table.notes());
  }

  private Node comparison() {
    CompareViewModel compare = model.compare;
    ReportTableView table =
        new ReportTableView("compare-table", "The corners that each method gives", compare.table);
    compare.chosenRow.bind(table.getSelectionModel().selectedIndexProperty());
    return new VBox(
        parts.figure(parts.routePicker("Total"), Controls.spring()),
        table.showingAllRows(),
        parts.progress(compare.analysis, compare.details));
  }
}
