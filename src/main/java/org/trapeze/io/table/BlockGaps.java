package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * Joins the parts of one table that an empty row or column has cut apart. Each part alone could
 * pass for a smaller problem.
 */
final class BlockGaps {
  private BlockGaps() {}

  /** Bridges the gaps between rows, or those between columns. */
  static List<CellRange> bridge(Grid grid, List<CellRange> blocks, Direction lines) {
    boolean rows = lines == Direction.ROW;
    List<CellRange> sorted = new ArrayList<>(blocks);

    sorted.sort(
        Comparator.<CellRange>comparingInt(b -> rows ? b.left() : b.top())
            .thenComparingInt(b -> rows ? b.top() : b.left()));
    List<CellRange> joined = new ArrayList<>();
    for (CellRange block : sorted) {
      int last = joined.size() - 1;
      if (last >= 0 && continues(grid, joined.get(last), block, lines)) {
        joined.set(last, joined.get(last).union(block));
      } else {
        joined.add(block);
      }
    }
    joined.sort(Comparator.comparingInt(CellRange::top).thenComparingInt(CellRange::left));
    return joined;
  }

  /**
   * Returns whether the second block goes on from the first: it is as long, or lacks only the
   * margin, nothing but empty cells lies between them, and its first line has a new name.
   */
  private static boolean continues(Grid grid, CellRange first, CellRange second, Direction lines) {
    boolean rows = lines == Direction.ROW;
    int length = rows ? first.width() : grid.rows(first.top(), first.bottom()).size();
    int other = rows ? second.width() : grid.rows(second.top(), second.bottom()).size();
    boolean inLine = rows ? first.left() == second.left() : first.top() == second.top();
    if (!inLine
        || (length < 2
            && (!rows
                || start(grid, second)
                    .leftwards()
                    .limit(3)
                    .anyMatch(cell -> isCaption(cell.text()))))
        || other > length
        || other < length - 1) {
      return false;
    }
    Cell start = start(grid, second);
    boolean nothingBetween =
        rows
            ? grid.rows(first.bottom() + 1, second.top() - 1).stream()
                .allMatch(
                    row ->
                        row.cells(second.left(), second.right()).findAny().isEmpty()
                            && row.cells(second.left() - 1, second.left())
                                .noneMatch(cell -> isCaption(cell.text())))
            : start
                .leftwards()
                .findFirst()
                .filter(cell -> cell.column() <= first.right())
                .isPresent();
    // Codes of places head a second matrix as they head the first.
    boolean sameHeader =
        rows
            && length > 2
            && IntStream.range(1, length)
                .allMatch(
                    k ->
                        grid.cell(first.top(), first.left()).isText()
                            && grid.text(first.top(), first.left() + k)
                                .equals(grid.text(second.top(), second.left() + k)));
    if (!nothingBetween || sameHeader) {
      return false;
    }
    String name = LineHeadings.of(start, lines);
    String firstName = LineHeadings.of(start(grid, first), lines);
    // A copy of the table repeats its names. With no names, only a labelled margin binds the parts.
    return (name.isEmpty() && firstName.isEmpty())
        ? Label.margin(
                    LineHeadings.of(
                        rows
                            ? grid.cell(first.top(), first.right())
                            : grid.cell(first.bottom(), first.left()),
                        lines.across()),
                    true)
                .isPresent()
            && (other == length || !rows)
        : !name.isEmpty() && !firstName.isEmpty() && !Names.key(name).equals(Names.key(firstName));
  }

  private static Cell start(Grid grid, CellRange block) {
    return grid.cell(block.top(), block.left());
  }

  private static boolean isCaption(String text) {
    return Label.namesRates(text)
        || Label.SHIPMENTS.occursIn(text)
        || Label.PLAN.occursIn(text)
        || Label.margin(text, false).isPresent();
  }
}
