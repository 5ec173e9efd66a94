package org.trapeze.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.table.Paste;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.EditRefusedException;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.wording.Sentence;

/** Copies, cuts and pastes ranges as the tab-separated text that spreadsheets exchange. */
final class ClipboardCommands {
  private final EditorViewModel editor;
  private final TextClipboard clipboard;
  private final Dialogs dialogs;
  private final Consumer<String> notices;
  private final WholeTablePaste wholeTable;
  private final BlockPaste blocks;
  private Optional<CopiedCells> copied = Optional.empty();

  ClipboardCommands(
      EditorViewModel editor,
      TextClipboard clipboard,
      TableImport tables,
      ProblemReplacement replacement,
      Dialogs dialogs,
      Consumer<String> notices) {
    this.editor = editor;
    this.clipboard = clipboard;
    this.dialogs = dialogs;
    this.notices = notices;
    wholeTable = new WholeTablePaste(editor, tables, replacement, notices);
    blocks = new BlockPaste(editor, wholeTable, dialogs, notices);
  }

  void copy() {
    editor.commitTyping();
    EditorSheet sheet = editor.sheet();
    Selection selection = editor.selection();
    List<String> texts = selection.cells().map(sheet::shown).toList();
    int width = selection.columns();
    String text =
        Paste.text(
            IntStream.range(0, selection.rows())
                .mapToObj(row -> texts.subList(row * width, (row + 1) * width))
                .toList());
    clipboard.write(text);
    copied = Optional.of(new CopiedCells(text.strip(), sheet, selection));
    if (sheet.draft().hasOptionalFields()
        && selection.cells().anyMatch(cell -> !sheet.marks(cell).isEmpty())) {
      notices.accept(
          "Limits and penalties are pasted only in this window. Save As takes them elsewhere.");
    }
  }

  void cut() {
    copy();
    EditorSheet sheet = editor.sheet();
    DraftEdit edit = new DraftEdit(sheet.with(editor.selection().cells(), cell -> ""));
    editor
        .selection()
        .cells()
        .flatMap(cell -> sheet.marks(cell).stream())
        .forEach(limit -> edit.set(limit, ""));
    editor.change(edit.draft());
  }

  void paste() {
    paste(clipboard.read());
  }

  /** Takes a whole labelled table as the problem, and anything else as a block of cells. */
  void paste(String text) {
    editor.commitTyping();
    Optional<CopiedCells> own = copied.filter(cells -> cells.text().equals(text.strip()));
    try {
      if (own.filter(cells -> cells.isWholeTable() && !cells.sheet().draft().isPlainTable())
          .isPresent()) {
        wholeTable.paste(own.orElseThrow().sheet().draft());
      } else if (own.filter(cells -> !cells.sheet().draft().isTable()).isPresent()) {
        blocks.paste(text, own);
      } else if (Paste.read(text).isPresent()) {
        wholeTable.paste(text, false);
      } else {
        (own.isPresent() ? Optional.of(text) : SpacedCells.withTabs(text, dialogs))
            .ifPresent(cells -> blocks.paste(cells, own));
      }
    } catch (FileException | EditRefusedException e) {
      refuse(Sentence.of(String.valueOf(e.getMessage())));
    }
  }

  /** Shows the clipboard in the import view, so that any text can be taken as a whole table. */
  void importTable() {
    try {
      wholeTable.paste(clipboard.read(), true);
    } catch (FileException e) {
      refuse("The clipboard holds no table. " + e.getMessage());
    }
  }

  private void refuse(String why) {
    dialogs.showError("Nothing was pasted", why);
  }
}
