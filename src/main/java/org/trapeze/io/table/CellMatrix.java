package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.CellLine.NameLine;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * A rectangle of cells that may be the costs. It need not include the empty lines that cross it.
 *
 * @param grid its sheet
 * @param rows its rows, from the top; there is at least one
 * @param columns its columns, from the left; there is at least one
 */
record CellMatrix(Grid grid, List<Integer> rows, List<Integer> columns) {
  /** How far a caption may stand from its block, in filled rows or in columns. */
  private static final int CAPTION_REACH = 4;

  private static final int MOST_CAPTIONS = 16;

  /** Takes every row and column of a range, as far as a table can reach. */
  static CellMatrix of(Grid grid, CellRange range) {
    return new CellMatrix(
        grid,
        IntStream.rangeClosed(range.top(), range.bottom()).limit(Limits.PLACES).boxed().toList(),
        IntStream.rangeClosed(range.left(), range.right()).limit(Limits.PLACES).boxed().toList());
  }

  /** Returns one cell. */
  Cell cell(int r, int c) {
    return grid.cell(rows.get(r), columns.get(c));
  }

  /** Returns the cells, row by row. */
  Stream<Cell> cells() {
    return IntStream.range(0, rows.size() * columns.size())
        .mapToObj(k -> cell(k / columns.size(), k % columns.size()));
  }

  /** Returns the first row, or the first column. */
  CellLine edge(Direction direction) {
    return direction == Direction.ROW
        ? new CellLine(grid, direction, rows.get(0), columns)
        : new CellLine(grid, direction, columns.get(0), rows);
  }

  /** Returns the range from the first cell to the last. */
  CellRange range() {
    return cell(0, 0).range().union(cell(rows.size() - 1, columns.size() - 1).range());
  }

  /** Returns whether it has but one row or one column. */
  boolean isLine() {
    return rows.size() == 1 || columns.size() == 1;
  }

  /** Returns the cells of a matrix that {@link #isLine is a line}. */
  CellLine asLine() {
    return edge(rows.size() == 1 ? Direction.ROW : Direction.COLUMN);
  }

  /** Returns the names along the first row or the first column, or none. They may be numbers. */
  List<String> names(Direction direction) {
    return names(direction, line -> false);
  }

  /** Does the same, but takes no line for which the test holds as numbered names. */
  List<String> names(Direction direction, Predicate<CellLine> isData) {
    List<NameLine> found = edge(direction).names(isData.or(this::isCutFromItsBlock));
    Stream<NameLine> words =
        found.stream()
            .filter(names -> !names.numeric())
            .filter(
                names -> names.adjacent() || direction == Direction.COLUMN || isUnbroken(names));
    Stream<NameLine> numbers = found.stream().filter(NameLine::numeric);
    return Stream.concat(words, numbers).findFirst().map(NameLine::texts).orElse(List.of());
  }

  long size() {
    return (long) rows.size() * columns.size();
  }

  /** If the matrix is only part of a block, the numbers beside it are costs and not names. */
  private boolean isCutFromItsBlock(CellLine beside) {
    return grid.cell(rows.get(0) - 1, columns.get(0) - 1).isValue()
        || beside.direction().step(beside.cell(0), -1).isValue();
  }

  /** Returns whether only numbers, and no empty row, lie between the matrix and names above it. */
  private boolean isUnbroken(NameLine names) {
    Cell below = cell(0, 0);
    for (Iterator<Cell> above = below.upwards().iterator(); above.hasNext(); ) {
      Cell cell = above.next();
      if (!cell.isValue() || below.row() - cell.row() > grid.rowPitch()) {
        return cell.text().equals(names.texts().get(0));
      }
      below = cell;
    }
    return false;
  }

  /** Returns the texts that may say what the numbers are, nearest first, and without the names. */
  Captions captions() {
    Cell first = cell(0, 0);
    Set<String> names = new HashSet<>(names(Direction.ROW));
    names.addAll(names(Direction.COLUMN));
    int left = leftmostCaptionColumn(first);
    int right = columns.get(columns.size() - 1);
    List<Row> above = grid.rows(0, first.row() - 1);
    List<Cell> cells = new ArrayList<>();
    for (int k = above.size() - 1; k >= Math.max(0, above.size() - CAPTION_REACH); k--) {
      Row row = above.get(k);
      boolean header = k == above.size() - 1 && row.index() + grid.rowPitch() >= first.row();
      // A row with numbers belongs to another block, up to its last number.
      int end =
          row.cells(left, right + 1)
              .filter(cell -> !header && cell.isNumber())
              .mapToInt(Cell::column)
              .max()
              .orElse(-1);
      if (end < 0 || end < first.column() - 1) {
        row.cells(end < 0 ? left : first.column() - 1, right)
            .filter(cell -> cell.isText() && !headsOtherNumbers(cell, first, header))
            .sorted(
                Comparator.comparingInt(cell -> Math.max(0, first.column() - 1 - cell.column())))
            .forEach(cells::add);
      }
      if (end >= 0) {
        break;
      }
    }
    Stream<Cell> beside =
        grid.rows(first.row(), rows.get(rows.size() - 1)).stream()
            .limit(CAPTION_REACH)
            .flatMap(row -> row.cells(left, first.column() - 1))
            .filter(Cell::isText);
    Stream<String> texts = Stream.concat(beside, cells.stream()).map(Cell::text);
    return new Captions(
        grid,
        Stream.concat(texts, Stream.of(grid.info().caption()))
            .filter(text -> !text.isEmpty() && !names.contains(text))
            .limit(MOST_CAPTIONS)
            .toList());
  }

  /**
   * Returns whether a text above the matrix belongs to other numbers: to one right after it, or to
   * a line of quantities.
   *
   * @param header whether it stands in the row just above the matrix
   */
  private boolean headsOtherNumbers(Cell text, Cell first, boolean header) {
    if (Direction.ROW.step(text, 1).isNumber() && (!header || text.column() < first.column() - 2)) {
      return true;
    }
    Row row = grid.rows(text.row(), text.row()).get(0);
    return (row.cells(text.column() + 1, first.column()).anyMatch(Cell::isNumber)
            || (text.column() < first.column() && grid.cell(first.row(), text.column()).isValue()))
        && Label.quantity(text.text()).isPresent();
  }

  /** Captions to the left of another block's numbers are that block's. */
  private static int leftmostCaptionColumn(Cell first) {
    Optional<Cell> neighbour =
        first
            .leftwards()
            .filter(cell -> cell.isValue() && cell.lastColumn() < first.column() - 1)
            .findFirst();
    return Math.max(
        first.column() - CAPTION_REACH, neighbour.map(cell -> cell.lastColumn() + 1).orElse(0));
  }
}
