package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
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
  private static final int MOST_LISTS = 10;

  private RouteListFinder() {}

  /**
   * Returns each way to read a list of routes on a sheet. A list with two columns of costs comes
   * twice, since either could be meant.
   */
  static List<RouteList> listsOn(Grid grid) {
    List<Row> rows = grid.rows();
    List<RouteList> lists = new ArrayList<>();
    int headers = 0;
    for (int r = 0;
        r + 1 < rows.size() && headers < MOST_HEADERS && lists.size() < MOST_LISTS;
        r++) {
      Row row = rows.get(r);
      // A row of units may stand between the header and the routes.
      boolean units =
          r + 2 < rows.size() && !rows.get(r + 1).hasNumber() && isUnits(rows.get(r + 1));
      int first = units ? r + 2 : r + 1;
      if (mayBeHeader(row, rows.get(first))) {
        List<List<Cell>> runs = runsOf(row, rows.get(first));
        // Numbers may stand beside a header, but not in it.
        runs.removeIf(
            heads ->
                row.hasNumber() && (heads.size() < 3 || !heads.stream().allMatch(Cell::isText)));
        List<Row> below = rows.subList(first, Math.min(rows.size(), first + MOST_HEADERS));
        runs.forEach(heads -> lists.addAll(under(heads, below)));
        headers += runs.isEmpty() ? 0 : 1;
      }
    }
    if (lists.isEmpty()) {
      rows.stream()
          .limit(MOST_HEADERS)
          .filter(Row::hasNumber)
          .findFirst()
          .filter(row -> row.size() == 3)
          .flatMap(row -> withoutHeader(row.last(), grid.height()))
          .ifPresent(lists::add);
    }
    return lists;
  }

  private static boolean mayBeHeader(Row row, Row next) {
    return row.size() > 1
        && row.size() <= MOST_COLUMNS
        && (!row.hasNumber() || row.has(3, CellKind.TEXT))
        && !isUnits(row)
        && (next.hasNumber() || (Label.FROM.is(row.first().text()) && next.last().isValue()))
        && !isRoute(row);
  }

  /** Returns the list whose costs the user points at, with or without the names before them. */
  static Optional<RouteList> at(CellMatrix costs, List<RouteList> known) {
    int width = costs.columns().size();
    int column = costs.columns().get(width - 1);
    int top = costs.rows().get(0);
    int bottom = costs.range().bottom();
    for (RouteList list : known) {
      boolean fits =
          width == 1 ? !list.head(column).isEmpty() : list.cost() == column && width <= 3;
      if (fits
          && list.grid().equals(costs.grid())
          && list.top() <= top
          && top <= list.range().bottom()) {
        return Optional.of(list.withColumn(column).withRows(top, bottom).upToItsEnd());
      }
    }
    return width == 1 ? withoutHeader(costs.cell(0, 0), bottom) : Optional.empty();
  }

  /**
   * Returns the list whose first cost is this cell, if two columns of recurring names lead to it.
   */
  private static Optional<RouteList> withoutHeader(Cell cost, int bottom) {
    int[] names =
        cost.leftwards().filter(cell -> !cell.isNumber()).limit(2).mapToInt(Cell::column).toArray();
    if (names.length < 2 || !cost.isValue()) {
      return Optional.empty();
    }
    RouteList list =
        new RouteList(
            cost.grid(), List.of(), names[1], names[0], cost.column(), cost.row(), bottom);
    return Optional.of(list.upToItsEnd()).filter(RouteList::hasRecurringNames);
  }

  /** Returns whether the row is two names and then values, as a route is even if it is closed. */
  private static boolean isRoute(Row row) {
    return row.size() > 2
        && row.filled(0).isText()
        && row.filled(1).isText()
        && row.cells().skip(2).allMatch(Cell::isValue);
  }

  private static boolean isUnits(Row row) {
    return row.cells()
        .allMatch(cell -> cell.kind() == CellKind.PLACEHOLDER || CellLine.isUnit(cell.text()));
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
    Row first = firstRoute(heads, below);
    Optional<Cell> from = headed(heads, Label.FROM, first);
    Optional<Cell> to =
        headed(heads, Label.TO, first).filter(head -> !from.equals(Optional.of(head)));
    List<Cell> named = new ArrayList<>(heads);
    named.removeIf(
        head ->
            !first.cell(head.column()).isText()
                || CellKind.of(first.text(head.column())) == CellKind.NUMBER);
    from.ifPresent(named::remove);
    to.ifPresent(named::remove);
    if (named.size() < (from.isEmpty() ? 1 : 0) + (to.isEmpty() ? 1 : 0)) {
      return List.of();
    }
    int source = from.orElseGet(() -> named.remove(0)).column();
    int destination = to.orElseGet(() -> named.remove(0)).column();
    boolean labelled = from.isPresent() && to.isPresent();
    Grid grid = heads.get(0).grid();
    int top = below.get(0).index();
    return costColumns(heads, first, Set.of(source, destination), labelled).stream()
        .map(cost -> new RouteList(grid, heads, source, destination, cost, top, grid.height()))
        .map(RouteList::upToItsEnd)
        .filter(list -> labelled || list.hasRecurringNames())
        .toList();
  }

  /** The first rows of a list may give only a place and its quantity. */
  private static Row firstRoute(List<Cell> heads, List<Row> below) {
    int last = below.get(0).index();
    for (Row row : below) {
      if (!row.hasNumber() || row.index() > last + heads.get(0).grid().rowPitch()) {
        break;
      }
      if (heads.stream().filter(head -> row.cell(head.column()).isText()).count() > 1) {
        return row;
      }
      last = row.index();
    }
    return below.get(0);
  }

  /** Returns the head that says From, or the one that says To. Papers write i and j. */
  private static Optional<Cell> headed(List<Cell> heads, Label end, Row first) {
    String index = end == Label.FROM ? "i" : "j";
    return heads.stream()
        .filter(head -> namesEnd(head.text(), end) && !first.cell(head.column()).isEmpty())
        .findFirst()
        .or(() -> heads.stream().filter(head -> head.text().equals(index)).findFirst());
  }

  private static boolean namesEnd(String head, Label end) {
    return end.occursIn(head)
        && !Label.namesRates(head)
        && Label.margin(head, true).isEmpty()
        && (end.is(head) || !Character.isDigit(head.charAt(head.length() - 1)));
  }

  /**
   * Returns the columns that are labelled as costs, or else those that are not labelled otherwise.
   *
   * @param certain whether its heads show that this is a list, as several bare columns may be a
   *     matrix
   */
  private static List<Integer> costColumns(
      List<Cell> heads, Row first, Set<Integer> names, boolean certain) {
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
    Cell start = heads.get(0);
    IntFunction<String> head = column -> start.grid().text(start.row(), column);
    List<Integer> unlabelled =
        first
            .cells(start.column(), heads.get(heads.size() - 1).lastColumn() + 1)
            .filter(cell -> cell.isValue() && !names.contains(cell.column()))
            .map(Cell::column)
            .filter(column -> isUnlabelled(head.apply(column), heads))
            .toList();
    if (unlabelled.isEmpty()) {
      // A list with no costs may give the limits of another's routes.
      return others.stream()
          .filter(other -> Label.limit(other.text()).isPresent())
          .map(Cell::column)
          .limit(1)
          .toList();
    }
    List<Integer> likely =
        Ranking.preferring(unlabelled, column -> Label.bound(head.apply(column)).isEmpty());
    return certain || likely.size() == 1 ? likely : List.of();
  }

  private static boolean isUnlabelled(String head, List<Cell> heads) {
    return Stream.of(Label.SUPPLY, Label.DEMAND, Label.SHIPMENTS, Label.PLAN, Label.TOTAL)
            .noneMatch(label -> label.occursIn(head))
        && Label.limit(head).or(() -> Label.limitAmong(head, heads)).isEmpty();
  }
}
