package org.trapeze.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.Interval;
import org.trapeze.fuzzy.notation.Conventions;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.RoughValues;

/** The bottom-right cell, which holds nothing, a total, or the name that this program put there. */
record TotalCell(Cell cell) {

  /** Returns whether the cell may be a cost or a quantity of a table that lacks a margin. */
  boolean holdsNumber() {
    return cell.isNumber()
        || (!cell.text().equals(".") && Notation.parse(cell.text()) instanceof Parsed.Forbidden);
  }

  /**
   * Returns whether the cell is neither the total supply, nor the total demand, nor both as in
   * "150/160". While a quantity is bad, that cannot be told.
   */
  boolean contradicts(Layout layout, boolean labelled, NotationChoices choices) {
    Conventions typed =
        Conventions.of(
            () -> layout.allCells().filter(c -> !c.isStored()).map(Cell::text).iterator(),
            layout.grid().dialect(),
            choices);
    List<Optional<FuzzyNumber>> totals =
        List.of(total(layout.supplies(), typed), total(layout.demands(), typed));
    return totals.stream().allMatch(Optional::isPresent)
        && !Arrays.stream(cell.text().split("[/\\\\|=]", -1))
            .map(cell.isStored() ? Notation::parse : typed::parse)
            .allMatch(
                part ->
                    part instanceof Parsed.Value shown
                        && totals.stream()
                            .anyMatch(
                                total -> agrees(shown.number(), total.orElseThrow(), labelled)));
  }

  private static Optional<FuzzyNumber> total(Stream<Cell> cells, Conventions typed) {
    FuzzyNumber total = FuzzyNumber.of(0);
    for (Cell cell : cells.toList()) {
      if (!((cell.isStored() ? Notation.parse(cell.text()) : typed.parse(cell.text()))
          instanceof Parsed.Value value)) {
        return Optional.empty();
      }
      // Only the support and the core are compared, and those add up alike for every shape.
      Interval support = value.number().support();
      Interval core = value.number().membershipShape().core();
      total = total.plus(FuzzyNumber.of(support.low(), core.low(), core.high(), support.high()));
    }
    return Optional.of(total);
  }

  private static boolean agrees(FuzzyNumber shown, FuzzyNumber total, boolean labelled) {
    // Without labels, this cell is all that tells a total from the last source's supply.
    Interval allowed = labelled ? total.support() : total.membershipShape().core();
    Interval core = shown.membershipShape().core();
    return core.low() >= allowed.low() * (1 - RoughValues.ROUNDING)
        && core.high() <= allowed.high() * (1 + RoughValues.ROUNDING);
  }
}
