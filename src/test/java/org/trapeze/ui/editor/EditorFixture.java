package org.trapeze.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.table.Paste;
import org.trapeze.ui.controls.ScriptedDialogs;
import org.trapeze.ui.document.Document;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.CheckedDraft;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.ui.editor.model.Typing;
import org.trapeze.ui.importing.ImportViewModel;
import org.trapeze.ui.importing.TableImport;

/** An editor with its commands, scripted dialogs and a clipboard of its own, and no window. */
public final class EditorFixture implements TextClipboard {
  public static final String TWO_PLANTS =
      "|Graz|Pécs|Supply/Niš|(8, 10, 14)|12|90/Arad|M|[5, 7]|60/Demand|40|80|";

  public final ScriptedDialogs dialogs = new ScriptedDialogs();
  public final List<String> notices = new ArrayList<>();
  public final EditorViewModel editor = new EditorViewModel(draft(TWO_PLANTS));

  /** What the user does in the import view, and whether they accept. They cancel by default. */
  public Predicate<ImportViewModel> importView = model -> false;

  public final TableImport tables = new TableImport(dialogs, model -> importView.test(model));
  public final Document document = new Document(editor);
  final Cursor cursor = new Cursor(editor);
  final CellCommands cells = new CellCommands(editor, dialogs, notices::add);
  final TableCommands table = new TableCommands(editor, dialogs, notices::add);

  /** How a pasted problem comes in. By default nothing is asked. */
  public ProblemReplacement replacement =
      (draft, expendable) -> {
        editor.load(draft);
        return true;
      };

  final ClipboardCommands clipboard =
      new ClipboardCommands(
          editor,
          this,
          tables,
          (draft, expendable) -> replacement.replace(draft, expendable),
          dialogs,
          notices::add);
  private String copied = "";

  /** Turns the tests' compact form, with bars between cells and slashes between rows, into text. */
  public static String tabs(String compact) {
    return compact.replace('|', '\t').replace('/', '\n') + "\n";
  }

  public static Draft draft(String compact) {
    return Paste.read(tabs(compact)).orElseThrow().orRefuse().draft();
  }

  /** Returns an editor's grid in the compact form. */
  public static String grid(EditorViewModel editor) {
    EditorSheet sheet = editor.sheet();
    return IntStream.rangeClosed(0, sheet.last().row())
        .mapToObj(
            row ->
                IntStream.rangeClosed(0, sheet.last().column())
                    .mapToObj(column -> sheet.text(new CellPosition(row, column)))
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining("/"));
  }

  public String grid() {
    return grid(editor);
  }

  /** Types into a cell, and leaves the text half typed. */
  public void type(int row, int column, String text) {
    select(row, column);
    editor.beginTyping(Typing.REPLACING, text);
  }

  public void enter(int row, int column, String text) {
    type(row, column, text);
    editor.commitTyping();
  }

  public void undo() {
    editor.undo();
  }

  public void select(int row, int column) {
    select(row, column, row, column);
  }

  public void select(int row, int column, int toRow, int toColumn) {
    editor.select(new Selection(new CellPosition(row, column), new CellPosition(toRow, toColumn)));
  }

  public void paste(int row, int column, String compact) {
    select(row, column);
    clipboard.paste(tabs(compact));
  }

  public CheckedDraft checked() {
    return editor.checkedProperty().getValue();
  }

  @Override
  public String read() {
    return copied;
  }

  @Override
  public void write(String text) {
    copied = text;
  }

  public void importTable() {
    clipboard.importTable();
  }

  /** Pastes at the cursor. */
  public void paste(String compact) {
    clipboard.paste(tabs(compact));
  }
}
