package org.trapeze.ui.editor;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rectangle of cells.
 *
 * @param active the corner that takes typing
 * @param extent the opposite corner, which Shift and dragging move
 */
record Selection(Cell active, Cell extent) {
  static Selection of(Cell cell) {
    return new Selection(cell, cell);
  }

  Cell topLeft() {
    return new Cell(
        Math.min(active.row(), extent.row()), Math.min(active.column(), extent.column()));
  }

  Cell bottomRight() {
    return topLeft().plus(rows() - 1, columns() - 1);
  }

  int rows() {
    return Math.abs(active.row() - extent.row()) + 1;
  }

  int columns() {
    return Math.abs(active.column() - extent.column()) + 1;
  }

  boolean contains(Cell cell) {
    int down = cell.row() - topLeft().row();
    int across = cell.column() - topLeft().column();
    return down >= 0 && down < rows() && across >= 0 && across < columns();
  }

  /** Returns the cells row by row. */
  Stream<Cell> cells() {
    Cell first = topLeft();
    int width = columns();
    return IntStream.range(0, rows() * width).mapToObj(k -> first.plus(k / width, k % width));
  }
}
