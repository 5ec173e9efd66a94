package org.trapeze.ui.editor;

import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.trapeze.io.draft.TableDoubt;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Asks once, above the grid, what a notation means that leaves cells in doubt. */
final class DoubtBar extends VBox {
  DoubtBar(EditorViewModel editor, Runnable focusGrid) {
    Controls.named(this, "doubt", "A question about the whole table");
    setMinHeight(USE_PREF_SIZE);
    ObservableValue<Optional<TableDoubt>> doubt = editor.checkedProperty().map(CheckedDraft::doubt);
    Label question =
        Controls.label("doubt-question", doubt.map(now -> now.map(DoubtBar::question).orElse("")));
    question.setWrapText(true);
    question.setMinHeight(USE_PREF_SIZE);
    FlowPane answers = new FlowPane();
    doubt.subscribe(
        now -> {
          answers.getChildren().clear();
          now.map(TableDoubt::parses)
              .orElse(Map.of())
              .forEach(
                  (answer, parse) ->
                      answers
                          .getChildren()
                          .add(
                              Controls.button(
                                  answer.words() + ": " + Excerpt.of(parse),
                                  "answer-" + answer.id(),
                                  answer.words() + ", in the whole table",
                                  () -> {
                                    editor.answer(answer);
                                    focusGrid.run();
                                  })));
        });
    getChildren().addAll(question, answers);
    Controls.shownWhile(this, doubt.map(Optional::isPresent));
  }

  private static String question(TableDoubt doubt) {
    return Excerpt.quoted(doubt.example().text())
        + (doubt.cells() == 1
            ? " is"
            : " and " + Sentence.count(doubt.cells() - 1, "more cell") + " are")
        + " in doubt. "
        + doubt.question().text();
  }
}
