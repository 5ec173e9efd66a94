package org.trapeze.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;

/**
 * Some cells of one row or one column.
 *
 * @param grid their sheet
 * @param direction whether they lie in a row or in a column
 * @param index which row or column
 * @param positions where along it, in rising order; there is at least one
 */
record CellLine(Grid grid, Direction direction, int index, List<Integer> positions) {
  /** Returns the number of cells. */
  int size() {
    return positions.size();
  }

  /** Returns one cell. */
  Cell cell(int k) {
    return direction.cell(grid, index, positions.get(k));
  }

  /** Returns the cells in order. */
  Stream<Cell> cells() {
    return IntStream.range(0, size()).mapToObj(this::cell);
  }

  /** Returns the cells' texts, as names. */
  List<String> texts() {
    return cells().map(Cell::name).toList();
  }

  /** Returns the same positions of a parallel line. */
  CellLine shiftedTo(int otherIndex) {
    return new CellLine(grid, direction, otherIndex, positions);
  }

  /** Returns the first cells only. */
  CellLine limitedTo(int count) {
    return new CellLine(grid, direction, index, positions.subList(0, count));
  }

  /** Returns the range from the first cell to the last. */
  CellRange range() {
    return cell(0).range().union(cell(size() - 1).range());
  }

  /** Returns whether the two lie side by side, cell for cell. */
  boolean isAlignedWith(CellLine other) {
    return grid.equals(other.grid)
        && direction == other.direction
        && positions.equals(other.positions);
  }
}
