package org.trapeze.ui.editor;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.controls.Controls;
import org.trapeze.wording.Sentence;

/** The fields for the capacities, minimums and penalties of the selected cells. */
final class LimitsBar extends FlowPane {
  private static final int COLUMNS = 8;

  private final LimitsViewModel limits;
  private final Runnable focusGrid;
  private final List<TextField> fields = new ArrayList<>();
  private boolean following;

  LimitsBar(LimitsViewModel limits, Runnable focusGrid) {
    this.limits = limits;
    this.focusGrid = focusGrid;
    setId("limits");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            field(Field.Kind.CAPACITY),
            field(Field.Kind.MINIMUM),
            field(Field.Kind.DEPOT_CAPACITY),
            field(Field.Kind.PENALTY));
    Controls.shownWhile(this, limits.anySelectedProperty());
    limits.setFocus(
        () ->
            fields.stream()
                .filter(field -> field.getParent().isVisible())
                .findFirst()
                .ifPresent(Node::requestFocus));
  }

  private Node field(Field.Kind kind) {
    TextField field = new TextField();
    fields.add(field);
    field.setPrefColumnCount(COLUMNS);
    ObservableValue<LimitsViewModel.Selected> selected = limits.selectedProperty(kind);
    selected.subscribe(now -> show(field, now));
    field
        .textProperty()
        .subscribe(
            (old, text) -> {
              if (!following) {
                limits.type(kind, text);
              }
            });
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            focusGrid.run();
          } else if (field.getText().isEmpty()
              && (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE)) {
            // Limits that differ show no text to delete.
            limits.type(kind, "");
          }
        });
    String label = Sentence.title(kind).replace('_', ' ');
    return Controls.shownWhile(
        Controls.labelled(
            label,
            "limit-" + Controls.idOf(kind),
            field,
            CellDetails.meaningOf(kind) + ".\nIt is set for every selected cell."),
        selected.map(now -> !now.fields().isEmpty()));
  }

  private void show(TextField field, LimitsViewModel.Selected now) {
    field.setPromptText(now.text().isPresent() ? "none" : "various");
    field.pseudoClassStateChanged(Styles.STATE_DANGER, now.bad());
    if (!field.getText().strip().equals(now.text().orElse(""))) {
      following = true;
      field.setText(now.text().orElse(""));
      following = false;
    }
  }
}
