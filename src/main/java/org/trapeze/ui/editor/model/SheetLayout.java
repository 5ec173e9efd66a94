package org.trapeze.ui.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;

/**
 * Where the names and the numbers of a draft lie in one view of it. Row 0 and column 0 are
 * headings.
 */
sealed interface SheetLayout permits TableLayout, RouteListLayout, PlaceListLayout {
  /** Returns the bottom right cell. */
  CellPosition last();

  EditorSheet.Role role(CellPosition cell);

  /** Returns the number that is typed into a cell. */
  Optional<Field> field(CellPosition cell);

  /** Returns the cell that holds a field, or that is marked with it. */
  Optional<CellPosition> cell(Field field);

  /** Returns the place that a cell names. */
  OptionalInt named(CellPosition cell);

  /** Returns the cell that holds a place's own name. */
  Optional<CellPosition> nameOf(int place);

  /** Returns the text of a cell that holds neither a name nor a number. */
  String label(CellPosition cell);

  /** Returns the places that are selected, of whichever role, in rising order. */
  IntStream placesIn(Selection selection);

  /** Returns the optional fields that have no cell of their own, and are typed under the grid. */
  default List<Field> limits(CellPosition cell) {
    return List.of();
  }

  /** Returns the draft with new text in these cells. The labels stay as they are. */
  default Draft with(Draft draft, List<CellPosition> cells, Function<CellPosition, String> text) {
    DraftEdit edit = new DraftEdit(draft);
    for (CellPosition cell : cells) {
      if (role(cell) == EditorSheet.Role.NAME) {
        edit.rename(named(cell).orElseThrow(), text.apply(cell));
      }
      field(cell).ifPresent(field -> edit.set(field, text.apply(cell)));
    }
    return edit.draft();
  }
}
