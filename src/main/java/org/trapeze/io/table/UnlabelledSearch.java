package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;

/**
 * Reads a sheet whose numbers have no labels, as data files for programs do. It tries every order
 * of costs, supplies and demands against the lengths of the lines, after any line that gives the
 * size. The supplies may also be the first or the last column of the costs.
 */
final class UnlabelledSearch {
  private static final int MOST_LENGTHS = 5;
  private static final List<String> ORDERS =
      List.of("CSD", "CDS", "SDC", "DSC", "SCD", "DCS", "CD", "DC");

  /** The numbers of one row, which stand side by side. */
  private record Numbers(int row, int first, int count, boolean afterGap) {}

  /**
   * One way to read the lines.
   *
   * @param unbroken whether no empty line cuts through one of its parts
   */
  record Split(Layout layout, boolean unbroken) {}

  private final Grid grid;
  private final List<Numbers> lines = new ArrayList<>();
  private final List<Split> readings = new ArrayList<>();

  private UnlabelledSearch(Grid grid) {
    this.grid = grid;
  }

  static List<Split> readings(Grid grid) {
    UnlabelledSearch search = new UnlabelledSearch(grid);
    if (search.collectLines()) {
      search.tryAllSizes();
      search.tryWithoutZeroInCorner();
      search.tryWithoutLastNumber();
    }
    return search.readings;
  }

  private boolean collectLines() {
    int before = -1;
    for (Row row : grid.rows()) {
      if (row.hasNumber()
          || (!lines.isEmpty()
              && row.last().isValue()
              && row.cells().skip(1).allMatch(Cell::isValue))) {
        List<Cell> values = row.cells().filter(Cell::isValue).toList();
        int first = values.get(0).column();
        if (values.get(values.size() - 1).column() - first != values.size() - 1
            || lines.size() > 3 * Limits.PLACES) {
          return false;
        }
        lines.add(
            new Numbers(row.index(), first, values.size(), row.index() > before + grid.rowPitch()));
        before = row.index();
      }
    }
    return lines.size() > 1;
  }

  /** A test problem often ends in its known optimum. */
  private void tryWithoutLastNumber() {
    if (readings.isEmpty() && lines.size() > 2 && lines.get(lines.size() - 1).count() == 1) {
      lines.remove(lines.size() - 1);
      tryAllSizes();
    }
  }

  /** A program that reads a full rectangle needs a 0 where the two margins cross. */
  private void tryWithoutZeroInCorner() {
    for (int k : new int[] {0, lines.size() - 1}) {
      Numbers line = lines.get(k);
      boolean leading = k == 0;
      if (readings.isEmpty()
          && line.count() > 2
          && grid.text(line.row(), line.first() + (leading ? 0 : line.count() - 1)).equals("0")) {
        lines.set(
            k,
            new Numbers(
                line.row(), line.first() + (leading ? 1 : 0), line.count() - 1, line.afterGap()));
        tryAllSizes();
        readings.removeIf(reading -> !RoughValues.agree(reading.layout().imbalance(), 1));
        lines.set(k, line);
      }
    }
  }

  private void tryAllSizes() {
    for (int skipped = 1; skipped <= 2; skipped++) {
      List<Integer> size = sizeIn(skipped);
      if (!size.isEmpty()) {
        int first = size.get(0);
        int last = size.get(size.size() - 1);
        tryAllOrders(skipped, first, last);
        if (first != last) {
          tryAllOrders(skipped, last, first);
        }
      }
    }
    Set<Integer> lengths =
        lines.stream().map(Numbers::count).collect(Collectors.toCollection(TreeSet::new));
    long total = lines.stream().mapToLong(Numbers::count).sum();
    if (readings.isEmpty() && lengths.size() <= MOST_LENGTHS) {
      // There are mn + m + n numbers, so the number of columns fixes that of the rows.
      lengths.stream()
          .flatMap(length -> Stream.of(length, length - 1))
          .distinct()
          .filter(n -> n > 1 && (total - n) % (n + 1) == 0 && (total - n) / (n + 1) > 1)
          .forEach(n -> tryAllOrders(0, (int) ((total - n) / (n + 1)), n));
    }
  }

  /**
   * Returns the one or two counts that the first lines hold, or none if they hold anything else.
   */
  private List<Integer> sizeIn(int count) {
    if (lines.stream().limit(count).mapToInt(Numbers::count).sum() > 2) {
      return List.of();
    }
    String text =
        lines.stream()
            .limit(count)
            .flatMap(line -> along(line).texts().stream())
            .collect(Collectors.joining(" "));
    return text.matches("[1-9]\\d{0,5}([ ,;][1-9]\\d{0,5})?")
        ? Stream.of(text.split("[ ,;]", -1)).map(Integer::valueOf).toList()
        : List.of();
  }

  private CellLine along(Numbers line) {
    return new CellLine(
        grid,
        Direction.ROW,
        line.row(),
        IntStream.range(line.first(), line.first() + line.count()).boxed().toList());
  }

  private void tryAllOrders(int skipped, int m, int n) {
    for (String order : ORDERS) {
      Map<Character, List<Numbers>> parts = new HashMap<>();
      int at = skipped;
      for (int k = 0; k < order.length(); k++) {
        char part = order.charAt(k);
        int size = part == 'D' ? n : m;
        boolean oneLine = part != 'C' && at < lines.size() && lines.get(at).count() == size;
        int length = part == 'C' ? n + 3 - order.length() : oneLine ? size : 1;
        List<Numbers> own = lines.subList(at, Math.min(lines.size(), at + (oneLine ? 1 : size)));
        if (own.size() == (oneLine ? 1 : size)
            && own.stream()
                .allMatch(line -> line.count() == length && line.first() == own.get(0).first())) {
          parts.put(part, own);
          at += own.size();
        }
      }
      if (parts.size() == order.length() && at == lines.size()) {
        take(parts, n);
      }
    }
  }

  private void take(Map<Character, List<Numbers>> parts, int n) {
    List<Numbers> costs = parts.getOrDefault('C', List.of());
    List<Integer> rows = costs.stream().map(Numbers::row).toList();
    int left = costs.get(0).first();
    CellLine demands = lineOf(parts.getOrDefault('D', List.of()));
    boolean unbroken =
        parts.values().stream()
            .allMatch(part -> part.stream().skip(1).noneMatch(Numbers::afterGap));
    List<Numbers> supplies = parts.get('S');
    if (supplies != null) {
      take(rows, left, n, lineOf(supplies), demands, unbroken);
      return;
    }
    int indent = demands.direction() == Direction.ROW ? demands.positions().get(0) - left : 0;
    if (indent != 1) {
      take(rows, left, n, new CellLine(grid, Direction.COLUMN, left + n, rows), demands, unbroken);
    }
    if (indent == 1 || left == 0) {
      take(rows, left + 1, n, new CellLine(grid, Direction.COLUMN, left, rows), demands, unbroken);
    }
  }

  private CellLine lineOf(List<Numbers> part) {
    return part.size() == 1
        ? along(part.get(0))
        : new CellLine(
            grid, Direction.COLUMN, part.get(0).first(), part.stream().map(Numbers::row).toList());
  }

  private void take(
      List<Integer> rows, int left, int n, CellLine supplies, CellLine demands, boolean unbroken) {

    CellMatrix costs = new CellMatrix(grid, rows, IntStream.range(left, left + n).boxed().toList());
    List<QuantityLine> margins =
        Stream.of(supplies, demands)
            .map(
                line ->
                    QuantityLine.of(line, Optional.empty(), QuantityLine.Certainty.STRICT, false))
            .toList();
    new Pairing(costs, margins)
        .layouts(margins.subList(0, 1), margins.subList(1, 2)).stream()
            .filter(
                layout ->
                    Stream.concat(layout.supplies(), layout.demands()).allMatch(Cell::isNumber))
            .filter(
                layout ->
                    agreesWithHeads(layout, costs, supplies, demands)
                        && !ShipmentBlocks.areDeclared(layout))
            .forEach(layout -> readings.add(new Split(layout, unbroken)));
  }

  /** A margin that has some other name could be one more place, unless the totals bear it out. */
  private static boolean agreesWithHeads(
      Layout layout, CellMatrix costs, CellLine supplies, CellLine demands) {
    String supplyHead = LineHeadings.of(supplies.cell(0), supplies.direction());
    String demandHead = LineHeadings.of(demands.cell(0), demands.direction());
    Optional<Label> s = Label.margin(supplyHead, false);
    Optional<Label> d = Label.margin(demandHead, false);
    boolean labelledAsCosts =
        Stream.of(Direction.values())
            .anyMatch(
                direction ->
                    costs.names(direction, line -> true).stream()
                        .anyMatch(name -> Label.margin(name, true).isPresent()));
    if (labelledAsCosts
        || s.equals(Optional.of(Label.DEMAND))
        || d.equals(Optional.of(Label.SUPPLY))) {
      return false;
    }
    boolean places =
        (s.isEmpty() && isAmongNames(supplyHead, costs, supplies))
            || (d.isEmpty() && isAmongNames(demandHead, costs, demands));
    return !places || RoughValues.agree(layout.imbalance(), 1);
  }

  private static boolean isAmongNames(String head, CellMatrix costs, CellLine line) {
    return !head.isEmpty() && !costs.names(line.direction().across(), other -> true).isEmpty();
  }
}
