package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.PAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trapeze.wording.Excerpt;

/** A column as a page has it: a heading, and the text of each row. */
record PageColumn(String heading, List<String> texts, boolean numeric) {
  /** Returns the columns in which some row has text, with each text as the function spells it. */
  static <R> List<PageColumn> of(Table<R> table, UnaryOperator<String> spelling) {
    List<PageColumn> columns = new ArrayList<>();
    for (Column<R> column : withText(table)) {
      List<Datum> data = table.rows().stream().map(column.datum()).toList();
      columns.add(
          new PageColumn(
              spelling.apply(Excerpt.oneLine(column.heading())),
              data.stream().map(datum -> Excerpt.oneLine(datum.text(PAGE))).map(spelling).toList(),
              data.stream().anyMatch(Datum::isNumeric)));
    }
    return columns;
  }

  /** Returns the columns that a page shows, which are those in which some row has text. */
  static <R> List<Column<R>> withText(Table<R> table) {
    return table.columnsIn(PAGE).stream()
        .filter(
            column ->
                table.rows().stream()
                    .map(column.datum())
                    .anyMatch(datum -> !datum.text(PAGE).isEmpty()))
        .toList();
  }
}
