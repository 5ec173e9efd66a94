package org.trapeze.ui.editor;

import java.util.Map;
import java.util.Set;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Objective;
import org.trapeze.ui.editor.model.Axis;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;
import org.trapeze.ui.editor.model.Layer;
import org.trapeze.ui.editor.model.Selection;

/**
 * What was last copied from this grid. The clipboard's text cannot say whether a block ends in
 * supplies or demands, nor which capacities, minimums and penalties its cells have.
 */
record CopiedCells(String text, EditorSheet sheet, Selection area) {
  /** Returns the axes along which the block ends in supplies or demands. */
  Set<Axis> quantities() {
    return sheet.edgesAt(area.bottomRight());
  }

  /** Returns whether it is the whole table of a problem. */
  boolean isWholeTable() {
    return sheet.layer() == Layer.COSTS
        && area.rows() == sheet.all().rows()
        && area.columns() == sheet.all().columns();
  }

  /**
   * Gives pasted cells the limits of those that they were copied from.
   *
   * @param offsets for each pasted cell, its row and column within the block
   */
  Draft withLimits(EditorSheet pasted, Map<CellPosition, CellPosition> offsets) {
    if (!sheet.draft().hasOptionalFields() || pasted.draft().objective() == Objective.RATIO) {
      return pasted.draft();
    }
    DraftEdit edit = new DraftEdit(pasted.draft());
    offsets.forEach(
        (cell, offset) -> {
          for (Field limit : sheet.marks(area.topLeft().plus(offset.row(), offset.column()))) {
            pasted.limits(cell).stream()
                .filter(field -> field.kind() == limit.kind())
                .forEach(field -> edit.set(field, sheet.draft().text(limit)));
          }
        });
    return edit.draft();
  }
}
