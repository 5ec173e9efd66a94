package org.trapeze.ui.importing;

import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.trapeze.io.table.ProblemPart;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Sentence;

/** A line for each part: a button that makes it the one to drag, its range, and its other file. */
final class RangeForm extends GridPane {
  RangeForm(ImportViewModel model) {
    getStyleClass().add("import-form");
    ToggleGroup group = new ToggleGroup();
    for (ProblemPart part : ProblemPart.values()) {
      TextField field = field(model, part);
      setHgrow(field, Priority.ALWAYS);
      addRow(getRowCount(), chooser(model, part, group), field);
      if (part != ProblemPart.COSTS) {
        String id = Controls.idOf(part);
        add(
            Controls.button(
                "File…",
                id + "-file",
                "Take the " + id + " from another file, which has the names of the places",
                () -> model.chooseFile(part)),
            2,
            getRowCount() - 1);
      } else {
        setColumnSpan(field, 2);
      }
    }
  }

  private static RadioButton chooser(ImportViewModel model, ProblemPart part, ToggleGroup group) {
    String id = Controls.idOf(part);
    RadioButton button =
        Controls.described(
            new RadioButton(Sentence.title(part)), "pick-" + id, "Drag over the " + id);
    button.setGraphic(RangePicker.frame(part));
    button.setToggleGroup(group);
    button.setMinWidth(USE_PREF_SIZE);
    model.activePartProperty().subscribe(active -> button.setSelected(active == part));

    button
        .selectedProperty()
        .subscribe(
            selected -> {
              if (selected && model.activePartProperty().getValue() != part) {
                model.activate(part);
              }
            });
    // A click on the one that is selected already also says that it is meant.
    button.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> model.activate(part));
    return button;
  }

  private static TextField field(ImportViewModel model, ProblemPart part) {
    TextField field =
        Controls.named(
            new TextField(), Controls.idOf(part) + "-range", "Range of the " + Controls.idOf(part));
    field.setPromptText(part.isOfEveryTable() ? "not found" : "optional");
    field.setPrefColumnCount(1);
    model
        .interpretationProperty()
        .subscribe(
            now -> {
              if (!field.getText().equals(model.place(part))) {
                field.setText(model.place(part));
              }
            });
    // Enter takes the range, and must not also press the dialog's default button.
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && !field.getText().equals(model.place(part))) {
            event.consume();
            model.type(part, field.getText());
          }
        });
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                model.activate(part);
              } else {
                model.type(part, field.getText());
              }
            });
    return field;
  }
}
