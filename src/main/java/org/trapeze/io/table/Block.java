package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;

/**
 * One block of numbers, split by the heads of its rows and columns. Lines that are labelled as
 * supplies, demands or totals are its margins, and the longest run of the others is its matrix.
 */
final class Block {
  private final Grid grid;
  private final List<BlockLine> rows;
  private final List<BlockLine> columns;
  private final List<BlockLine> coreRows;
  private final List<BlockLine> coreColumns;

  private Block(Grid grid, CellRange box) {
    this.grid = grid;
    List<BlockLine> allRows = BlockLines.of(grid, box, Direction.ROW);
    List<BlockLine> allColumns = BlockLines.of(grid, box, Direction.COLUMN);
    rows = BlockLines.withoutFalseLabels(allRows, allColumns.size());
    columns = BlockLines.withoutFalseLabels(allColumns, allRows.size());
    List<BlockLine> placeRows = BlockLines.longestRun(rows);
    List<BlockLine> placeColumns = BlockLines.longestRun(columns);
    coreRows = crossing(placeRows, placeColumns);
    coreColumns = crossing(placeColumns, placeRows);
  }

  /** Returns the blocks of a sheet, from the top. */
  static List<Block> allOf(Grid grid) {
    return BlockFinder.find(grid).stream()
        .filter(
            box ->
                box.width() <= Limits.COLUMNS
                    && grid.rows(box.top(), box.bottom()).size() <= BlockLines.MOST)
        .map(box -> new Block(grid, box))
        .toList();
  }

  private static List<BlockLine> crossing(List<BlockLine> lines, List<BlockLine> others) {
    return lines.stream()
        .filter(line -> others.stream().anyMatch(other -> line.crossing(other).isValue()))
        .toList();
  }

  /**
   * Returns the block's matrix. Where its corner is blank, its first row and first column may be
   * codes of places, so it comes with and without each, and the lengths of the supplies and demands
   * decide.
   */
  List<CellMatrix> matrices() {
    if (coreRows.isEmpty()
        || leavesOutAPlace(rows, coreRows, columns, coreColumns)
        || leavesOutAPlace(columns, coreColumns, rows, coreRows)) {
      return List.of();
    }
    List<CellMatrix> matrices = new ArrayList<>();
    for (List<Integer> r : withAndWithoutCodes(coreRows, coreColumns)) {
      for (List<Integer> c : withAndWithoutCodes(coreColumns, coreRows)) {
        matrices.add(new CellMatrix(grid, r, c));
      }
    }
    return matrices;
  }

  private static List<List<Integer>> withAndWithoutCodes(
      List<BlockLine> lines, List<BlockLine> others) {
    List<Integer> all = lines.stream().map(BlockLine::index).toList();
    BlockLine first = lines.get(0);
    boolean blankCorner = !first.crossing(others.get(0)).isValue();
    if (!blankCorner || all.size() == 1) {
      return List.of(all);
    }
    List<Integer> rest = all.subList(1, all.size());
    return first.head().isEmpty() ? List.of(rest) : List.of(rest, all);
  }

  /**
   * Returns whether a line outside the matrix may be one more place, as a source is that stands
   * under the row of demands. The matrix would then be only part of the problem.
   */
  private static boolean leavesOutAPlace(
      List<BlockLine> lines,
      List<BlockLine> core,
      List<BlockLine> others,
      List<BlockLine> otherCore) {
    List<BlockLine> margins =
        others.stream().filter(BlockLine::isMargin).limit(BlockQuantities.MOST).toList();
    for (BlockLine line : outside(lines, core).filter(some -> !some.strict()).toList()) {
      Optional<CellLine> costs = line.along(otherCore);
      boolean full = costs.filter(cells -> 2 * cells.size() > otherCore.size()).isPresent();
      boolean hasQuantity =
          costs.isPresent()
              && margins.stream()
                  .anyMatch(
                      margin ->
                          isOwnQuantity(line.crossing(margin), costs.get(), margin.along(core)));
      if (hasQuantity || (full && line.isPlace() && !line.isAside())) {
        return true;
      }
    }
    return false;
  }

  /** Where two margins cross there may be a grand total, but no other number. */
  private static boolean isOwnQuantity(Cell crossing, CellLine line, Optional<CellLine> margin) {
    double amount = RoughValues.of(crossing);
    return crossing.isNumber()
        && crossing.storage() != CellStorage.SUM
        && !RoughValues.agree(amount, RoughValues.sum(line.cells()))
        && margin
            .filter(cells -> RoughValues.agree(amount, RoughValues.sum(cells.cells())))
            .isEmpty();
  }

  /** Returns whether totals run along both sides of the matrix, as they do along shipments. */
  boolean hasTotals() {
    return Stream.of(rows, columns)
        .allMatch(
            lines ->
                lines.stream()
                    .anyMatch(
                        line ->
                            line.role().equals(Optional.of(Label.TOTAL))
                                && !line.first().equals(line.last())));
  }

  /** Returns the lines that may be supplies or demands. */
  List<QuantityLine> quantities() {
    List<QuantityLine> margins =
        Stream.concat(BlockQuantities.among(rows, columns), BlockQuantities.among(columns, rows))
            .toList();
    return margins.isEmpty()
        ? matrices().stream()
            .filter(CellMatrix::isLine)
            .findFirst()
            .flatMap(BlockQuantities::captioned)
            .stream()
            .toList()
        : margins;
  }

  private static Stream<BlockLine> outside(List<BlockLine> lines, List<BlockLine> core) {
    return lines.stream()
        .filter(
            line ->
                line.index() < core.get(0).index()
                    || line.index() > core.get(core.size() - 1).index());
  }
}
