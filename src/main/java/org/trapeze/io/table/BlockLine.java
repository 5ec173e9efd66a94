package org.trapeze.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * One row or column of a block, and what its head says that it is.
 *
 * @param direction whether it is a row or a column
 * @param first its first number
 * @param last its last number
 * @param head the text before it, which may be empty
 * @param role {@code SUPPLY}, {@code DEMAND} or {@code TOTAL}; a place has none
 * @param strict whether the head is that label and no more
 */
record BlockLine(
    Direction direction, Cell first, Cell last, String head, Optional<Label> role, boolean strict) {
  /** The most places, and room for the margins and totals round them. */
  static final int MOST = Limits.PLACES + 100;

  /** Takes a line's ends, and whether formulas add it up from other cells. */
  private static BlockLine of(Direction direction, Cell first, Cell last, boolean summed) {
    String head = headOf(direction, first, last);
    Optional<Label> loose = Label.marginOfLine(head);
    boolean strict = loose.isPresent() && loose.get().is(head);
    boolean total =
        summed
            || (!strict
                && Label.TOTAL.occursIn(head)
                && !(loose.isPresent() && head.toLowerCase(Locale.ROOT).startsWith("total")));
    Optional<Label> role =
        total ? Optional.of(Label.TOTAL) : loose.filter(label -> strict || !Label.namesRates(head));
    return new BlockLine(direction, first, last, head, role, strict && !total);
  }

  /** A data file may label a line at its end, in a comment. */
  private static String headOf(Direction direction, Cell first, Cell last) {
    String head = CellLine.headOf(first, direction);
    Cell after = first.grid().cell(last.row(), last.lastColumn() + 1);
    return head.isEmpty()
            && direction == Direction.ROW
            && after.isText()
            && Label.margin(after.text(), false).isPresent()
        ? after.text()
        : head;
  }

  int index() {
    return direction.lineOf(first);
  }

  boolean isPlace() {
    return role.isEmpty();
  }

  /** Returns whether the head names something that a model keeps beside its places. */
  boolean isAside() {
    return Label.namesRates(head)
        || Label.quantity(head).isPresent()
        || Label.SECONDARY.occursIn(head)
        || Label.SHIPMENTS.occursIn(head)
        || Label.PLAN.occursIn(head);
  }

  boolean isMargin() {
    return role.isPresent() && role.get() != Label.TOTAL;
  }

  /** Returns whether the line is a margin, or the limit in a Solver model's "total ≤ limit". */
  boolean mayHoldQuantities() {
    return (isMargin() || (isPlace() && followsSign() && first.storage() != CellStorage.SUM))
        && !precedesLimit();
  }

  private BlockLine asPlace() {
    return new BlockLine(direction, first, last, head, Optional.empty(), false);
  }

  Cell crossing(BlockLine other) {
    return direction.cell(first.grid(), index(), other.index());
  }

  /** Returns the cells, from the first number to the last, where this line crosses those. */
  Optional<CellLine> along(List<BlockLine> others) {
    int from = direction.across().lineOf(first);
    int to = direction.across().lineOf(last);
    List<Integer> positions =
        others.stream().map(BlockLine::index).filter(at -> at >= from && at <= to).toList();
    return positions.isEmpty()
        ? Optional.empty()
        : Optional.of(new CellLine(first.grid(), direction, index(), positions));
  }

  /** Returns the cell so many steps to the right of a column, or below a row. */
  private Cell beside(int steps) {
    int step = direction == Direction.ROW ? first.grid().rowPitch() : 1;
    return direction.cell(first.grid(), index() + steps * step, direction.across().lineOf(first));
  }

  /** Returns whether a sign such as ≤ stands before the line. */
  boolean followsSign() {
    return beside(-1).kind() == CellKind.SIGN && !Label.TOTAL.is(head);
  }

  /** Returns whether the line is the total before a sign and a limit, whatever its head says. */
  private boolean precedesLimit() {
    Cell limit = beside(2);
    return beside(1).kind() == CellKind.SIGN
        && limit.isNumber()
        && limit.storage() != CellStorage.SUM
        && !Label.TOTAL.is(CellLine.headOf(limit, direction));
  }

  /** Where one line starts and ends, and whether any of its numbers is not a sum. */
  private static final class Extent {
    final Cell first;
    Cell last;
    boolean typed;

    Extent(Cell first) {
      this.first = first;
      last = first;
    }

    boolean isSummed() {
      return !typed && !first.equals(last);
    }

    void take(Cell cell) {
      last = cell;
      typed |= cell.storage() != CellStorage.SUM;
    }
  }

  /** Returns the rows, or the columns, of a block. */
  static List<BlockLine> allOf(Grid grid, CellRange box, Direction direction) {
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
        .map(line -> of(direction, line.first, line.last, totals && line.isSummed()))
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
    Predicate<BlockLine> shared =
        line -> line.isMargin() && !line.strict && counts.getOrDefault(line.role, 0L) > 2;
    return lines.stream()
        .map(line -> caption || shared.test(line) ? line.asPlace() : line)
        .toList();
  }

  /** Returns the longest run of neighbouring lines that are all places. */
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
