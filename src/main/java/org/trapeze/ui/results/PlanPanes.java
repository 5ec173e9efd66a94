package org.trapeze.ui.results;

import static org.trapeze.wording.Numerals.SCREEN;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.io.report.PlanTables;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Command;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.LevelField;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.wording.PlanWords;

/** Lays out the views of the Plan tab. */
record PlanPanes(PlanViewModel model, ViewParts parts) {
  /** Returns what the plausible and the safest plan cost, risk and ship; the others on request. */
  Node overview() {
    ObservableValue<PlanTables> tables = model.plans.map(all -> new PlanTables(all, SCREEN));
    ObservableValue<Boolean> showsAll =
        Controls.onlyWhile(model.plansDiffer, model.showsAll).orElse(false);
    Label summary =
        ViewParts.lead(
            "plan-summary",
            tables.flatMap(
                all ->
                    showsAll.map(
                        every ->
                            every && !all.shown(true).isEmpty()
                                ? ""
                                : String.join("\n\n", all.summary().paragraphs()))));
    ReportTableView figures =
        parts
            .table(
                "plans",
                "All plans side by side",
                Controls.onlyWhile(showsAll, tables.map(PlanTables::sideBySide)))
            .showingAllRows();
    ReportTableView amounts =
        parts.table(
            "plan-amounts",
            "What each plan ships",
            tables.flatMap(all -> showsAll.map(all::amounts)));
    amounts.showingRows(3);
    Node more =
        Controls.toggle(
            "All plans",
            "plan-all",
            "Also show the expected and the cautious plan, and each plan's degrees",
            model.showsAll);
    Node caution =
        Controls.labelled(
            "Cautious plan at α",
            "caution",
            new LevelField(model.caution, model.caution::set, parts.model().feedback),
            "The cautious plan guards against every scenario of this level. A lower level guards against more.");
    return new VBox(
        status(),
        summary,
        Controls.shownWhile(
            new Bar(more, Controls.shownWhile(caution, showsAll)), model.plansDiffer),
        figures,
        figures.notes(),
        amounts);
  }

  /** Returns one plan's shipping list. */
  Node shippingList(Command export) {
    ReportTableView list =
        parts.table(
            "shipping-list", "The shipping list", model.inView.map(PlanInView::shippingList));
    Button exportButton = export.withoutKeys().button("Export…");
    exportButton.setId("plan-export");
    return new VBox(
        status(),
        new Bar(kinds(), Controls.spring(), model.copyList.button("Copy"), exportButton),
        new LeftOverLine("list-line", model.inView.map(PlanInView::line)),
        list,
        Controls.note("list-basis", model.inView.map(PlanInView::basis)));
  }

  /** Returns one plan's u–v table. */
  Node prices() {
    ReportTableView prices =
        parts.table("prices", "The u–v table", model.inView.map(PlanInView::prices));
    return new VBox(
        status(),
        new Bar(kinds()),
        new LeftOverLine("prices-line", model.inView.map(PlanInView::line)),
        prices,
        prices.notes());
  }

  /** Returns one plan's flow diagram, or its curve. */
  Node figure() {
    FigurePane pane = parts.figure(kinds(), Controls.spring()).withoutTitle();
    pane.getChildren()
        .add(1, new LeftOverLine(parts.id() + "-line", model.inView.map(PlanInView::line)));
    return new VBox(status(), pane);
  }

  /** Returns the field for the user's plan, the verdict on it, and its curve. */
  Node check() {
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
                        ? "List the routes in use, one a line: From, To, Amount. Or paste a matrix of amounts, with the names of its rows and columns."
                        : ""));
    Label verdict = ViewParts.lead("check-verdict", check.verdict);
    Controls.marked(verdict, "danger", check.refused);
    VBox field = new VBox(text);
    field.getStyleClass().add("padded");
    FigurePane curve = parts.figure();
    curve.setPrefHeight(0);
    return new VBox(
        status(),
        new Bar(
            check.open.button("Open…"),
            check.startFromPlausible.button("Start from the plausible plan")),
        field,
        help,
        verdict,
        Controls.shownWhile(curve, check.plans.map(Optional::isPresent)));
  }

  private Node status() {
    return parts.progress(model.analysis, model.status);
  }

  private Node kinds() {
    ToggleBar<PlanKind> kinds =
        new ToggleBar<>(parts.id(), PlanWords.ORDER, model.kind, model.wantedKind::set)
            .named(PlanWords::name, PlanWords::title);
    for (PlanKind kind : PlanWords.ORDER) {
      kinds.offerWhile(kind, model.offered.map(all -> all.size() > 1 && all.contains(kind)));
    }
    return kinds;
  }
}
