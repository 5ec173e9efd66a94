package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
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
  /** How many cells may lie between a number and its head: blanks, a sign and a unit. */
  private static final int HEAD_REACH = 3;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|(in |per ).{1,20}|units?|tons?|tonnes?|kg|\\p{Sc}.{0,20}");

  private static final int MOST_NAME_LINES_TRIED = 8;

  /**
   * The texts of a parallel line, which may name the cells of a line of numbers.
   *
   * @param texts one for each cell; a few may be empty
   * @param adjacent whether no other numbers lie between the two lines
   * @param numeric whether they are numbers, and so perhaps no names at all
   */
  record NameLine(List<String> texts, boolean adjacent, boolean numeric) {}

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

  boolean overlaps(CellMatrix matrix) {
    return grid.equals(matrix.grid()) && range().overlaps(matrix.range());
  }

  /** Returns whether the two run the same way, and share a cell. */
  boolean overlaps(CellLine other) {
    return direction == other.direction && range().overlaps(other.range());
  }

  /** Returns whether the two lie side by side, cell for cell. */
  boolean isAlignedWith(CellLine other) {
    return grid.equals(other.grid)
        && direction == other.direction
        && positions.equals(other.positions);
  }

  /**
   * Returns the lines above or to the left of this one that could name its cells, nearest first.
   */
  List<NameLine> names(Predicate<CellLine> isData) {
    List<NameLine> found = new ArrayList<>();
    boolean adjacent = true;
    int tried = 0;
    Iterator<Cell> before = direction.across().before(cell(0)).iterator();
    while (before.hasNext() && tried < MOST_NAME_LINES_TRIED) {
      // Other numbers are crossed, as the costs are between a supply and its name. Only the
      // first of them can be codes of places, and beyond them every name must be filled.
      Cell first = before.next();
      CellLine other = shiftedTo(direction.lineOf(first));
      if (first.isNumber()) {
        if (adjacent && other.holdsCodes() && !isData.test(other)) {
          found.add(new NameLine(other.texts(), true, true));
        }
        adjacent = false;
      } else if (first.kind() != CellKind.SIGN && (adjacent || !first.isEmpty())) {
        boolean names = other.holdsNames(adjacent);
        if (names) {
          found.add(new NameLine(other.texts(), adjacent, false));
        }
        adjacent &= names || !first.isValue();
        tried += names || !first.isValue() ? 1 : 0;
      }
    }
    return found;
  }

  /** Returns whether the cells are distinct whole numbers, as the codes of places are. */
  private boolean holdsCodes() {
    Set<String> seen = new HashSet<>();
    return cells()
        .map(Cell::text)
        .allMatch(
            text -> !text.isEmpty() && text.chars().allMatch(Character::isDigit) && seen.add(text));
  }

  /**
   * Returns whether most cells are words, and differ. A caption fills few cells, and a unit fills
   * them all alike.
   */
  private boolean holdsNames(boolean adjacent) {
    if (cell(0).kind() == CellKind.PLACEHOLDER && cells().noneMatch(Cell::isText)) {
      return false;
    }
    long words =
        cells()
            .filter(
                cell ->
                    cell.isText()
                        || (cell.kind() == CellKind.PLACEHOLDER
                            && Character.isLetter(cell.text().charAt(0))))
            .count();
    return 2 * words > size()
        && (adjacent || cells().noneMatch(Cell::isEmpty))
        && (size() == 1 || cells().map(Cell::text).distinct().limit(2).count() == 2);
  }

  /** Returns the text before the first cell, or empty text. */
  String head() {
    return headOf(cell(0), direction);
  }

  /** Returns the text before the first number of a row or a column, or empty text. */
  static String headOf(Cell first, Direction direction) {
    List<String> texts =
        direction
            .before(first)
            .limit(HEAD_REACH)
            .takeWhile(cell -> direction == Direction.ROW || isAbove(cell, first))
            .filter(cell -> !cell.isEmpty() && cell.kind() != CellKind.SIGN)
            .takeWhile(cell -> cell.isText() || Character.isLetter(cell.text().charAt(0)))
            .map(Cell::text)
            .toList();
    boolean unit = texts.size() > 1 && isUnit(texts.get(0));
    return texts.isEmpty() ? "" : texts.get(unit ? 1 : 0);
  }

  /** Returns whether the text is a unit, such as "(t)", "tons" or "€/t", and so no name. */
  static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }

  /** Text further up is no head if it is far away, or labels the numbers to its right. */
  private static boolean isAbove(Cell cell, Cell first) {
    int rows = (first.row() - cell.row()) / first.grid().rowPitch();
    return rows == 1
        || (rows <= HEAD_REACH && !(cell.isText() && Direction.ROW.step(cell, 1).isNumber()));
  }
}
