package org.trapeze.ui.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.table.Paste;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;

/** Pastes a block of cells at the selection, unless it turns out to be a whole problem. */
record BlockPaste(
    EditorViewModel editor, WholeTablePaste wholeTable, Dialogs dialogs, Consumer<String> notices) {
  /**
   * Pastes tab-separated text.
   *
   * @param own where it came from, if that is this grid
   * @throws FileException if it does not fit
   */
  void paste(String text, Optional<CopiedCells> own) {
    List<List<String>> texts = Paste.cells(text);
    if (texts.isEmpty() || texts.get(0).isEmpty()) {
      notices.accept("The clipboard holds no cells.");
      return;
    }
    Selection target = target(new PastedBlock(texts, editor.selection().topLeft()), own);
    PastedBlock block = new PastedBlock(texts, target.topLeft());
    EditorSheet sheet = editor.sheet();
    boolean fillsTable =
        sheet.draft().isTable()
            && block.area().equals(sheet.numbers())
            && block.tiles(target)
            && target.rows() > 1;
    if (sheet.layer().isList()) {
      ListPaste.paste(editor, block, target);
    } else if (own.isEmpty() && (block.isBareProblem() || fillsTable)) {
      wholeTable.paste(block);
    } else if (own.map(cells -> cells.sheet().draft().isTable()).orElse(true)
        && block.hasNames()
        && (block.hasOpenCorner() || isProblem(text))) {
      wholeTable.paste(text, false);
    } else if (block.tiles(target)) {
      write(
          block,
          sheet,
          target.cells().collect(Collectors.toMap(cell -> cell, cell -> cell)),
          own,
          editor.selection());
    } else {
      place(block, text, own);
    }
  }

  /**
   * Returns the cells that a block is meant for. Where a heading selects its whole row or column,
   * numbers go beside the heading, and a name goes into it alone.
   */
  private Selection target(PastedBlock block, Optional<CopiedCells> own) {
    Selection selection = editor.selection();
    CellPosition first = selection.topLeft();
    if (selection.rows() * selection.columns() == 1 || (first.row() > 0 && first.column() > 0)) {
      return selection;
    }
    if (editor.sheet().layer().isList()) {
      return first.column() == 0 ? Selection.of(first) : selection;
    }
    boolean headless =
        own.map(cells -> cells.sheet().field(cells.area().topLeft()).isPresent())
            .orElse(block.startsWithNumber());
    if (!headless) {
      return Selection.of(first);
    }
    CellPosition end = selection.bottomRight();
    return new Selection(
        new CellPosition(
            Math.min(end.row(), Math.max(1, first.row())),
            Math.min(end.column(), Math.max(1, first.column()))),
        end);
  }

  private static boolean isProblem(String text) {
    return TableSource.ofText(text).read(TableOptions.NONE).imported().isPresent();
  }

  private void place(PastedBlock block, String text, Optional<CopiedCells> own) {
    EditorSheet sheet = editor.sheet();
    Optional<PastePlacement> placement =
        own.isPresent()
            ? Optional.of(new PastePlacement(block, sheet, own.get().quantities()))
            : PastePlacement.infer(block, sheet, dialogs, () -> wholeTable.paste(text, true));
    if (placement.isEmpty()) {
      return;
    }
    PastePlacement where = placement.get();
    if (own.isEmpty() && where.coversEveryNumber()) {
      wholeTable.paste(block);
    } else if (where.refusal().isPresent()) {
      throw new FileException(where.refusal().get());
    } else {
      EditorSheet grown = where.grown();
      if (grown.layer().isList()) {
        throw new FileException("the table would be too large; paste into the list of routes");
      }
      Map<CellPosition, CellPosition> cells = new LinkedHashMap<>();
      where.block().area().cells().forEach(cell -> cells.put(where.target(cell, grown), cell));
      write(where.block(), grown, cells, own, where.block().area());
    }
  }

  /** Writes a block, given for each cell of the sheet the cell of the block that it takes. */
  private void write(
      PastedBlock block,
      EditorSheet sheet,
      Map<CellPosition, CellPosition> cells,
      Optional<CopiedCells> own,
      Selection then) {
    List<CellPosition> targets =
        cells.keySet().stream()
            .sorted(Comparator.comparing(CellPosition::row).thenComparing(CellPosition::column))
            .toList();
    for (CellPosition cell :
        block.spans(Axis.SOURCES) || block.spans(Axis.DESTINATIONS)
            ? targets
            : List.<CellPosition>of()) {
      String text = block.text(cells.getOrDefault(cell, cell));
      if (sheet.role(cell) == EditorSheet.Role.LABEL
          && !sheet.limits(cell).isEmpty()
          && Notation.parse(text) instanceof Parsed.Value) {
        throw new FileException(
            Excerpt.quoted(text) + " would fall on a depot, which has no supply and no demand");
      }
    }
    Draft pasted = sheet.with(targets.stream(), cell -> block.text(cells.getOrDefault(cell, cell)));
    cells.replaceAll((cell, source) -> block.offset(source));
    editor.change(
        own.map(from -> from.withLimits(new EditorSheet(pasted, sheet.layer()), cells))
            .orElse(pasted),
        then);
  }
}
