package org.trapeze.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/** Lists the rows or the columns of a block, each with what its head says that it is. */
final class BlockLines {
  /** The most places, and room for the margins and totals round them. */
  static final int MOST = Limits.PLACES + 100;

  /** Where one line starts and ends, and whether any of its numbers is not a sum. */
  private static final class Extent {
    final Cell first;
    Cell last;
    boolean typed;

    Extent(Cell first) {
      this.first = first;
      last = first;
    }

    void take(Cell cell) {
      last = cell;
      typed |= cell.storage() != CellStorage.SUM;
    }
  }

  private BlockLines() {}

  static List<BlockLine> of(Grid grid, CellRange box, Direction direction) {
    List<Row> rows = grid.rows(box.top(), box.bottom());
    Extent[] lines = new Extent[direction == Direction.ROW ? rows.size() : box.width()];
    int count = 0;
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int k = row.filledBefore(box.left()), end = row.filledBefore(box.right() + 1);
          k < end;
          k++) {
        Cell cell = row.filled(k);
        if (cell.isValue()) {
          int line = direction == Direction.ROW ? r : cell.column() - box.left();
          if (lines[line] == null) {
            lines[line] = new Extent(cell);
            count++;
          }
          lines[line].take(cell);
        }
      }
      if (count > MOST) {
        throw Limits.exceeded(Limits.PLACES, "destinations");
      }
    }
    List<Extent> extents = Arrays.stream(lines).filter(Objects::nonNull).toList();
    // Where formulas add up many lines, they compute the costs. A lone cell may be anything.
    long summed = extents.stream().filter(line -> !line.typed).count();
    boolean totals = extents.size() > 1 && summed <= Math.max(1, extents.size() / 3);
    return extents.stream()
        .map(
            line ->
                BlockLine.of(
                    direction,
                    line.first,
                    line.last,
                    totals && !line.typed && !line.first.equals(line.last)))
        .toList();
  }

  /**
   * A word such as "stock" labels no margin if places share it, or if it is the block's caption.
   */
  static List<BlockLine> withoutFalseLabels(List<BlockLine> lines, int across) {
    Map<Optional<Label>, Long> counts =
        lines.stream().collect(Collectors.groupingBy(BlockLine::role, Collectors.counting()));
    boolean caption =
        (across == 1 || Label.limit(lines.get(0).head()).isPresent())
            && lines.size() > 1
            && lines.stream().skip(1).allMatch(line -> line.head().isEmpty());
    return lines.stream()
        .map(
            line ->
                caption
                        || (line.isMargin()
                            && !line.strict()
                            && counts.getOrDefault(line.role(), 0L) > 2)
                    ? line.asPlace()
                    : line)
        .toList();
  }

  static List<BlockLine> longestRun(List<BlockLine> lines) {
    List<BlockLine> longest = List.of();
    int start = 0;
    for (int k = 0; k <= lines.size(); k++) {
      if (k == lines.size() || !lines.get(k).isPlace()) {
        longest = k - start > longest.size() ? lines.subList(start, k) : longest;
        start = k + 1;
      }
    }
    return longest;
  }
}
