package org.trapeze.io.table.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Marks the names that look like values: the numbers 1, 2, 3 and so on by which a table counts its
 * places, and letters such as M and X, which elsewhere close a route.
 */
final class NameCells {
  /** So many neighbours on each side show what a letter stands among. */
  private static final int REACH = 4;

  private NameCells() {}

  static Grid mark(Grid grid) {
    BitSet names = new BitSet();
    for (Row row : grid.rows()) {
      for (int k = 0; k < row.size(); k++) {

        Cell cell = row.filled(k);
        if (cell.isNumber()
            && (k == 0
                || !row.filled(k - 1).isNumber()
                || row.filled(k - 1).lastColumn() + 1 < cell.column())) {
          for (Direction direction :
              cell.text().equals("1") ? List.of(Direction.values()) : List.<Direction>of()) {
            numberingFrom(cell, direction).forEach(name -> names.set(name.entry()));
          }
          codesFrom(cell).forEach(name -> names.set(name.entry()));
        } else if (cell.kind() == CellKind.PLACEHOLDER
            && isLetter(cell)
            && (standsAmongNames(cell, Direction.ROW)
                || standsAmongNames(cell, Direction.COLUMN))) {
          names.set(cell.entry());
        }
      }
    }
    return names.isEmpty() ? grid : grid.withNames(names);
  }

  private static boolean isLetter(Cell cell) {
    return cell.text().length() == 1 && Character.isLetter(cell.text().charAt(0));
  }

  /**
   * Returns whether names stand beside a letter. One word is not enough, as it may head a row of
   * closed routes.
   */
  private static boolean standsAmongNames(Cell letter, Direction direction) {
    int names = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      Cell next = direction.step(letter, sign);
      for (int k = 0; k < REACH && !next.isEmpty(); k++) {
        if (next.isNumber() || next.kind() == CellKind.SIGN) {
          return false;
        }
        names += !next.isText() ? 0 : isLetter(next) ? 2 : 1;
        next = direction.step(next, sign);
      }
    }
    return names > 1;
  }

  /** A matrix between all places has the same codes along its top and down its side. */
  private static List<Cell> codesFrom(Cell first) {
    Cell corner = Direction.ROW.step(first, -1);
    Cell down = Direction.COLUMN.step(corner, 1);
    if (!down.isNumber()) {
      return List.of();
    }
    List<Cell> codes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Cell across = first;
    while (across.isNumber()
        && down.isNumber()
        && across.hasTextOf(down)
        && seen.add(across.text())) {
      codes.addAll(List.of(across, down));
      across = Direction.ROW.step(across, 1);
      down = Direction.COLUMN.step(down, 1);
    }
    // Unlabelled supplies and demands may be equal too, but have no caption in their corner.
    boolean captioned = corner.isText() && !Label.DEMAND.occursIn(corner.text());
    return seen.size() > 2
            && !across.isValue()
            && !down.isValue()
            && (captioned || first.text().equals("0"))
        ? codes
        : List.of();
  }

  /**
   * Returns the cells 1, 2, 3 and so on that start here, if they lie along the edge of a block and
   * so count its places.
   */
  private static List<Cell> numberingFrom(Cell one, Direction direction) {
    Direction across = direction.across();
    Cell head = direction.step(one, -1);
    if (head.isValue() || across.step(one, -1).isNumber()) {
      return List.of();
    }
    List<Cell> run = new ArrayList<>();
    Cell after = one;
    for (;
        after.text().equals(Integer.toString(run.size() + 1));
        after = direction.step(after, 1)) {
      run.add(after);
    }
    // Text beside every cell shows the run to be data, unless a second run starts at the same
    // corner.
    boolean corner =
        across.step(head, 1).text().equals("1")
            && across.step(across.step(head, 1), 1).text().equals("2");
    boolean named = !corner && run.stream().allMatch(cell -> !across.step(cell, -1).isEmpty());
    if (run.size() < 2 || after.isValue() || named) {
      return List.of();
    }
    if (Label.margin(head.text(), false).isPresent() && !headsAnotherLine(head, across)) {
      return List.of();
    }
    boolean overNumbers =
        head.isText() && run.stream().allMatch(cell -> across.step(cell, 1).isNumber());
    return overNumbers
            || !across.step(head, 1).isEmpty()
            || (after.isText() && headsAnotherLine(after, across))
        ? run
        : List.of();
  }

  /** A label such as Supply belongs to the run, unless it has numbers of its own across it. */
  private static boolean headsAnotherLine(Cell label, Direction across) {
    Cell next = across.step(label, 1);
    return next.isNumber() || (next.isEmpty() && across.step(next, 1).isNumber());
  }
}
