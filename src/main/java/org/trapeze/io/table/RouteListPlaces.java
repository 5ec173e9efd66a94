package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;

/** The sources, or the destinations, of a list of routes, in the order in which they come up. */
final class RouteListPlaces {
  /**
   * The places with their quantities. Those that no route reaches come last.
   *
   * @param range where the quantities lie
   */
  record Listed(List<String> names, List<Cell> cells, Optional<CellRange> range) {}

  private final Label margin;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private int latest;

  RouteListPlaces(Label margin) {
    this.margin = margin;
  }

  /** Returns the index of the place that a cell names, which is added if it is new. */
  int add(Cell cell) {
    String name = cell.name();
    // A long list mostly repeats a place, or takes them in turn, and that needs no key.
    for (int k = latest; k < Math.min(latest + 2, size()); k++) {
      if (names.get(k).equals(name)) {
        latest = k;
        return k;
      }
    }
    latest = add(name);
    return latest;
  }

  private int add(String name) {
    return indexes.computeIfAbsent(
        Names.key(name),
        key -> {
          if (names.size() == Limits.PLACES) {
            throw Limits.exceeded(
                Limits.PLACES, margin == Label.SUPPLY ? "sources" : "destinations");
          }
          names.add(name);
          return names.size() - 1;
        });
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

  /** Notes a place's quantity, unless the cell is empty, and refuses a second that differs. */
  void put(Map<Integer, Cell> cells, int place, Cell cell) {
    if (place >= 0 && !cell.isEmpty()) {
      Cell earlier = cells.putIfAbsent(place, cell);
      if (earlier != null && !earlier.hasTextOf(cell)) {
        requireAgreement(
            earlier, cell, margin.noun() + " of " + Excerpt.of(name(place)), cell.grid());
      }
    }
  }

  static void requireAgreement(Cell one, Cell other, String what, Grid home) {
    if (one.hasTextOf(other)) {
      return;
    }
    Parsed parsed = Notation.parse(one.text());
    if (parsed instanceof Parsed.Refused || !parsed.equals(Notation.parse(other.text()))) {
      throw new FileException(
          "two cells give the "
              + what
              + ": "
              + Captions.describe(one, home)
              + ", but "
              + Captions.describe(other, home)
              + "; keep one of them");
    }
  }

  /** Returns the places with these cells, and refuses a place that has none. */
  Listed listed(Map<Integer, Cell> cells, Optional<CellRange> range) {
    List<Cell> inOrder = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      Cell cell = cells.get(k);
      if (cell == null) {
        throw new FileException(
            "no "
                + margin.noun()
                + " is given for "
                + Excerpt.quoted(name(k))
                + ", which the list of routes names");
      }
      inOrder.add(cell);
    }
    return new Listed(List.copyOf(names), inOrder, range);
  }

  /** Returns the places with the quantities of each line that names the most of them. */
  List<Listed> listedIn(QuantityCandidates lines, RouteListPlaces others) {
    record Named(QuantityLine line, List<String> names, int known) {}
    List<Named> named = new ArrayList<>();
    for (QuantityLine line : lines.lines()) {
      for (Names some : line.names()) {
        int known =
            (int) some.texts().stream().filter(this::has).map(Names::key).distinct().count();
        if (known > 0) {
          named.add(new Named(line, some.texts(), known));
          break;
        }
      }
    }
    if (named.isEmpty()) {
      return List.of(inOrder(lines));
    }
    return Ranking.best(
            named,
            Comparator.comparingInt(Named::known).thenComparing(some -> some.line().certainty()))
        .stream()
        .limit(2)
        .map(some -> listedIn(some.line().line(), some.names(), others))
        .toList();
  }

  private Listed listedIn(CellLine whole, List<String> lineNames, RouteListPlaces others) {
    // Beyond a gap, a number with a name that no route has is a note, and no place.
    int known = IntStream.range(0, whole.size()).filter(k -> has(lineNames.get(k))).max().orElse(0);
    CellLine line =
        whole.limitedTo(
            IntStream.range(known + 1, whole.size())
                .filter(k -> whole.direction().step(whole.cell(k), -1).isEmpty())
                .findFirst()
                .orElse(whole.size()));
    RouteListPlaces all = new RouteListPlaces(margin);
    names.forEach(all::add);
    Map<Integer, Cell> cells = new HashMap<>();
    for (int k = 0; k < line.size(); k++) {
      String name = lineNames.get(k);
      // One list may hold the sources and the destinations, or end in their total.
      if (has(name)
          || !(name.isEmpty()
              || others.has(name)
              || line.cell(k).isEmpty()
              || Label.TOTAL.is(name))) {
        all.put(cells, all.add(name), line.cell(k));
      }
    }
    return all.listed(cells, Optional.of(line.range()));
  }

  /** Numbers that the user points at need no names, if there is one for each place. */
  private Listed inOrder(QuantityCandidates lines) {
    return lines.lines().stream()
        .filter(line -> lines.given() && line.ownNames().isEmpty() && line.line().size() == size())
        .findFirst()
        .map(
            line ->
                new Listed(
                    List.copyOf(names),
                    line.line().cells().toList(),
                    Optional.of(line.line().range())))
        .orElseThrow(
            () ->
                new FileException(
                    "it is a list of routes, but no "
                        + margin.plural()
                        + " were found for its places, such as "
                        + Excerpt.quoted(name(0))
                        + "; add a column for them, or give a range or a file that lists them with --"
                        + margin.plural()));
  }
}
