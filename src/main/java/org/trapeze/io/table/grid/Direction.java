package org.trapeze.io.table.grid;

import java.util.stream.Stream;

/** The way in which a line of cells runs. Code that takes one serves rows and columns alike. */
public enum Direction {
  ROW,
  COLUMN;

  /** Returns the other direction. */
  public Direction across() {
    return this == ROW ? COLUMN : ROW;
  }

  /** Returns which row, or which column, the cell is in. */
  public int lineOf(Cell cell) {
    return this == ROW ? cell.row() : cell.column();
  }

  /** Returns the cell at a position along a row or a column. */
  public Cell cell(Grid grid, int line, int position) {
    return this == ROW ? grid.cell(line, position) : grid.cell(position, line);
  }

  /** Returns the next cell along the row or the column, for 1, or the one before, for −1. */
  public Cell step(Cell cell, int sign) {
    Grid grid = cell.grid();
    if (this == ROW) {
      return grid.cell(cell.row(), sign > 0 ? cell.lastColumn() + 1 : cell.column() - 1);
    }
    return grid.cell(
        sign > 0 ? cell.range().bottom() + grid.rowPitch() : cell.row() - grid.rowPitch(),
        cell.column());
  }

  /** Returns the cells before this one in its row or column, nearest first. Some may be empty. */
  public Stream<Cell> before(Cell cell) {
    return this == ROW ? cell.leftwards() : cell.upwards();
  }
}
