package org.trapeze.ui.editor.model;

/** The rows or the columns of the grid. In a table, these are the sources and the destinations. */
public enum Axis {
  SOURCES,
  DESTINATIONS;

  /** Returns the cell's row or column. */
  public int line(CellPosition cell) {
    return this == SOURCES ? cell.row() : cell.column();
  }

  /** Returns the cell moved to another row or column. */
  public CellPosition onLine(CellPosition cell, int line) {
    return this == SOURCES
        ? new CellPosition(line, cell.column())
        : new CellPosition(cell.row(), line);
  }
}
