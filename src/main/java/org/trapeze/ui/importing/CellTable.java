package org.trapeze.ui.importing;

import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.ui.editor.model.CellPosition;
import org.trapeze.ui.editor.model.EditorSheet;

/** What a {@link SheetView} shows. Row 0 and column 0 are headings, which stay in view. */
interface CellTable {
  int rows();

  int columns();

  String text(int row, int column);

  /** Returns whether the cell is marked as one that cannot be read. */
  default boolean isBad(int row, int column) {
    return false;
  }

  /** A file's sheet, under column letters and beside row numbers. */
  record OfSheet(Grid grid) implements CellTable {
    @Override
    public int rows() {
      return grid.height() + 1;
    }

    @Override
    public int columns() {
      return grid.width() + 1;
    }

    @Override
    public String text(int row, int column) {
      if (row == 0) {
        return column == 0 ? "" : CellRange.letters(column - 1);
      }
      return column == 0 ? Integer.toString(row) : grid.text(row - 1, column - 1);
    }
  }

  /** A problem, laid out as the editor will show it. */
  record OfProblem(EditorSheet sheet, Set<Field> badFields) implements CellTable {
    @Override
    public int rows() {
      return sheet.last().row() + 1;
    }

    @Override
    public int columns() {
      return sheet.last().column() + 1;
    }

    @Override
    public String text(int row, int column) {
      CellPosition cell = new CellPosition(row, column);
      return (sheet.shown(cell) + "  " + sheet.note(cell)).strip();
    }

    @Override
    public boolean isBad(int row, int column) {
      CellPosition cell = new CellPosition(row, column);
      return Stream.concat(sheet.field(cell).stream(), sheet.marks(cell).stream())
          .anyMatch(badFields::contains);
    }
  }
}
