package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/** A label, such as Supply or Demand, and where it stands among a sheet's filled rows. */
record LabelSite(int row, int column, Label label) {

  /**
   * Looks for the label over the last column. A title or a place may hold the same word, so the
   * last one before the numbers counts.
   */
  static Optional<LabelSite> overLastColumn(List<Row> sheet) {
    Optional<LabelSite> strict = Optional.empty();
    Optional<LabelSite> loose = Optional.empty();
    for (int r = 0; r + 1 < sheet.size() && r <= TableArea.MOST_TITLES; r++) {
      Row row = sheet.get(r);
      if (strict.isPresent() && row.hasNumber()) {
        break;
      }
      int left = Math.min(row.first().column(), sheet.get(r + 1).first().column());
      for (int k = 0; k < row.size(); k++) {
        Cell cell = row.filled(k);
        Optional<LabelSite> site = cell.column() > left ? at(r, cell, true) : Optional.empty();
        strict = site.isPresent() ? site : strict;
      }
      if (row.size() > 1 && loose.isEmpty()) {
        loose = at(r, row.last(), false);
      }
    }
    return strict.isPresent() ? strict : loose;
  }

  /** Looks for the label before the last row, preferring the counterpart of the column's label. */
  static Optional<LabelSite> beforeLastRow(List<Row> sheet, int top, Optional<Label> columnLabel) {
    List<LabelSite> sites = new ArrayList<>();
    int lastWithNumbers = top;
    for (int r = top + 1; r < sheet.size(); r++) {
      Row row = sheet.get(r);
      if (row.hasNumber()) {
        lastWithNumbers = r;
      }
      at(r, row.first(), true).ifPresent(sites::add);
    }
    if (sites.isEmpty() && lastWithNumbers > top) {
      return at(lastWithNumbers, sheet.get(lastWithNumbers).first(), false);
    }
    List<LabelSite> counterparts =
        sites.stream().filter(site -> !columnLabel.equals(Optional.of(site.label))).toList();
    return (counterparts.isEmpty() ? sites : counterparts)
        .stream().reduce((before, next) -> next.isLoneTotal(sheet) ? before : next);
  }

  private static Optional<LabelSite> at(int row, Cell cell, boolean strictly) {
    return cell.isText()
        ? Label.margin(cell.text(), strictly).map(label -> new LabelSite(row, cell.column(), label))
        : Optional.empty();
  }

  /** A line such as "Total demand, 120" under the table is a note, and no margin. */
  private boolean isLoneTotal(List<Row> sheet) {
    return sheet.get(row).size() <= 2 && Label.TOTAL.occursIn(sheet.get(row).text(column));
  }
}
