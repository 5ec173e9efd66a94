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
import org.trapeze.io.table.QuantityLine.Certainty;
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

  /**
   * The orders of costs, supplies and demands. With no S, the supplies are a column of the costs.
   */
  private static final List<String> ORDERS =
      List.of("CSD", "CDS", "SDC", "DSC", "SCD", "DCS", "CD", "DC");

  /** The numbers of one row, which stand side by side. */
  private record Numbers(int row, int first, int count, boolean afterGap) {}

  /**
   * One way to split the lines into costs, supplies and demands.
   *
   * @param unbroken whether no empty line cuts through one of its parts
   */
  record Split(Layout layout, boolean unbroken) {}

  private final Grid grid;
  private final List<Numbers> lines = new ArrayList<>();
  private final List<Split> splits = new ArrayList<>();

  private UnlabelledSearch(Grid grid) {
    this.grid = grid;
  }

  /** Returns the interpretations of a sheet, among which a standard table with no labels is one. */
  static List<Interpretation> on(Grid sheet, Optional<StandardTable> standard) {
    Optional<StandardTable> table = standard.filter(some -> some.layout().isFilled());
    if (table
        .filter(some -> !some.isBare() || ShipmentBlocks.areCertain(some.layout()))
        .isPresent()) {
      return List.of();
    }
    UnlabelledSearch search = new UnlabelledSearch(sheet);
    if (search.collectLines()) {
      search.tryAllSizes();
      search.tryWithoutZeroInCorner();
      search.tryWithoutLastNumber();
    }
    return UnlabelledWeights.of(
        search.splits, table.map(StandardTable::layout).map(ShipmentBlocks::withWarningOfAPlan));
  }

  /**
   * Takes the numbers outside a matrix's names for its quantities, unless their totals are so far
   * apart that they may be codes.
   *
   * <pre>
   *              40     80
   *              Graz   Pécs
   *   70  Niš    8      12
   *   60  Arad   9      5
   * </pre>
   */
  static Optional<Interpretation> outsideNames(CellMatrix costs) {
    List<QuantityLine> margins = new ArrayList<>();
    for (Direction direction : List.of(Direction.COLUMN, Direction.ROW)) {
      CellLine edge = costs.edge(direction);
      CellLine numbers = edge.shiftedTo(edge.index() - 2);
      if (!edge.shiftedTo(edge.index() - 1).cells().allMatch(Cell::isText)
          || !numbers.cells().allMatch(Cell::isNumber)
          || direction.across().step(numbers.cell(0), -1).isValue()) {
        return Optional.empty();
      }
      margins.add(new QuantityLine(numbers, Optional.empty(), Certainty.WEAK, true, List.of(), ""));
    }
    return new Pairing(costs, margins)
        .inOrder(margins.get(0), margins.get(1))
        .filter(layout -> layout.isFilled() && layout.imbalance() <= UnlabelledWeights.FAR_APART)
        .filter(layout -> !ShipmentBlocks.areDeclared(layout) && !ShipmentBlocks.formAPlan(layout))
        .map(layout -> Interpretation.byShape(layout, 0));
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
    if (splits.isEmpty() && lines.size() > 2 && lines.get(lines.size() - 1).count() == 1) {
      lines.remove(lines.size() - 1);
      tryAllSizes();
    }
  }

  /** A program that reads a full rectangle needs a 0 where the two margins cross. */
  private void tryWithoutZeroInCorner() {
    for (int k : new int[] {0, lines.size() - 1}) {
      Numbers line = lines.get(k);
      boolean leading = k == 0;
      if (splits.isEmpty()
          && line.count() > 2
          && grid.text(line.row(), line.first() + (leading ? 0 : line.count() - 1)).equals("0")) {
        lines.set(
            k,
            new Numbers(
                line.row(), line.first() + (leading ? 1 : 0), line.count() - 1, line.afterGap()));
        tryAllSizes();
        splits.removeIf(split -> !RoughValues.agree(split.layout().imbalance(), 1));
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
    if (splits.isEmpty() && lengths.size() <= MOST_LENGTHS) {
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
        int length = part == 'C' ? (order.contains("S") ? n : n + 1) : oneLine ? size : 1;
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
            .map(line -> QuantityLine.of(line, Optional.empty(), Certainty.STRICT, false, ""))
            .toList();
    for (Layout layout :
        new Pairing(costs, margins).layouts(margins.subList(0, 1), margins.subList(1, 2))) {
      if (layout.quantities().allMatch(Cell::isNumber)
          && agreesWithHeads(layout, costs, supplies, demands)
          && !ShipmentBlocks.areDeclared(layout)) {
        splits.add(new Split(layout, unbroken));
      }
    }
  }

  /**
   * Returns whether the heads allow this split. A margin with a name may be a place, unless the
   * totals are equal.
   */
  private static boolean agreesWithHeads(
      Layout layout, CellMatrix costs, CellLine supplies, CellLine demands) {
    String supplyHead = supplies.head();
    String demandHead = demands.head();
    Optional<Label> s = Label.margin(supplyHead, false);
    Optional<Label> d = Label.margin(demandHead, false);
    boolean labelledAsCosts =
        Stream.of(Direction.values())
            .flatMap(direction -> costs.names(direction, line -> true).stream())
            .anyMatch(name -> Label.margin(name, true).isPresent());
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
