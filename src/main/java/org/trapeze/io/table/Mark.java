package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A label, such as Supply or Demand, and where it stands among a sheet's filled rows. */
record Mark(int row, int column, Label label) {
  /** Looks for the label over the last column, down to the first row of numbers. */
  static Optional<Mark> overLastColumn(List<Row> sheet) {
    Optional<Mark> loose = Optional.empty();
    for (int r = 0; r + 1 < sheet.size(); r++) {
      Row row = sheet.get(r);
      int left = Math.min(row.firstColumn(), sheet.get(r + 1).firstColumn());
      List<Mark> marks = new ArrayList<>();
      for (int column : row.columns().filter(c -> c > left && !row.isNumeric(c)).toArray()) {
        at(sheet, r, column, true).ifPresent(marks::add);
      }
      if (!marks.isEmpty()) {
        return last(marks, sheet);
      }
      if (row.numericColumns().limit(2).count() > 1 && loose.isPresent()) {
        break;
      }
      if (row.size() > 1 && loose.isEmpty() && !row.isNumeric(row.lastColumn())) {
        loose = at(sheet, r, row.lastColumn(), false);
      }
    }
    return loose;
  }

  /** Looks for the label before the last row, preferring the counterpart of the column's label. */
  static Optional<Mark> beforeLastRow(List<Row> sheet, int top, Optional<Label> columnLabel) {
    List<Mark> marks = new ArrayList<>();
    int lastWithNumbers = top;
    for (int r = top + 1; r < sheet.size(); r++) {
      Row row = sheet.get(r);
      if (row.numericColumns().findAny().isPresent()) {
        lastWithNumbers = r;
      }
      if (!row.isNumeric(row.firstColumn())) {
        at(sheet, r, row.firstColumn(), true).ifPresent(marks::add);
      }
    }
    if (marks.isEmpty() && lastWithNumbers > top) {
      return at(sheet, lastWithNumbers, sheet.get(lastWithNumbers).firstColumn(), false);
    }
    List<Mark> counterparts =
        marks.stream().filter(mark -> !columnLabel.equals(Optional.of(mark.label))).toList();
    return last(counterparts.isEmpty() ? marks : counterparts, sheet);
  }

  private static Optional<Mark> at(List<Row> sheet, int row, int column, boolean strictly) {
    return Label.margin(sheet.get(row).text(column), strictly)
        .map(label -> new Mark(row, column, label));
  }

  /** A place may itself be called Supply, so the last label counts; but not a total after it. */
  private static Optional<Mark> last(List<Mark> marks, List<Row> sheet) {
    return marks.stream()
        .reduce((before, next) -> next.isTotal(sheet) && !before.isTotal(sheet) ? before : next);
  }

  private boolean isTotal(List<Row> sheet) {
    return Label.isTotal(sheet.get(row).text(column));
  }
}
