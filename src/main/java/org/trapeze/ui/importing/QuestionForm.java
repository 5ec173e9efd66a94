package org.trapeze.ui.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.io.table.Question;
import org.trapeze.io.table.Ranges;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Excerpt;

/**
 * The questions about the whole table, each asked once. Those in doubt are marked, and come first.
 */
final class QuestionForm extends VBox {
  private final ImportViewModel model;

  QuestionForm(ImportViewModel model) {
    this.model = model;
    setId("import-questions");
    if (model.alternatives().size() > 1) {
      getChildren().add(alternatives());
    }
    boolean text = model.interpretationProperty().getValue().encoding().isPresent();
    TableQuestion.ALL.stream()
        .filter(asked -> text || asked.question() != Question.ENCODING)
        .sorted(Comparator.comparing(asked -> !model.openQuestions().contains(asked.question())))
        .forEach(asked -> getChildren().add(question(asked)));
  }

  private Node alternatives() {
    ChoiceBox<String> box = new ChoiceBox<>();
    List<Ranges> all = model.alternatives();
    for (Ranges ranges : all) {
      box.getItems()
          .add(
              (box.getItems().size() + 1)
                  + ". "
                  + Stream.of(ProblemPart.values())
                      .flatMap(part -> ranges.of(part).stream())
                      .map(model::written)
                      .collect(Collectors.joining(", ")));
    }
    box.getSelectionModel()
        .selectedIndexProperty()
        .subscribe((old, index) -> model.choose(all.get(index.intValue())));
    return labelled(
        box,
        "import-layout",
        model
            .interpretationProperty()
            .map(now -> marked(now.alternatives().size() > 1, "Which reading is meant?")));
  }

  private <T> Node question(TableQuestion<T> asked) {
    ComboBox<Optional<T>> box = new ComboBox<>();
    box.getItems().add(Optional.empty());
    asked.answers().forEach(answer -> box.getItems().add(Optional.of(answer)));
    box.setCellFactory(list -> cell(asked));
    ListCell<Optional<T>> shown = cell(asked);
    box.setButtonCell(shown);
    model
        .interpretationProperty()
        .subscribe(
            now -> {
              box.setValue(asked.chosen().apply(model.options()));
              shown.setText(words(asked, box.getValue()));
            });
    box.valueProperty()
        .subscribe(
            (old, answer) -> {
              if (!answer.equals(asked.chosen().apply(model.options()))) {
                model.answer(options -> asked.choose().apply(options, answer));
              }
            });
    return labelled(
        box,
        "import-" + Controls.idOf(asked.question()),
        model
            .interpretationProperty()
            .map(now -> marked(isOpen(asked), asked.text() + example(asked, now))));
  }

  private <T> ListCell<Optional<T>> cell(TableQuestion<T> asked) {
    return new ListCell<>() {
      @Override
      protected void updateItem(Optional<T> answer, boolean empty) {
        super.updateItem(answer, empty);
        setText(empty ? null : words(asked, answer));
      }
    };
  }

  private <T> String words(TableQuestion<T> asked, Optional<T> answer) {
    if (answer.isPresent()) {
      return asked.words().apply(answer.get());
    }
    if (!isOpen(asked)) {
      return "As the table suggests";
    }
    return model
        .interpretationProperty()
        .getValue()
        .encoding()
        .filter(guess -> asked.question() == Question.ENCODING)
        .map(guess -> "Guess: " + TableQuestion.named(guess))
        .orElse("Choose…");
  }

  private boolean isOpen(TableQuestion<?> asked) {
    return model.openQuestions().contains(asked.question());
  }

  private String example(TableQuestion<?> asked, InterpretedTable interpretation) {
    return interpretation
        .imported()
        .filter(
            any ->
                isOpen(asked)
                    && asked.question() != Question.DASH
                    && asked.question() != Question.BLANK)
        .stream()
        .flatMap(imported -> imported.parsed().doubts().stream())
        .filter(doubt -> doubt.question().text().equals(asked.text()))
        .map(doubt -> " For example: " + Excerpt.of(doubt.example().text()))
        .findFirst()
        .orElse(asked.question() == Question.LISTS ? " For example: (1, 2, 4, 7, 8)" : "");
  }

  private static String marked(boolean open, String question) {
    return (open ? "⚠ " : "") + question;
  }

  private static Node labelled(Control box, String id, ObservableValue<String> question) {
    Label label = Controls.label(id + "-question", question);
    label.setLabelFor(box);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    question.subscribe(
        text -> label.pseudoClassStateChanged(ImportDialog.OPEN, text.startsWith("⚠")));
    box.setId(id);
    box.accessibleTextProperty().bind(question);
    box.setMinWidth(0);
    box.setMaxWidth(Double.MAX_VALUE);
    return new VBox(label, box);
  }
}
