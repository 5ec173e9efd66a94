package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.CellLine.NameLine;
import org.trapeze.io.table.QuantityLine.Candidates;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/**
 * The sources, or the destinations, of a list of routes, in the order in which they come up. Their
 * quantities are in the list's own rows, or in a list of places.
 */
final class RouteListPlaces {
  /**
   * The places with their quantities. Those that no route reaches come last.
   *
   * @param range where the quantities lie
   */
  record Listed(List<String> names, List<Cell> cells, Optional<CellRange> range) {}

  /** A line of quantities with its names, of which so many are these places. */
  private record Named(QuantityLine line, List<String> names, long known) {}

  private final RouteList list;
  private final Label margin;
  private final int nameColumn;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private int latest;

  RouteListPlaces(RouteList list, Label margin) {
    this.list = list;
    this.margin = margin;
    nameColumn = margin == Label.SUPPLY ? list.source() : list.destination();
  }

  /** Returns the index of a place, which is added if it is new. */
  int add(String name) {
    // A long list mostly repeats a place, or takes them in turn, and that needs no key.
    for (int k = latest; k < Math.min(latest + 2, size()); k++) {
      if (names.get(k).equals(name)) {
        latest = k;
        return k;
      }
    }
    latest = indexes.computeIfAbsent(Names.key(name), key -> size());
    if (latest == Limits.PLACES) {
      throw Limits.exceeded(Limits.PLACES, margin == Label.SUPPLY ? "sources" : "destinations");
    }
    if (latest == size()) {
      names.add(name);
    }
    return latest;
  }

  boolean has(String name) {
    return indexes.containsKey(Names.key(name));
  }

  int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  /** Returns the places with each of the candidates that fit them best. */
  List<Listed> withQuantities(Candidates candidates, RouteListPlaces others) {
    List<QuantityLine> elsewhere =
        candidates.lines().stream().filter(line -> !list.holds(line.line())).toList();
    List<Named> named = elsewhere.stream().flatMap(line -> named(line).stream()).toList();
    List<Integer> own =
        candidates.given() ? givenColumns(candidates.lines()) : labelledColumns(named.isEmpty());
    if (!own.isEmpty()) {
      return own.stream().map(this::inColumn).toList();
    }
    if (named.isEmpty()) {
      return List.of(inOrder(candidates.given() ? elsewhere : List.of()));
    }
    Comparator<Named> order =
        Comparator.comparingLong(Named::known).thenComparing(some -> some.line().certainty());
    return Ranking.best(named, order).stream().limit(2).map(some -> inList(some, others)).toList();
  }

  private Optional<Named> named(QuantityLine line) {
    return line.names().stream()
        .map(NameLine::texts)
        .map(
            texts ->
                new Named(
                    line, texts, Names.keys(texts).stream().filter(indexes::containsKey).count()))
        .filter(some -> some.known() > 0)
        .findFirst();
  }

  private List<Integer> givenColumns(List<QuantityLine> given) {
    return given.stream()
        .map(QuantityLine::line)
        .filter(line -> line.grid().equals(list.grid()) && line.direction() == Direction.COLUMN)
        .filter(line -> line.range().top() >= list.top() && line.range().top() <= list.bottom())
        .map(CellLine::index)
        .filter(column -> !list.hasOwnNames(column))
        .toList();
  }

  /**
   * Returns the list's own columns that are headed as this margin. A column of capacities is that
   * of the routes, unless nothing else gives the supplies and each source has one value.
   */
  private List<Integer> labelledColumns(boolean noOtherList) {
    List<Integer> headed =
        list.heads().stream()
            .filter(head -> Label.margin(head.text(), false).equals(Optional.of(margin)))
            .map(Cell::column)
            .filter(
                column ->
                    column != list.source()
                        && column != list.destination()
                        && column != list.cost())
            .toList();
    IntPredicate plain =
        column -> !Label.quantity(list.head(column)).equals(Optional.of(Label.CAPACITY));
    List<Integer> own =
        Ranking.preferring(headed, column -> margin.is(list.head(column))).stream()
            .filter(column -> !list.hasOwnNames(column))
            .filter(column -> plain.test(column) || (noOtherList && isSameForEachPlace(column)))
            .toList();
    return Ranking.preferring(own, plain::test);
  }

  private boolean isSameForEachPlace(int column) {
    Map<String, Double> amounts = new HashMap<>();
    return list.cells(column)
        .allMatch(
            cell -> {
              String name = list.grid().text(cell.row(), nameColumn);
              double amount = RoughValues.of(cell);
              return name.isEmpty()
                  || amounts.computeIfAbsent(name, first -> amount).equals(amount);
            });
  }

  private Listed inColumn(int column) {
    Map<Integer, Cell> cells = new HashMap<>();
    int place = -1;
    for (Iterator<Row> rows = list.rows().iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      place = row.cell(nameColumn).isEmpty() ? place : add(row.cell(nameColumn).name());
      put(cells, place, row.cell(column));
    }
    return listed(cells, list.column(column));
  }

  private Listed inList(Named named, RouteListPlaces others) {
    CellLine whole = named.line().line();
    // Beyond a gap, a number with a name that no route has is a note, and no place.
    int lastKnown =
        IntStream.range(0, whole.size()).filter(k -> has(named.names().get(k))).max().orElse(0);
    int length =
        IntStream.range(lastKnown + 1, whole.size())
            .filter(k -> whole.direction().step(whole.cell(k), -1).isEmpty())
            .findFirst()
            .orElse(whole.size());
    RouteListPlaces all = new RouteListPlaces(list, margin);
    names.forEach(all::add);
    Map<Integer, Cell> cells = new HashMap<>();
    for (int k = 0; k < length; k++) {
      String name = named.names().get(k);
      Cell cell = whole.cell(k);
      // One list may hold the sources and the destinations, or end in their total.
      if (has(name)
          || !(name.isEmpty() || others.has(name) || cell.isEmpty() || Label.TOTAL.is(name))) {
        all.put(cells, all.add(name), cell);
      }
    }
    return all.listed(cells, Optional.of(whole.limitedTo(length).range()));
  }

  /** Numbers that the user points at need no names, if there is one for each place. */
  private Listed inOrder(List<QuantityLine> given) {
    for (QuantityLine line : given) {
      if (line.ownNames().isEmpty() && line.line().size() == size()) {
        return new Listed(
            List.copyOf(names), line.line().cells().toList(), Optional.of(line.range()));
      }
    }
    throw new FileException(
        "it is a list of routes, but no %s were found for its places, such as %s; add a column for them, or give a range or a file that lists them with --%s"
            .formatted(margin.plural(), Excerpt.quoted(name(0)), margin.plural()));
  }

  /** Notes a place's quantity, unless the cell is empty, and refuses a second that differs. */
  private void put(Map<Integer, Cell> cells, int place, Cell cell) {
    Cell earlier = place < 0 || cell.isEmpty() ? null : cells.putIfAbsent(place, cell);
    if (earlier != null && !earlier.hasTextOf(cell)) {
      earlier.requireAgreement(cell, margin.noun() + " of " + Excerpt.of(name(place)), cell.grid());
    }
  }

  /** Returns the places with these cells, and refuses a place that has none. */
  private Listed listed(Map<Integer, Cell> cells, Optional<CellRange> range) {
    List<Cell> inOrder = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      Cell cell = cells.get(k);
      if (cell == null) {
        throw new FileException(
            "no %s is given for %s, which the list of routes names"
                .formatted(margin.noun(), Excerpt.quoted(name(k))));
      }
      inOrder.add(cell);
    }
    return new Listed(List.copyOf(names), inOrder, range);
  }
}
