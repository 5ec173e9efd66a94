package org.trapeze.io.table.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A sheet in which each number takes one cell, which keeps the address of its first part.
 *
 * @param grid the cells
 * @param remarks what was changed, for the line that says how the table was read
 */
public record JoinedSheet(Grid grid, List<String> remarks) {
  /** Drops units, joins corners and second lines, and marks the names that look like values. */
  public static JoinedSheet of(Grid sheet) {
    // This program never spreads a number, and a list that states roles is one that it wrote.
    if (sheet.info().savedBy() == SheetInfo.Program.TRAPEZE
        || (sheet.text(0, 0).equals("Place") && sheet.text(0, 1).equals("Role"))) {
      return unjoined(sheet);
    }
    JoinedSheet joined =
        new JoinedSheet(sheet, List.of())
            .then(SharedUnits::drop, "the units beside the numbers are dropped")
            .then(CornerColumns::join, "neighbouring columns hold the corners of one number")
            .then(SecondLines::join, "second lines hold the non-membership");
    return new JoinedSheet(NameCells.mark(joined.grid), joined.remarks);
  }

  /** Only marks the names, for a sheet whose neighbouring cells must stay apart. */
  public static JoinedSheet unjoined(Grid sheet) {
    return new JoinedSheet(NameCells.mark(sheet), List.of());
  }

  private JoinedSheet then(Function<Grid, Optional<Grid>> step, String remark) {
    return step.apply(grid)
        .map(
            changed ->
                new JoinedSheet(
                    changed, Stream.concat(remarks.stream(), Stream.of(remark)).toList()))
        .orElse(this);
  }
}
