package org.trapeze.ui.editor;

import java.util.List;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.Selection;

/** A rectangle of pasted texts, with the place of its top left corner. */
record PastedBlock(List<List<String>> texts, CellPosition origin) {
  Selection area() {
    return new Selection(origin, origin.plus(texts.size() - 1, texts.get(0).size() - 1));
  }

  /** Returns the text for a cell. Beyond the block's own size the texts repeat. */
  String text(CellPosition cell) {
    return texts.get(offset(cell).row()).get(offset(cell).column()).strip();
  }

  /** Returns the row and the column, within the block, of the text for a cell. */
  CellPosition offset(CellPosition cell) {
    return new CellPosition(
        (cell.row() - origin.row()) % texts.size(),
        (cell.column() - origin.column()) % texts.get(0).size());
  }

  /** Returns whether it starts with a number or a forbidden route, and so with no heading. */
  boolean startsWithNumber() {
    return !text(origin).isEmpty() && !isName(origin);
  }

  /** Returns whether the block has several rows, or several columns. */
  boolean spans(Axis axis) {
    return axis.line(area().bottomRight()) > axis.line(origin);
  }

  /** Returns whether whole copies of the block fill the selection. */
  boolean tiles(Selection selection) {
    return selection.rows() % area().rows() == 0 && selection.columns() % area().columns() == 0;
  }

  /** Returns whether it has a row of names along its top, and a column of names down its side. */
  boolean hasNames() {
    return area().rows() > 2
        && area().columns() > 2
        && isName(origin.plus(0, area().columns() - 1))
        && isName(origin.plus(area().rows() - 1, 0))
        && !isName(origin.plus(1, 1));
  }

  private boolean isName(CellPosition cell) {
    return text(cell).codePoints().anyMatch(Character::isLetter)
        && Notation.parse(text(cell)) instanceof Parsed.Refused;
  }

  /** Returns whether the bottom right corner alone is empty, as under a column of supplies. */
  boolean hasOpenCorner() {
    CellPosition corner = area().bottomRight();
    return area().rows() > 1
        && area().columns() > 1
        && text(corner).isEmpty()
        && !text(corner.plus(-1, 0)).isEmpty()
        && !text(corner.plus(0, -1)).isEmpty();
  }

  /** Returns whether it is a whole problem without names, pasted at the top left of the grid. */
  boolean isBareProblem() {
    return hasOpenCorner()
        && origin.row() <= 1
        && origin.column() <= 1
        && startsWithNumber()
        && !isName(origin.plus(0, 1))
        && !isName(origin.plus(1, 0));
  }
}
