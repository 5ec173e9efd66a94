package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.QuantityLine.Certainty;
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
  /** More margins on one side of a block than a refusal could name. */
  private static final int MOST_MARGINS = 8;

  private final Grid grid;
  private final List<BlockLine> rows;
  private final List<BlockLine> columns;
  private final List<BlockLine> coreRows;
  private final List<BlockLine> coreColumns;

  private Block(Grid grid, CellRange box) {
    this.grid = grid;
    List<BlockLine> allRows = BlockLine.allOf(grid, box, Direction.ROW);
    List<BlockLine> allColumns = BlockLine.allOf(grid, box, Direction.COLUMN);
    rows = BlockLine.withoutFalseLabels(allRows, allColumns.size());
    columns = BlockLine.withoutFalseLabels(allColumns, allRows.size());
    List<BlockLine> placeRows = BlockLine.longestRun(rows);
    List<BlockLine> placeColumns = BlockLine.longestRun(columns);
    coreRows = crossing(placeRows, placeColumns);
    coreColumns = crossing(placeColumns, placeRows);
  }

  /** Returns the blocks of a sheet, from the top. */
  static List<Block> allOf(Grid grid) {
    return BlockFinder.find(grid).stream()
        .filter(
            box ->
                box.width() <= Limits.COLUMNS
                    && grid.rows(box.top(), box.bottom()).size() <= BlockLine.MOST)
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
        others.stream().filter(BlockLine::isMargin).limit(MOST_MARGINS).toList();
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
    Predicate<BlockLine> total =
        line -> !line.isPlace() && !line.isMargin() && !line.first().equals(line.last());
    return rows.stream().anyMatch(total) && columns.stream().anyMatch(total);
  }

  /** Returns the lines that may be supplies or demands. */
  List<QuantityLine> quantities() {
    List<QuantityLine> found = new ArrayList<>();
    addMargins(rows, columns, found);
    addMargins(columns, rows, found);
    if (found.isEmpty()) {
      matrices().stream()
          .filter(CellMatrix::isLine)
          .findFirst()
          .flatMap(Block::captioned)
          .ifPresent(found::add);
    }
    return found;
  }

  /** Adds the lines that are labelled as a margin, or are the limits after a sign. */
  private static void addMargins(
      List<BlockLine> lines, List<BlockLine> crossing, List<QuantityLine> found) {
    List<BlockLine> places = crossing.stream().filter(BlockLine::isPlace).toList();
    for (BlockLine line :
        lines.stream().filter(BlockLine::mayHoldQuantities).limit(MOST_MARGINS).toList()) {
      boolean plain = line.followsSign() || (line.strict() && !Label.TOTAL.occursIn(line.head()));
      Certainty certainty =
          !line.isMargin() ? Certainty.WEAK : plain ? Certainty.STRICT : Certainty.LOOSE;
      boolean alongMatrix = lines.size() > 1 || line.followsSign();
      line.along(places)
          .map(
              cells ->
                  QuantityLine.of(
                      withoutSum(cells), line.role(), certainty, alongMatrix, line.head()))
          .ifPresent(found::add);
    }
  }

  /** Drops the formula that adds a margin up at its end. */
  private static CellLine withoutSum(CellLine line) {
    boolean summed =
        line.cell(line.size() - 1).storage() == CellStorage.SUM
            && line.cell(0).storage() != CellStorage.SUM;
    return summed ? line.limitedTo(line.size() - 1) : line;
  }

  /** Takes a single row or column for what its head, its captions or its sheet's name say. */
  private static Optional<QuantityLine> captioned(CellMatrix single) {
    CellLine line = withoutSum(single.asLine());
    String head = line.head();
    if (Label.namesRates(head) || line.cell(0).storage() == CellStorage.SUM) {
      return Optional.empty();
    }
    for (String caption : Stream.concat(Stream.of(head), single.captions().withSheet()).toList()) {
      Optional<Label> label = Label.margin(caption, false);
      if (label.isPresent()) {
        Certainty certainty = label.get().is(caption) ? Certainty.STRICT : Certainty.LOOSE;
        return Optional.of(QuantityLine.of(line, label, certainty, false, caption));
      }
      if (Label.namesRates(caption)) {
        break;
      }
    }
    // One list of all places may be headed "Quantity", or "Supply/Demand".
    return Label.SHIPMENTS.is(head) || Label.PLAN.is(head) || Label.SUPPLY.occursIn(head)
        ? Optional.of(QuantityLine.of(line, Optional.empty(), Certainty.WEAK, false, head))
        : Optional.empty();
  }

  private static Stream<BlockLine> outside(List<BlockLine> lines, List<BlockLine> core) {
    return lines.stream()
        .filter(
            line ->
                line.index() < core.get(0).index()
                    || line.index() > core.get(core.size() - 1).index());
  }
}
