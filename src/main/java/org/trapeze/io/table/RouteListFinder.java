package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Row;

/** Finds the lists of routes on a sheet: rows that each hold a source, a destination and a cost. */
final class RouteListFinder {
  private static final int MOST_HEADERS = 200;
  private static final int MOST_COLUMNS = 100;

  private RouteListFinder() {}

  /** Returns the lists, and one for each column of a list that could be its costs. */
  static List<RouteList> listsOn(Grid grid) {
    List<Row> rows = grid.rows();
    List<RouteList> lists = new ArrayList<>();
    int headers = 0;
    for (int r = 0; r + 1 < rows.size() && headers < MOST_HEADERS && lists.size() < 10; r++) {
      Row row = rows.get(r);
      // A row of units may stand between the header and the routes.
      int first =
          rows.get(r + 1).hasNumber() || r + 2 == rows.size() || !isUnits(rows.get(r + 1))
              ? r + 1
              : r + 2;
      if (row.size() > 1
          && row.size() <= MOST_COLUMNS
          && (!row.hasNumber() || row.has(3, CellKind.TEXT))
          && !isUnits(row)
          && (rows.get(first).hasNumber()
              || (Label.FROM.is(row.first().text()) && rows.get(first).last().isValue()))
          && !isRoute(row)) {
        // Numbers may stand beside a header, but not in it.
        List<List<Cell>> runs =
            runsOf(row, rows.get(first)).stream()
                .filter(
                    heads ->
                        !row.hasNumber()
                            || (heads.size() > 2 && heads.stream().allMatch(Cell::isText)))
                .toList();
        headers += runs.isEmpty() ? 0 : 1;
        for (List<Cell> heads : runs) {
          lists.addAll(
              under(heads, rows.subList(first, Math.min(rows.size(), first + MOST_HEADERS))));
        }
      }
    }
    if (lists.isEmpty()) {
      rows.stream()
          .limit(MOST_HEADERS)
          .filter(Row::hasNumber)
          .findFirst()
          .filter(row -> row.size() == 3)
          .flatMap(row -> endingAt(row.last(), grid.height()))
          .ifPresent(lists::add);
    }
    return lists;
  }

  /**
   * Returns the list whose first cost is this cell, if two columns of recurring names lead to it.
   */
  static Optional<RouteList> endingAt(Cell cost, int bottom) {
    List<Cell> names = cost.leftwards().filter(cell -> !cell.isNumber()).limit(2).toList();
    if (names.size() < 2 || !cost.isValue()) {
      return Optional.empty();
    }
    RouteList list =
        RouteList.within(
            cost.grid(),
            new RouteList.Columns(
                names.get(1).column(), names.get(0).column(), cost.column(), List.of()),
            cost.row(),
            bottom);
    return Optional.of(list).filter(RouteList::hasRecurringNames);
  }

  /** A route that is closed, or has no cost yet, has no number either. */
  private static boolean isRoute(Row row) {
    return row.size() > 2
        && row.filled(0).isText()
        && row.filled(1).isText()
        && row.cells().skip(2).allMatch(Cell::isValue);
  }

  private static boolean isUnits(Row row) {
    return row.cells()
        .allMatch(cell -> cell.kind() == CellKind.PLACEHOLDER || LineHeadings.isUnit(cell.text()));
  }

  /** Splits a header at the empty columns, which part tables that stand side by side. */
  private static List<List<Cell>> runsOf(Row header, Row first) {
    List<List<Cell>> runs = new ArrayList<>();
    int end = -2;
    for (Cell head : header.cells().toList()) {
      if (runs.isEmpty()
          || first.cells(end + 1, head.column() - 1).mapToInt(cell -> cell.range().width()).sum()
              < head.column() - end - 1) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(head);
      end = head.lastColumn();
    }
    return runs;
  }

  private static List<RouteList> under(List<Cell> heads, List<Row> below) {
    // The first rows may give only a place and its quantity.
    Row first =
        IntStream.range(0, below.size())
            .takeWhile(
                k ->
                    k == 0
                        || below.get(k).index()
                            <= below.get(k - 1).index() + heads.get(0).grid().rowPitch())
            .mapToObj(below::get)
            .takeWhile(Row::hasNumber)
            .filter(
                row -> heads.stream().filter(head -> row.cell(head.column()).isText()).count() > 1)
            .findFirst()
            .orElse(below.get(0));
    Optional<Cell> from = headed(heads, Label.FROM, first);
    Optional<Cell> to =
        headed(heads, Label.TO, first).filter(head -> !from.equals(Optional.of(head)));
    List<Cell> named =
        new ArrayList<>(
            heads.stream()
                .filter(
                    head ->
                        first.cell(head.column()).isText()
                            && CellKind.of(first.text(head.column())) != CellKind.NUMBER)
                .toList());
    from.ifPresent(named::remove);
    to.ifPresent(named::remove);
    if (named.size() < (from.isEmpty() ? 1 : 0) + (to.isEmpty() ? 1 : 0)) {
      return List.of();
    }
    int source = from.orElseGet(() -> named.remove(0)).column();
    int destination = to.orElseGet(() -> named.remove(0)).column();
    Grid grid = heads.get(0).grid();
    int right = heads.get(heads.size() - 1).lastColumn() + 1;
    return costColumns(heads, first, Set.of(source, destination), right).stream()
        .map(
            cost ->
                RouteList.within(
                    grid,
                    new RouteList.Columns(source, destination, cost, heads),
                    below.get(0).index(),
                    grid.height()))
        .filter(list -> (from.isPresent() && to.isPresent()) || list.hasRecurringNames())
        .toList();
  }

  private static Optional<Cell> headed(List<Cell> heads, Label label, Row first) {
    List<Cell> labelled =
        heads.stream()
            .filter(
                head ->
                    label.occursIn(head.text())
                        && !Label.namesRates(head.text())
                        && Label.margin(head.text(), true).isEmpty()
                        && !first.cell(head.column()).isEmpty())
            .filter(
                head ->
                    label.is(head.text())
                        || !Character.isDigit(head.text().charAt(head.text().length() - 1)))
            .toList();
    String index = label == Label.FROM ? "i" : "j";
    return labelled.stream()
        .findFirst()
        .or(() -> heads.stream().filter(head -> head.text().equals(index)).findFirst());
  }

  /** Returns the columns labelled as costs, or else the only one that is not labelled otherwise. */
  private static List<Integer> costColumns(
      List<Cell> heads, Row first, Set<Integer> names, int right) {
    List<Cell> others = heads.stream().filter(head -> !names.contains(head.column())).toList();
    List<Cell> rates =
        others.stream()
            .filter(head -> Label.namesRates(head.text()) && Label.limit(head.text()).isEmpty())
            .toList();
    if (!rates.isEmpty()) {
      return Ranking.preferring(rates, head -> !Label.SECONDARY.occursIn(head.text())).stream()
          .map(Cell::column)
          .toList();
    }
    Cell head = heads.get(0);
    List<Integer> unlabelled =
        first
            .cells(head.column(), right)
            .filter(cell -> cell.isValue() && !names.contains(cell.column()))
            .map(Cell::column)
            .filter(column -> isUnlabelled(head.grid().text(head.row(), column)))
            .toList();
    // A list with no costs may give the limits of another's routes.
    return unlabelled.isEmpty()
        ? others.stream()
            .filter(other -> Label.limit(other.text()).isPresent())
            .map(Cell::column)
            .limit(1)
            .toList()
        : unlabelled.size() == 1 ? unlabelled : List.of();
  }

  private static boolean isUnlabelled(String head) {
    return Stream.of(Label.SUPPLY, Label.DEMAND, Label.SHIPMENTS, Label.PLAN, Label.TOTAL)
            .noneMatch(label -> label.occursIn(head))
        && Label.limit(head).isEmpty();
  }
}
