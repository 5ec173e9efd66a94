package org.trapeze.ui.editor;

import java.util.List;
import java.util.Optional;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Draft;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.EditorViewModel;
import org.trapeze.ui.editor.model.GridLimits;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;
import org.trapeze.wording.Excerpt;

/**
 * Pastes into a list of routes or of places. Routes are added as needed, and headings that come
 * with the block must be the list's own.
 */
final class ListPaste {
  private ListPaste() {}

  /**
   * Writes the block at its origin, and repeats a single row over the target.
   *
   * @throws FileException if any of its cells would be lost
   */
  static void paste(EditorViewModel editor, PastedBlock pasted, Selection target) {
    EditorSheet sheet = editor.sheet();
    CellPosition origin = pasted.origin();
    List<List<String>> texts = pasted.texts();
    boolean headed =
        texts.size() > 1
            && pasted
                .text(origin)
                .equalsIgnoreCase(sheet.text(new CellPosition(0, origin.column())));
    if (pasted.area().bottomRight().column() > sheet.last().column()) {
      throw new FileException("the block has more columns than the list has from here on");
    }
    for (int k = 0; headed && k < texts.get(0).size(); k++) {
      String heading = sheet.text(new CellPosition(0, origin.column() + k));
      if (!heading.equalsIgnoreCase(pasted.text(origin.plus(0, k)))) {
        throw new FileException(
            "the column "
                + Excerpt.quoted(pasted.text(origin.plus(0, k)))
                + " would go under "
                + Excerpt.quoted(heading));
      }
    }
    PastedBlock block =
        new PastedBlock(
            headed ? texts.subList(1, texts.size()) : texts,
            new CellPosition(Math.max(1, origin.row()), origin.column()));
    Selection area =
        block.area().rows() == 1 && block.tiles(target) && target.bottomRight().row() > 0
            ? new Selection(block.origin(), target.bottomRight())
            : block.area();
    boolean grows = sheet.layer() == Layer.ROUTES && origin.column() == 0;
    int lastRow = sheet.last().row() - (sheet.layer() == Layer.ROUTES ? 1 : 0);
    if (!grows && block.area().bottomRight().row() > lastRow) {
      throw new FileException("the block has more rows than the list has from here on");
    }
    Optional<CellPosition> lost =
        block
            .area()
            .cells()
            .filter(
                cell ->
                    !grows
                        && sheet.role(cell) == EditorSheet.Role.LABEL
                        && !block.text(cell).isEmpty()
                        && !block.text(cell).equalsIgnoreCase(sheet.text(cell)))
            .findFirst();
    if (lost.isPresent()) {
      throw new FileException(
          Excerpt.quoted(block.text(lost.get()))
              + " has no place in the row of "
              + Excerpt.of(sheet.text(new CellPosition(lost.get().row(), 0))));
    }
    Draft draft = sheet.with(area.cells(), block::text);
    Optional<String> tooLarge = GridLimits.refusal(draft);
    if (tooLarge.isPresent()) {
      throw new FileException(tooLarge.get());
    }
    editor.change(draft, area);
  }
}
