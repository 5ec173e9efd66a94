package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/**
 * The part of a sheet that is the table, without the titles above it and the notes around it.
 *
 * @param titles the rows above
 * @param rows the table's rows, down to the last margin
 * @param notes the rows below
 * @param columns its filled columns, up to the last margin
 * @param columnLabel what the top row calls the last column
 * @param rowLabel what the first column calls the last row
 */
record TableArea(
    List<Row> titles,
    List<Row> rows,
    List<Row> notes,
    List<Integer> columns,
    Optional<Label> columnLabel,
    Optional<Label> rowLabel) {

  static final int MOST_TITLES = 100;

  private static final int MOST_STRAYS = 3;

  /** A label, such as Supply or Demand, and where it stands among a sheet's filled rows. */
  private record LabelSite(int row, int column, Label label) {
    /** A line such as "Total demand, 120" under the table is a note, and no margin. */
    boolean isLoneTotal(List<Row> sheet) {
      return sheet.get(row).size() <= 2 && Label.TOTAL.occursIn(sheet.get(row).text(column));
    }
  }

  /** Finds the table among a sheet's filled rows, and refuses numbers that would be left out. */
  static TableArea of(List<Row> all) {
    List<Row> sheet = withoutLimits(all);
    if (sheet.isEmpty()) {
      throw new FileException("it is empty");
    }
    if (sheet.size() > 2 * Limits.PLACES) {
      throw Limits.exceeded(Limits.PLACES, "sources");
    }
    Optional<LabelSite> head = overLastColumn(sheet);
    int top = head.map(LabelSite::row).orElseGet(() -> firstBelowTitles(sheet));
    Optional<LabelSite> foot = beforeLastRow(sheet, top, head.map(LabelSite::label));
    int bottom = foot.map(LabelSite::row).orElseGet(() -> lastAboveNotes(sheet, top));
    List<Row> rows = sheet.subList(top, bottom + 1);
    int left = foot.map(LabelSite::column).orElse(0);
    int right = head.map(LabelSite::column).orElse(Limits.COLUMNS);
    BitSet filled = new BitSet();
    for (Row row : rows) {
      for (int k = row.filledBefore(left), end = row.filledBefore(right + 1); k < end; k++) {
        filled.set(row.filled(k).column());
      }
    }
    if (filled.cardinality() > Limits.PLACES + 2) {
      throw Limits.exceeded(Limits.PLACES, "destinations");
    }
    TableArea area =
        new TableArea(
            sheet.subList(0, top),
            rows,
            sheet.subList(bottom + 1, sheet.size()),
            filled.stream().boxed().toList(),
            head.map(LabelSite::label),
            foot.map(LabelSite::label));
    area.refuseLeadingMargin(right);
    area.refuseStrays(right);
    return area;
  }

  /** Penalties may follow the demands, and then matrices of limits under the table's own header. */
  private static List<Row> withoutLimits(List<Row> sheet) {
    for (int r = 3; r < sheet.size(); r++) {
      Row row = sheet.get(r);
      Row before = sheet.get(r - 1);
      if (before.text(0).equals("Demand") && row.first().isText()) {
        boolean gap = row.index() > before.index() + 1;
        boolean penalties =
            row.text(0).equals("Penalty") && row.cell(sheet.get(0).last().column()).isEmpty();
        if (gap
            ? Label.limit(row.text(0)).isPresent() && row.text(1).equals(sheet.get(0).text(1))
            : penalties) {
          return sheet.subList(0, r);
        }
      }
    }
    return sheet;
  }

  private static int firstBelowTitles(List<Row> sheet) {
    int top = 0;
    while (top + 1 < sheet.size() && isProse(sheet.get(top))) {
      top++;
    }
    return top;
  }

  private static int lastAboveNotes(List<Row> sheet, int top) {
    int bottom = sheet.size() - 1;
    while (bottom > top && isProse(sheet.get(bottom))) {
      bottom--;
    }
    return bottom;
  }

  private static boolean isProse(Row row) {
    return row.size() == 1 && !row.first().isNumber();
  }

  /**
   * Refuses supplies that stand before the costs in one line, and not in one line for each cost.
   */
  private void refuseLeadingMargin(int right) {
    if (columns.size() <= 2 && top().last().column() > right) {
      throw new FileException(
          top().cell(right).describe()
              + ", but it must be the last column: "
              + StandardTable.EXPECTED);
    }
  }

  private void refuseStrays(int right) {
    String beyond =
        "it lies beyond the last column, which the label marks; a comma in a cell needs brackets or quotes";
    Stream<String> beside =
        rows.stream()
            .filter(row -> row.last().column() > right)
            .flatMap(
                row ->
                    row.cells(right + 1, Limits.COLUMNS)
                        .filter(
                            cell ->
                                cell.isNumber() && !Label.TOTAL.occursIn(top().text(cell.column())))
                        .limit(1))
            .map(cell -> cell.describe() + ": " + beyond);
    String faults =
        Stream.of(dataIn(titles, "above the header"), beside, dataIn(notes, "below the last row"))
            .flatMap(lines -> lines)
            .limit(MOST_STRAYS)
            .collect(Collectors.joining("\n"));
    if (!faults.isEmpty()) {
      throw new FileException(faults);
    }
  }

  private static Stream<String> dataIn(List<Row> outside, String where) {
    return outside.stream()
        .filter(row -> row.numbers().limit(2).count() > 1)
        .filter(row -> !Label.TOTAL.occursIn(row.first().text()))
        .map(row -> row.numbers().findFirst().orElseThrow().describe())
        .map(cell -> cell + ": its row of numbers lies " + where + " of the table");
  }

  /** Returns whether the table says which margin is which. */
  boolean isLabelled() {
    return columnLabel.isPresent() && rowLabel.isPresent();
  }

  Row top() {
    return rows.get(0);
  }

  Row bottom() {
    return rows.get(rows.size() - 1);
  }

  int left() {
    return columns.get(0);
  }

  int right() {
    return columns.get(columns.size() - 1);
  }

  /**
   * Looks for the label over the last column. A title or a place may hold the same word, so the
   * last one before the numbers counts.
   */
  private static Optional<LabelSite> overLastColumn(List<Row> sheet) {
    Optional<LabelSite> strict = Optional.empty();
    Optional<LabelSite> loose = Optional.empty();
    for (int r = 0; r + 1 < sheet.size() && r <= MOST_TITLES; r++) {
      Row row = sheet.get(r);
      if (strict.isPresent() && row.hasNumber()) {
        break;
      }
      int left = Math.min(row.first().column(), sheet.get(r + 1).first().column());
      for (int k = 0; k < row.size(); k++) {
        Cell cell = row.filled(k);
        Optional<LabelSite> site = cell.column() > left ? labelAt(r, cell, true) : Optional.empty();
        strict = site.isPresent() ? site : strict;
      }
      if (row.size() > 1 && loose.isEmpty()) {
        loose = labelAt(r, row.last(), false);
      }
    }
    return strict.isPresent() ? strict : loose;
  }

  /** Looks for the label before the last row, preferring the counterpart of the column's label. */
  private static Optional<LabelSite> beforeLastRow(
      List<Row> sheet, int top, Optional<Label> columnLabel) {
    List<LabelSite> sites = new ArrayList<>();
    int lastWithNumbers = top;
    for (int r = top + 1; r < sheet.size(); r++) {
      Row row = sheet.get(r);
      if (row.hasNumber()) {
        lastWithNumbers = r;
      }
      labelAt(r, row.first(), true).ifPresent(sites::add);
    }
    if (sites.isEmpty() && lastWithNumbers > top) {
      return labelAt(lastWithNumbers, sheet.get(lastWithNumbers).first(), false);
    }

    return Ranking.preferring(sites, site -> !columnLabel.equals(Optional.of(site.label))).stream()
        .reduce((before, next) -> next.isLoneTotal(sheet) ? before : next);
  }

  private static Optional<LabelSite> labelAt(int row, Cell cell, boolean strictly) {
    return cell.isText()
        ? Label.margin(cell.text(), strictly).map(label -> new LabelSite(row, cell.column(), label))
        : Optional.empty();
  }
}
