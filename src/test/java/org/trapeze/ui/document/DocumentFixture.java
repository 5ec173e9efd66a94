package org.trapeze.ui.document;

import java.nio.file.Path;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.editor.EditorFixture;

/**
 * An editor whose table is a document, with settings and recovery copies in a folder of its own.
 */
public final class DocumentFixture {
  public final EditorFixture table = new EditorFixture();
  final ScriptedDialogs dialogs = table.dialogs;
  final Document document = table.document;
  final Settings settings;
  final DocumentSaver saver;
  public final DocumentOpener opener;

  public DocumentFixture(Path folder) {
    settings = new Settings(folder.resolve("settings"));
    saver = new DocumentSaver(document, settings, dialogs, table.notices::add);
    opener = new DocumentOpener(document, saver, table.tables, settings, dialogs);
    table.replacement = opener::openPasted;
  }

  String title() {
    return document.titleProperty().getValue();
  }
}
