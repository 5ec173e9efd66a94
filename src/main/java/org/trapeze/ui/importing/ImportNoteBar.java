package org.trapeze.ui.importing;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.trapeze.ui.controls.Controls;

/**
 * The lines above the grid that say how an inferred table was read, and apart from that what was
 * doubtful or left out. Each stays until it is dismissed, and offers to read the table anew.
 */
public final class ImportNoteBar extends VBox {
  /** Binds to the latest import. */
  public ImportNoteBar(TableImport tables) {
    setMinHeight(USE_PREF_SIZE);
    getStylesheets().add(Controls.resource(ImportNoteBar.class, "import.css"));
    getChildren()
        .addAll(
            bar(tables.note, "interpretation", "", "How the table was read"),
            bar(tables.warning, "warning", "⚠ ", "Warnings about the table"));
  }

  private static HBox bar(
      ObjectProperty<Optional<TableImport.Note>> note, String id, String mark, String description) {
    Label line =
        Controls.label(
            id + "-line",
            note.map(
                now -> now.map(some -> mark + some.text().replace("\n", "\n" + mark)).orElse("")));
    line.setWrapText(true);
    line.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(line, Priority.ALWAYS);
    Button change =
        Controls.button(
            "Change…",
            "change-" + id,
            "Point at other ranges",
            () -> note.getValue().ifPresent(now -> now.change().run()));
    Button close =
        Controls.button("×", "dismiss-" + id, "Hide this line", () -> note.set(Optional.empty()));
    close.getStyleClass().add("flat");
    change.setFocusTraversable(false);
    close.setFocusTraversable(false);
    HBox bar = Controls.named(new HBox(line, change, close), id + "-note", description);
    bar.getStyleClass().add("import-note");
    bar.setMinHeight(USE_PREF_SIZE);
    Controls.shownWhile(bar, note.map(Optional::isPresent));
    return bar;
  }
}
