package org.trapeze.io.table;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;

/** Tells a block of shipments, which a Solver model keeps beside its costs, from the costs. */
final class ShipmentBlocks {

  private ShipmentBlocks() {}

  /** Returns whether the costs of a standard table must be shipments. */
  static boolean areCertain(Layout layout) {
    return areDeclared(layout) || endInTotals(layout);
  }

  /** Returns whether anything suggests that they are. */
  static boolean arePossible(Layout layout) {
    return areHintedAt(layout)
        || areCertain(layout)
        || areAllAlike(layout)
        || mayStartAPlan(layout)
        || formAPlan(layout);
  }

  /** Returns the layout with a warning, if its costs add up as shipments do. */
  static Layout withWarningOfAPlan(Layout layout) {
    return formAPlan(layout)
        ? layout.withWarning(
            "its numbers are read as costs, but they add up to the supplies and demands as shipments do")
        : layout;
  }

  /**
   * Returns whether the nearest caption about the numbers speaks of shipments or a plan, and not of
   * costs.
   */
  static boolean areHintedAt(Layout layout) {
    String caption = layout.captions().subject();
    return !caption.isEmpty() && !Label.namesRates(caption) && Label.limit(caption).isEmpty();
  }

  /** Returns whether the file itself says that the layout's costs are shipments. */
  static boolean areDeclared(Layout layout) {
    CellRange costs = layout.costRange();
    boolean changedBySolver =
        layout.grid().info().solver().variables().stream()
            .anyMatch(range -> range.on(costs.sheet()).overlaps(costs));
    return changedBySolver
        || namesShipments(layout.sources())
        || namesShipments(layout.destinations())
        || (areHintedAt(layout)
            && (isLabelled(layout)
                || formAPlan(layout)
                || (areAllAlike(layout) && RoughValues.sum(layout.costs()) == 0)));
  }

  /** Some models give each place one line of costs and one of shipments. */
  private static boolean namesShipments(List<String> names) {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        names.stream().filter(name -> !seen.add(name)).distinct().limit(3).toList();
    return repeated.size() > 1
        && repeated.stream().anyMatch(name -> Label.SHIPMENTS.is(name) || Label.PLAN.is(name));
  }

  /** A title such as "Shipments" may stand over a table of costs, but a corner cell never does. */
  private static boolean isLabelled(Layout layout) {
    String caption = layout.captions().subject();
    return !caption.equals(layout.grid().info().name())
        && !caption.equals(layout.context().title())
        && Label.SHIPMENTS.occursIn(caption);
  }

  /** Only a true matrix is tested, since a single line of costs too often adds up by chance. */
  private static boolean isMatrix(Layout layout) {
    return layout.sources().size() > 1 && layout.destinations().size() > 1;
  }

  /** Returns whether the cells are all 0, all empty or all one number, as before Solver has run. */
  static boolean areAllAlike(Layout layout) {
    return isMatrix(layout)
        && layout
                .costs()
                .map(Cell::text)
                .map(text -> text.isEmpty() ? "0" : text)
                .distinct()
                .limit(2)
                .count()
            == 1
        && layout.costs().noneMatch(cell -> cell.kind() == CellKind.PLACEHOLDER);
  }

  /** Returns whether many cells are 0 and no line exceeds its margin, as in an unfinished plan. */
  private static boolean mayStartAPlan(Layout layout) {
    return isMatrix(layout)
        && meets(layout.supplies(), layout::costsFrom, false)
        && meets(layout.demands(), layout::costsTo, false)
        && 3 * layout.costs().filter(cell -> cell.text().equals("0")).count()
            >= layout.costs().count();
  }

  /** Returns whether the costs add up to one margin, and stay within the other, as a plan does. */
  static boolean formAPlan(Layout layout) {
    if (!isMatrix(layout)) {
      return false;
    }
    IntFunction<Stream<Cell>> from = layout::costsFrom;
    IntFunction<Stream<Cell>> to = layout::costsTo;
    return ((meets(layout.supplies(), from, true) && meets(layout.demands(), to, false))
            || (meets(layout.demands(), to, true) && meets(layout.supplies(), from, false)))
        && layout.costs().allMatch(cell -> RoughValues.of(cell) >= 0);
  }

  /** Returns whether each line adds up to its limit, or else stays below it if that will do. */
  private static boolean meets(
      Stream<Cell> limits, IntFunction<Stream<Cell>> line, boolean exactly) {
    List<Cell> cells = limits.toList();
    for (int k = 0; k < cells.size(); k++) {
      double limit = RoughValues.of(cells.get(k));
      double sum = 0;
      // Real costs soon pass the limit, and the rest of them need not be read.
      for (Iterator<Cell> amounts = line.apply(k).iterator();
          amounts.hasNext() && sum <= 2 * limit; ) {
        sum += RoughValues.of(amounts.next());
      }
      if (!(RoughValues.agree(sum, limit) || (!exactly && sum < limit))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the last source or the last destination is in truth the total of the rest. */
  private static boolean endInTotals(Layout layout) {
    return isTotal(layout.sources(), layout.destinations().size(), layout::costsTo)
        || isTotal(layout.destinations(), layout.sources().size(), layout::costsFrom);
  }

  private static boolean isTotal(
      List<String> names, int lines, IntFunction<Stream<Cell>> crossing) {
    int last = names.size() - 1;
    return last > 0
        && Label.TOTAL.occursIn(names.get(last))
        && IntStream.range(0, lines)
            .mapToObj(k -> crossing.apply(k).toList())
            .allMatch(
                cells ->
                    cells.get(last).isEmpty()
                        || RoughValues.agree(
                            RoughValues.of(cells.get(last)),
                            RoughValues.sum(cells.stream().limit(last))));
  }
}
