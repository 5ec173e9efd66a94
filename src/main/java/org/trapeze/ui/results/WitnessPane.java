package org.trapeze.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.controls.ReportTableView;
import org.trapeze.ui.controls.ToggleBar;
import org.trapeze.ui.results.WitnessViewModel.Case;

/** A recommended plan, or the scenario and the optimal plan behind the chosen end. */
final class WitnessPane extends VBox {

  WitnessPane(WitnessViewModel model) {
    setId("witness");
    setMinWidth(0);
    ToggleBar<Case> cases =
        new ToggleBar<>("end", List.of(Case.values()), model.chosen, model::choose);
    model.names.subscribe(name -> cases.named(name, WitnessPane::describe));
    cases.offerWhile(Case.PLAUSIBLE, model.offersPlausible);
    cases.offerWhile(Case.SAFEST, model.offersSafest);
    cases.offerWhile(Case.MIN, model.offersEnds);
    cases.offerWhile(Case.MAX, model.offersEnds);
    ReportTableView table = new ReportTableView("witness-table", "The plan", model.table);
    Controls.marked(this, "waiting", model.waiting);
    MenuButton more =
        Controls.described(
            new MenuButton("More"), "witness-more", "Copy this plan, or see its scenario");
    more.getItems()
        .addAll(
            Controls.checkItem("witness-scenario", "Show the Whole _Scenario", model.showsScenario),
            model.open.menuItem(),
            model.copy.menuItem());
    Label heading = new Label("What to ship");
    heading.getStyleClass().add(Styles.TEXT_BOLD);
    Label summary = ViewParts.lead("answer-plans", model.summary);
    getChildren()
        .addAll(
            new Bar(
                Controls.shownWhile(heading, model.offersEnds.map(any -> !any)),
                cases,
                Controls.spring(),
                more),
            summary,
            new LeftOverLine("witness-headline", model.line),
            table);
  }

  private static String describe(Case which) {
    return switch (which) {
      case PLAUSIBLE -> "The optimal plan when every number takes its most plausible value";
      case SAFEST -> "The cheapest plan that covers the widest range of scenarios";
      case MIN, MAX -> "The plan behind this end of the range, at the slider's level";
    };
  }
}
