package org.trapeze.ui.results;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Bar;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.BudgetWords;

/** The answer in a sentence, any demand that can go short, and the budget with its answer. */
final class AnswerPane extends VBox {
  AnswerPane(AnswerViewModel model, BudgetViewModel budget) {
    setMinHeight(USE_PREF_SIZE);
    Label sentence = Controls.wrapped(Controls.label("answer-sentence", model.sentence));
    sentence.getStyleClass().add("dimmed-when-stale");
    Label remark = Controls.note("answer-remark", model.remark);
    remark.getStyleClass().add("lead");
    Button remedy = model.countEveryScenario.button("Let every scenario count");
    remedy.getStyleClass().add(Styles.ACCENT);
    getChildren()
        .addAll(
            sentence,
            remark,
            Controls.shownWhile(new Bar(remedy), model.countEveryScenario.enabled()),
            new ShortageWarning("answer", model),
            budget(budget));
  }

  private static Node budget(BudgetViewModel model) {
    TextField field =
        Controls.described(
            new TextField(),
            "budget",
            "A total to test, such as 80000. It is saved with the problem.");
    field.setPrefColumnCount(7);
    field.setMinWidth(USE_PREF_SIZE);
    field.textProperty().bindBidirectional(model.text);
    Label name = Controls.label("budget-name", model.name);
    name.setLabelFor(field);
    name.setMinWidth(USE_PREF_SIZE);
    Label answer = Controls.wrapped(Controls.label("budget-answer", model.sentence));
    answer.getStyleClass().add("dimmed-when-stale");
    answer.setTooltip(Controls.tooltip(BudgetWords.CERTAINTY));
    Controls.marked(answer, "danger", model.refused);
    Controls.marked(field, "danger", model.refused);
    HBox row = new HBox(name, field, answer);
    row.getStyleClass().add("result-bar");
    row.setMinHeight(USE_PREF_SIZE);
    return row;
  }
}
