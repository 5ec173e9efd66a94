package org.trapeze.io.table;

import java.util.stream.Stream;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/** Finds the name of a problem whose table is not in the standard layout. */
final class ProblemTitle {
  private ProblemTitle() {}

  /** Returns the sheet's first row, if that is one text which labels no part of the problem. */
  static String of(Grid grid) {
    Row first = grid.rows().get(0);
    String text = first.first().text();
    if (text.startsWith(StandardTable.NAME_PREFIX)) {
      return text.substring(StandardTable.NAME_PREFIX.length());
    }
    boolean label = Stream.of(Label.values()).anyMatch(any -> any.is(text));
    return first.size() == 1
            && first.first().isText()
            && Character.isLetterOrDigit(text.charAt(0))
            && !label
        ? text
        : "";
  }
}
