package org.trapeze.ui.importing;

import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.trapeze.io.FileException;
import org.trapeze.io.table.InterpretedTable;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.EditorSheet;

/** Reads a table for the window. It shows the import view when there is a doubt, or on request. */
public final class TableImport {
  /**
   * A table that was read.
   *
   * @param request the request with the choices that were made, which reads the same again
   * @param summary the line that says how it was read, which is empty for the standard layout
   * @param warnings what was doubtful or left out, one line each
   */
  public record Taken(ImportRequest request, EditorSheet sheet, String summary, String warnings) {}

  /** The line about the table in the editor, and how to read that table in another way. */
  record Note(String text, Runnable change) {}

  private final Dialogs dialogs;
  private final Predicate<ImportViewModel> view;

  /**
   * How the table in the editor was read. Emptying it dismisses the line, and so for the warning.
   */
  final ObjectProperty<Optional<Note>> note = new SimpleObjectProperty<>(Optional.empty());

  final ObjectProperty<Optional<Note>> warning = new SimpleObjectProperty<>(Optional.empty());

  /** Takes where files are asked for, and the view, which returns whether the user accepted. */
  public TableImport(Dialogs dialogs, Predicate<ImportViewModel> view) {
    this.dialogs = dialogs;
    this.view = view;
  }

  /** Returns whether an interpretation can be taken without the user's looking at it. */
  public static boolean isClear(InterpretedTable interpretation) {
    return !interpretation.inDoubt() && interpretation.orRefuse().warnings().isEmpty();
  }

  /**
   * Returns the table, unless the user cancels.
   *
   * @param review whether to show the import view even if nothing is in doubt
   * @throws FileException if the source has no cells to point at
   */
  public Optional<Taken> read(ImportRequest request, boolean review) {
    InterpretedTable first = request.source().read(request.options());
    if (first.sheets().stream().allMatch(sheet -> sheet.size() == 0)) {
      throw new FileException(ReaderMessages.plain(first.refusal().orElse("it is empty")));
    }
    if (!review && isClear(first)) {
      return Optional.of(taken(request, first));
    }
    ImportViewModel model = new ImportViewModel(request, first, dialogs);
    return view.test(model) && model.outcomeProperty().getValue().canBeTaken()
        ? Optional.of(
            taken(request.with(model.options()), model.interpretationProperty().getValue()))
        : Optional.empty();
  }

  private static Taken taken(ImportRequest request, InterpretedTable interpretation) {
    return new Taken(
        request,
        request.layOut().apply(interpretation.orRefuse()),
        ReaderMessages.plain(interpretation.summary()),
        ReaderMessages.plain(String.join("\n", interpretation.orRefuse().warnings())));
  }

  /** Says how the table that is now in the editor was read, if anything was inferred. */
  public void announce(Taken taken, Runnable readAnew) {
    note.set(
        Optional.of(new Note(taken.summary(), readAnew)).filter(line -> !line.text().isEmpty()));
    warning.set(
        Optional.of(new Note(taken.warnings(), readAnew)).filter(line -> !line.text().isEmpty()));
  }

  /** Takes the line and the warnings away, because they speak of another problem. */
  public void forget() {
    note.set(Optional.empty());
    warning.set(Optional.empty());
  }
}
