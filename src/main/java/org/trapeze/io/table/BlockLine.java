package org.trapeze.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;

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

  /** Takes a line's ends, and whether formulas add it up from other cells. */
  static BlockLine of(Direction direction, Cell first, Cell last, boolean summed) {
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
    String head = LineHeadings.of(first, direction);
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

  BlockLine asPlace() {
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
  Cell beside(int steps) {
    int step = direction == Direction.ROW ? first.grid().rowPitch() : 1;
    return direction.cell(first.grid(), index() + steps * step, direction.across().lineOf(first));
  }

  /** Returns whether the line is the limit in a Solver model's "total ≤ limit". */
  boolean followsSign() {
    return beside(-1).kind() == CellKind.SIGN && !Label.TOTAL.is(head);
  }

  /** Returns whether the line is the total in such a relation, whatever its head says. */
  boolean precedesLimit() {
    Cell limit = beside(2);
    return beside(1).kind() == CellKind.SIGN
        && limit.isNumber()
        && limit.storage() != CellStorage.SUM
        && !Label.TOTAL.is(LineHeadings.of(limit, direction));
  }
}
