package org.trapeze.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.trapeze.io.draft.Draft;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.document.Document;
import org.trapeze.ui.document.DocumentOpener;
import org.trapeze.ui.document.DocumentSaver;
import org.trapeze.ui.document.Recovery;
import org.trapeze.ui.document.Settings;
import org.trapeze.ui.editor.EditorCommands;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.importing.ImportDialog;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.ui.results.ResultsModel;

/** The window's view models, wired to each other. */
final class Workbench {
  private static final String AS_I_TYPE = "solve.as-i-type";

  final Settings settings;
  final Dialogs dialogs;
  final Notices notices = new Notices();
  final ObjectProperty<Theme> theme;
  final EditorViewModel editor;
  final EditorCommands editing;
  final TableImport tables;

  final Document document;
  final DocumentSaver saver;
  final DocumentOpener opener;
  final ResultsModel results;
  private final Recovery recovery;
  private Runnable focusEditor = () -> {};

  Workbench(Draft first, Settings settings, Path stateFolder, Dialogs dialogs) {
    this.settings = settings;
    this.dialogs = dialogs;
    theme = new SimpleObjectProperty<>(Theme.remembered(settings));
    editor = new EditorViewModel(first);
    tables = new TableImport(dialogs, ImportDialog::show);
    document = new Document(editor);

    editor.onRefusal(notices);

    saver = new DocumentSaver(document, settings, dialogs, notices);
    opener = new DocumentOpener(document, saver, tables, settings, dialogs);
    editing = new EditorCommands(editor, tables, opener::openPasted, dialogs, notices);
    recovery =
        new Recovery(stateFolder.resolve("recovery"), document, opener, dialogs, notices::warn);
    results = new ResultsModel(editor, dialogs, opener::open, this::priceUnmetDemand);
    results.choices.automaticProperty().set(settings.flag(AS_I_TYPE, true));

    document.onReplaced(results::problemReplaced);
    document.onReplaced(() -> focusEditor.run());

    document.onReplaced(tables::forget);
    editor.checkedProperty().subscribe((before, now) -> notices.tableChanged());

    theme.addListener((property, old, now) -> now.remember(settings));
    results
        .choices
        .automaticProperty()
        .addListener((property, old, now) -> settings.put(Map.of(AS_I_TYPE, now)));
  }

  /** Takes the view's way to send the keyboard to the grid. */
  void setFocusEditor(Runnable action) {
    focusEditor = action;
  }

  private void priceUnmetDemand() {
    editing.priceUnmetDemand();
    focusEditor.run();
  }

  /**
   * Solves the first table, opens any file named at the start, and then offers any work that a
   * crash left.
   */
  void start(Consumer<DocumentOpener> atStart) {
    results.problemReplaced();
    atStart.accept(opener);
    recovery.offerAbandonedCopies();
  }

  /** Ends all background work. Unsaved work has been asked about by now. */
  void close() {

    results.close();
    recovery.close();
  }
}
