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
    return new Cell(grid, index, grid.columnOf(start + k), start + k);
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
    return has(1, CellKind.NUMBER);
  }

  /** Returns whether at least so many cells are of a kind. */
  public boolean has(int count, CellKind kind) {
    int found = 0;
    for (int entry = start; entry < end && found < count; entry++) {
      found += grid.kind(entry) == kind ? 1 : 0;
    }
    return found == count;
  }

  /** Returns a cell, which may be empty. */
  public Cell cell(int column) {
    return new Cell(grid, index, column, grid.entry(start, end, column));
  }

  /** Returns a cell's trimmed text, which may be empty. */
  public String text(int column) {
    return cell(column).text();
  }

  /** Counts the filled cells to the left of a column. */
  public int filledBefore(int column) {
    return grid.firstFrom(start, end, column) - start;
  }

  void mark(int left, int right, BitSet entries) {
    entries.set(start + filledBefore(left), start + filledBefore(right + 1));
  }
}
