package org.trapeze.ui.decision;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.io.report.decision.PlanTables;
import org.trapeze.io.report.model.Table;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.Forms;
import org.trapeze.ui.controls.LevelField;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.ui.results.analysis.AnalysisBar;
import org.trapeze.ui.results.figure.FigureExports;
import org.trapeze.ui.results.figure.FigureModel;
import org.trapeze.ui.results.figure.FigurePane;
import org.trapeze.ui.results.model.ResultSelection;
import org.trapeze.ui.results.model.ResultView;
import org.trapeze.ui.results.witness.LeftOverLine;
import org.trapeze.wording.decision.PlanWords;

/** Lays out the views of the Plan tab. */
public record PlanPanes(PlanViewModel model, ResultSelection selection, FigureExports exports) {
  /** Returns the plans side by side, and what each ships. */
  public Node overview() {
    ReportTableView figures =
        table(
                "plans",
                "The plans side by side",
                ResultView.PLANS,
                model.plans.map(all -> new PlanTables(all, SCREEN).sideBySide()))
            .showingAllRows();

    ReportTableView amounts =
        table(
            "plan-amounts",
            "What each plan ships",
            ResultView.PLANS,
            model.plans.map(all -> new PlanTables(all, SCREEN).amounts()));
    amounts.showingRows(6);
    Node caution =
        Forms.labelled(
            "Cautious plan at α",
            "caution",
            new LevelField(model.caution, model.caution::set, model.feedback),
            "The cautious plan guards against every scenario of this level. A lower level guards against more.");
    return new VBox(
        status("plans"),
        figures,
        Controls.note("plan-kinds", model.plans.map(PlanPanes::bases)),
        figures.notes(),
        Controls.shownWhile(new Bar(caution), model.plansDiffer),
        amounts);
  }

  /** Returns one plan's shipping list. */
  public Node shippingList(Command export) {
    ReportTableView list =
        table(
            "shipping-list",
            "The shipping list",
            ResultView.SHIPPING_LIST,
            model.inView.map(PlanInView::shippingList));
    Button exportButton = export.withoutKeys().button("Export…");
    exportButton.setId("plan-export");
    return new VBox(
        status("list"),
        new Bar(kinds("list"), Controls.spring(), model.copyList.button("Copy"), exportButton),
        new LeftOverLine("list-line", model.inView.map(PlanInView::line)),
        list,
        Controls.note("list-basis", model.inView.map(PlanInView::basis)));
  }

  /** Returns one plan's u–v table. */
  public Node prices() {
    ReportTableView prices =
        table("prices", "The u–v table", ResultView.PRICES, model.inView.map(PlanInView::prices));
    return new VBox(
        status("prices"),
        new Bar(kinds("prices")),
        new LeftOverLine("prices-line", model.inView.map(PlanInView::line)),
        prices,
        prices.notes());
  }

  /** Returns one plan's flow diagram, or its curve. */
  public Node figure(ResultView view, FigureModel figure) {
    String id = Controls.idOf(view);
    FigurePane pane = figurePane(view, figure, kinds(id), Controls.spring());
    pane.getChildren().add(1, new LeftOverLine(id + "-line", model.inView.map(PlanInView::line)));
    return new VBox(status(id), pane);
  }

  /** Returns the field for the user's plan, the verdict on it, and its curve. */
  public Node check() {
    PlanCheck check = model.check;
    TextArea text = Controls.named(new TextArea(), "check-text", "Your plan");
    text.textProperty().subscribe((before, now) -> check.text.set(now));
    check.text.subscribe(
        now -> {
          if (!now.equals(text.getText())) {
            // Unlike a binding, this can be undone in the field, so that no typed plan is lost.
            text.replaceText(0, text.getLength(), now);
            text.positionCaret(0);
          }
        });
    text.setPrefRowCount(7);
    text.setMinHeight(84);
    Label help =
        Controls.note(
            "check-help",
            check.text.map(
                typed ->
                    typed.isBlank()
                        ? "Type or paste the amounts, one row a source and one column a destination. "
                            + "Or list the routes in use, one a line: From, To, Amount."
                        : ""));
    Label verdict = Controls.note("check-verdict", check.verdict);
    verdict.getStyleClass().add("lead");
    Controls.marked(verdict, "danger", check.refused);
    VBox field = new VBox(text);
    field.getStyleClass().add("padded");
    FigurePane curve = figurePane(ResultView.CHECK_PLAN, model.curve);
    curve.setPrefHeight(0);
    return new VBox(
        status("check"),
        new Bar(
            check.open.button("Open…"),
            check.startFromPlausible.button("Start from the plausible plan")),
        field,
        help,
        verdict,
        new LeftOverLine("check-line", model.inView.map(PlanInView::line)),
        Controls.shownWhile(
            curve.withBarWhile(new ReadOnlyBooleanWrapper(false)),
            check.plans.map(Optional::isPresent)));
  }

  /** Says in a line each what the plans are. A crisp problem has only one. */
  private static String bases(PlanComparison all) {
    return all.plans().stream()
        .filter(any -> !all.problem().isCrisp())
        .map(plan -> PlanWords.name(plan.kind()) + ": " + PlanWords.basis(all, plan.kind()))
        .collect(Collectors.joining("\n"));
  }

  private FigurePane figurePane(ResultView view, FigureModel figure, Node... controls) {
    return new FigurePane(
        Controls.idOf(view),
        selection.isOpen(view).map(open -> open ? figure : null),
        exports,
        controls);
  }

  private ReportTableView table(
      String id, String description, ResultView view, ObservableValue<Table<?>> table) {
    return new ReportTableView(id, description, Controls.onlyWhile(selection.isOpen(view), table));
  }

  private Node status(String id) {
    return new AnalysisBar(id, model.analysis, model.status);
  }

  private Node kinds(String id) {
    ToggleBar<PlanKind> kinds =
        new ToggleBar<>(id, List.of(PlanKind.values()), model.kind, model.wantedKind::set)
            .named(PlanWords::name, PlanWords::title);
    kinds.offerWhile(PlanKind.EXPECTED, model.plansDiffer);
    kinds.offerWhile(PlanKind.CAUTIOUS, model.plansDiffer);
    kinds.offerWhile(PlanKind.SAFEST, model.plansDiffer);

    ObservableValue<Boolean> given = model.check.plans.map(Optional::isPresent);
    kinds.offerWhile(PlanKind.GIVEN, given);
    kinds.offerWhile(
        PlanKind.PLAUSIBLE, model.plansDiffer.flatMap(differ -> given.map(any -> differ || any)));
    return kinds;
  }
}
