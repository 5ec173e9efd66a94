package org.trapeze.ui.editor.commands;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Paste;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.ui.importing.TableImport;
import org.trapeze.wording.Sentence;

/** Copies, cuts and pastes ranges as the tab-separated text that spreadsheets exchange. */
public final class ClipboardCommands {
  /** What was last copied here. It tells whether a pasted block ends in supplies or demands. */
  private record Copied(String text, Set<Axis> withQuantities) {}

  private final EditorViewModel editor;
  private final TextClipboard clipboard;
  private final Dialogs dialogs;
  private final Consumer<String> notices;
  private final WholeTablePaste wholeTable;
  private Copied copied = new Copied("", Set.of());

  public ClipboardCommands(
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
  }

  public void copy() {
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
    copied = new Copied(text.strip(), sheet.edgesAt(selection.bottomRight()));
  }

  public void cut() {
    copy();
    editor.change(editor.sheet().with(editor.selection().cells(), cell -> ""));
  }

  public void paste() {
    paste(clipboard.read());
  }

  /** Takes a whole labelled table as the problem, and anything else as a block of cells. */
  public void paste(String text) {
    editor.commitTyping();
    try {
      if (Paste.read(text).isPresent()) {
        wholeTable.paste(text, false);
        return;
      }
      List<List<String>> texts = Paste.cells(text);
      PastedBlock block = new PastedBlock(texts, editor.selection().topLeft());
      if (texts.isEmpty() || texts.get(0).isEmpty()) {
        notices.accept("The clipboard holds no cells.");
      } else if (block.hasNames() && (block.hasOpenCorner() || isProblem(text))) {
        wholeTable.paste(text, false);
      } else {
        place(block, text);
      }
    } catch (FileException e) {
      refuse(Sentence.of(e.getMessage()));
    }
  }

  /** Shows the clipboard in the import view, so that any text can be taken as a whole table. */
  public void importTable() {
    try {
      wholeTable.paste(clipboard.read(), true);
    } catch (FileException e) {
      refuse("The clipboard holds no table. " + e.getMessage());
    }
  }

  private static boolean isProblem(String text) {
    return TableSource.ofText(text).read(TableOptions.NONE).imported().isPresent();
  }

  private void place(PastedBlock block, String text) {
    boolean copiedHere = text.strip().equals(copied.text());
    EditorSheet sheet = editor.sheet();
    boolean fillsTable =
        block.area().equals(sheet.numbers())
            && block.tiles(editor.selection())
            && editor.selection().rows() > 1;
    if (!copiedHere && (block.isBareProblem() || fillsTable)) {
      wholeTable.paste(block);
      return;
    }
    if (block.tiles(editor.selection())) {
      editor.change(sheet.with(editor.selection().cells(), block::text));
      return;
    }
    Optional<PastePlacement> placement =
        copiedHere
            ? Optional.of(new PastePlacement(block, sheet, copied.withQuantities()))
            : PastePlacement.infer(block, sheet, dialogs, () -> wholeTable.paste(text, true));
    placement.ifPresent(
        where -> {
          if (!copiedHere && where.coversEveryNumber()) {
            wholeTable.paste(block);
          } else {
            where
                .refusal()
                .ifPresentOrElse(
                    this::refuse, () -> editor.change(where.draft(), where.block().area()));
          }
        });
  }

  private void refuse(String why) {
    dialogs.showError("Nothing was pasted", why);
  }
}
