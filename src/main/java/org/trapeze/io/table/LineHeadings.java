package org.trapeze.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Direction;

/** Finds the text that heads a row or a column of numbers. */
final class LineHeadings {
  /** How many cells may lie between a number and its head: blanks, a sign and a unit. */
  private static final int REACH = 3;

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|(in |per ).{1,20}|units?|tons?|tonnes?|kg|\\p{Sc}.{0,20}");

  private LineHeadings() {}

  /** Returns the text before the first number of a row or a column, or empty text. */
  static String of(Cell first, Direction direction) {
    List<String> texts =
        direction
            .before(first)
            .limit(REACH)
            .takeWhile(cell -> direction == Direction.ROW || isAbove(cell, first))
            .filter(cell -> !cell.isEmpty() && cell.kind() != CellKind.SIGN)
            .takeWhile(cell -> cell.isText() || Character.isLetter(cell.text().charAt(0)))
            .map(Cell::text)
            .toList();
    boolean unit = texts.size() > 1 && isUnit(texts.get(0));
    return texts.isEmpty() ? "" : texts.get(unit ? 1 : 0);
  }

  /** Returns whether the text is a unit, such as "(t)", "tons" or "€/t", and so no name. */
  static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }

  /** Text further up is no head if it is far away, or labels the numbers to its right. */
  private static boolean isAbove(Cell cell, Cell first) {
    int rows = (first.row() - cell.row()) / first.grid().rowPitch();
    return rows == 1
        || (rows <= REACH && !(cell.isText() && Direction.ROW.step(cell, 1).isNumber()));
  }
}
