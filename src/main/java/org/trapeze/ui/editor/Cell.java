package org.trapeze.ui.editor;

/** A place in the grid. Row 0 and column 0 hold the names. */
record Cell(int row, int column) {
  static final Cell FIRST_ROUTE = new Cell(1, 1);

  Cell plus(int rows, int columns) {
    return new Cell(row + rows, column + columns);
  }
}
