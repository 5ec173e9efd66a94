package org.trapeze.io.report;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.trapeze.io.report.format.Column;
import org.trapeze.io.report.format.Datum;
import org.trapeze.io.report.format.Rows;
import org.trapeze.io.report.format.Table;
import org.trapeze.problem.Problem;

/**
 * Tables in the textbook's layout: a row for each source, a column for each destination, and a
 * margin on the right and at the foot.
 *
 * @param heading makes a column's heading of a destination's name
 */
record Matrix(Problem problem, UnaryOperator<String> heading) {
  /**
   * The last column with a number for each source, or the last row with one for each destination.
   */
  record Margin(String title, IntToDoubleFunction value) {}

  /** Returns the table, whose rows are the sources' indexes and then one more for the foot. */
  Table<Integer> of(
      String corner, BiFunction<Integer, Integer, Datum> datum, Margin right, Margin foot) {
    int m = problem.sources().size();
    IntFunction<Column<Integer>> destination =
        j ->
            Column.shown(
                heading.apply(problem.destinations().get(j).name()),
                i -> i < m ? datum.apply(i, j) : Datum.number(foot.value().applyAsDouble(j)));
    return Table.of(corner, Rows.indexes(m + 1))
        .shown(corner, i -> i < m ? Datum.name(problem.sourceName(i)) : Datum.text(foot.title()))
        .with(Rows.onDemand(problem.destinations().size(), destination))
        .shown(
            right.title(), i -> i < m ? Datum.number(right.value().applyAsDouble(i)) : Datum.BLANK);
  }
}
