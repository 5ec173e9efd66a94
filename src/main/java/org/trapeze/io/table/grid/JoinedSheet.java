package org.trapeze.io.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        || List.of(sheet.text(0, 0), sheet.text(0, 1)).equals(Label.ROLE_HEADS)) {
      return unjoined(sheet);
    }
    List<String> remarks = new ArrayList<>();
    Grid grid = SharedUnits.drop(sheet).orElse(sheet);
    if (!grid.equals(sheet)) {
      remarks.add("the units beside the numbers are dropped");
    }
    Optional<Grid> corners = CornerColumns.join(grid);
    corners.ifPresent(any -> remarks.add("neighbouring columns hold the corners of one number"));
    Optional<Grid> lines = SecondLines.join(corners.orElse(grid));
    lines.ifPresent(any -> remarks.add("second lines hold the non-membership"));
    return new JoinedSheet(NameCells.mark(lines.or(() -> corners).orElse(grid)), remarks);
  }

  /** Only marks the names, for a sheet whose neighbouring cells must stay apart. */
  public static JoinedSheet unjoined(Grid sheet) {
    return new JoinedSheet(NameCells.mark(sheet), List.of());
  }
}
