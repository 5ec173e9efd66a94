package org.trapeze.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.trapeze.io.draft.BadCell;
import org.trapeze.io.draft.Field;
import org.trapeze.ui.controls.Controls;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Draws one cell: its text, its limits in a line under it, and whether it is bad or selected. */
final class GridCell extends Label {
  /** A text with more characters may be cut short, so its tooltip gives it whole. */
  private static final int LONG_TEXT = 24;

  private final Label note = new Label();

  GridCell() {

    setGraphic(note);
    note.getStyleClass().add("cell-note");
  }

  /**
   * Shows a cell of the snapshot.
   *
   * @param legible whether enough of it is in view to be worth writing in
   */
  void show(EditorViewModel.Snapshot now, CellPosition cell, boolean legible) {
    EditorSheet sheet = now.sheet();
    String text = Excerpt.oneLine(sheet.shown(cell));
    setText(legible ? text : "");
    note.setText(legible ? sheet.note(cell) : "");
    setContentDisplay(note.getText().isEmpty() ? ContentDisplay.TEXT_ONLY : ContentDisplay.BOTTOM);

    Optional<Field> field = sheet.field(cell);
    List<Field> marks = sheet.marks(cell);
    Optional<BadCell> fault =
        Stream.concat(field.stream(), marks.stream())
            .flatMap(f -> now.checked().fault(f).stream())
            .findFirst();
    List<String> styles =
        new ArrayList<>(List.of("label", "grid-cell", Controls.idOf(sheet.role(cell)) + "-cell"));
    if (fault.isPresent()) {
      styles.add(fault.get().text().isBlank() ? "unfilled" : "bad");
    } else if (field.filter(now.checked()::isForbidden).isPresent()) {
      styles.add("forbidden");
    }
    if (cell.row() > 0 && cell.column() > 0 && sheet.role(cell) == EditorSheet.Role.LABEL) {
      styles.add("unused");
    }
    sheet.edgesAt(cell).stream()
        .sorted()
        .forEach(axis -> styles.add("after-" + Controls.idOf(axis)));
    if (now.selection().contains(cell)) {
      styles.add(cell.equals(now.selection().active()) ? "active" : "in-range");
    }
    if (!styles.equals(getStyleClass())) {
      getStyleClass().setAll(styles);
    }
    explain(
        fault
            .map(bad -> Sentence.of(bad.cause()))
            .orElseGet(
                () ->
                    Stream.concat(
                            Stream.of(text).filter(whole -> whole.length() > LONG_TEXT),
                            marks.stream()
                                .map(
                                    limit ->
                                        Sentence.capitalised(sheet.draft().describe(limit))
                                            + ": "
                                            + sheet.draft().text(limit)))
                        .collect(Collectors.joining("\n"))));
  }

  private void explain(String words) {
    if (words.isEmpty()) {
      setTooltip(null);
    } else if (getTooltip() == null) {
      setTooltip(new Tooltip(words));
    } else {
      getTooltip().setText(words);
    }
  }
}
