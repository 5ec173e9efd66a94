package org.trapeze.io.table.grid;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The filled cells of one row of a grid. There is at least one. */
public final class Row {
  private final Grid grid;
  private final int index;
  private final int start;
  private final int end;

  Row(Grid grid, int index, int start, int end) {
    this.grid = grid;
    this.index = index;
    this.start = start;
    this.end = end;
  }

  /** Returns the row's place in its grid, counted from 0. */
  public int index() {
    return index;
  }

  /** Returns the number of filled cells. */
  public int size() {
    return end - start;
  }

  /** Returns the filled cell that has so many others to its left. */
  public Cell filled(int k) {
    return new Cell(grid, index, columnOf(start + k), start + k);
  }

  /** Returns the leftmost filled cell. */
  public Cell first() {
    return filled(0);
  }

  /** Returns the rightmost filled cell. */
  public Cell last() {
    return filled(size() - 1);
  }

  /** Returns the filled cells, from the left. */
  public Stream<Cell> cells() {
    return IntStream.range(0, size()).mapToObj(this::filled);
  }

  /** Returns the filled cells between two columns, both included. */
  public Stream<Cell> cells(int left, int right) {
    return IntStream.range(filledBefore(left), filledBefore(right + 1)).mapToObj(this::filled);
  }

  /** Returns the cells that look like numbers, from the left. */
  public Stream<Cell> numbers() {
    return cells().filter(Cell::isNumber);
  }

  /** Returns whether any cell looks like a number. */
  public boolean hasNumber() {
    for (int entry = start; entry < end; entry++) {
      if (grid.kind(entry) == CellKind.NUMBER) {
        return true;
      }
    }
    return false;
  }

  /** Returns a cell, which may be empty. */
  public Cell cell(int column) {
    int entry = start + filledBefore(column);
    return new Cell(grid, index, column, entry < end && columnOf(entry) == column ? entry : -1);
  }

  /** Returns a cell's trimmed text, which may be empty. */
  public String text(int column) {
    return cell(column).text();
  }

  /** Counts the filled cells to the left of a column. */
  int filledBefore(int column) {
    // In a row with no gaps, the count follows from the first column.
    int guess = column - columnOf(start);
    if (guess >= 0 && guess < size() && columnOf(start + guess) == column) {
      return guess;
    }
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columnOf(middle) < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - start;
  }

  private int columnOf(int entry) {
    return CellTag.column(grid.cells().tag(entry));
  }

  void mark(int left, int right, BitSet entries) {
    entries.set(start + filledBefore(left), start + filledBefore(right + 1));
  }
}
