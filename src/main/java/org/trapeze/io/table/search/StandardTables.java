package org.trapeze.io.table.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * The sheets of a file that have the shape of a standard table, and how far each can be trusted.
 */
final class StandardTables {
  /** So many cells without a number are slips, and more suggest another layout. */
  static final int FEW_SLIPS = 5;

  private final Map<Grid, StandardTable> tables = new LinkedHashMap<>();
  private final Map<Grid, FileException> faults = new HashMap<>();

  StandardTables(List<Grid> sheets, NotationChoices choices) {
    for (Grid sheet : sheets) {
      try {
        tables.put(sheet, new StandardTable(sheet, choices));
      } catch (FileException e) {
        faults.put(sheet, e);
      }
    }
  }

  private Stream<Layout> layouts(Predicate<StandardTable> test) {
    return tables.values().stream().filter(test).map(StandardTable::layout);
  }

  /**
   * Returns the tables with both labels and no sign of shipments, if one of them is filled. The
   * others may have bad cells, and are no less meant for that.
   */
  List<Layout> trusted() {
    List<Layout> labelled = layouts(table -> table.isLabelled() && !mayBeShipments(table)).toList();
    if (labelled.stream().noneMatch(Layout::isFilled)) {
      return List.of();
    }
    return labelled.size() == 1
        ? labelled
        : labelled.stream()
            .filter(
                layout ->
                    layout.isMostlyFilled()
                        && layout.allCells().noneMatch(cell -> cell.kind() == CellKind.SIGN))
            .toList();
  }

  /**
   * Puts each sound standard table in the place of the blocks that overlap it, because its shape
   * tells a place called "Stock Island" from a margin, and the words alone cannot.
   */
  List<Layout> inPlaceOf(List<Layout> blocks) {
    List<Layout> sound =
        layouts(table -> !table.isBare() && !table.mistakesAMargin())
            .filter(layout -> layout.isFilled() && !areShipments(layout))
            .toList();
    // A title such as "Shipping plan" counts against a table only if another is labelled as costs.
    boolean costsLabelled =
        blocks.stream().anyMatch(layout -> Label.namesRates(ShipmentBlocks.caption(layout)));
    if (!costsLabelled
        && !sound.isEmpty()
        && sound.stream()
            .allMatch(
                layout ->
                    ShipmentBlocks.areHintedAt(layout)
                        && !ShipmentBlocks.formAPlan(layout)
                        && !ShipmentBlocks.areAllAlike(layout))) {
      return sound;
    }
    return blocks.stream()
        .map(
            block ->
                sound.stream()
                    .filter(table -> table.costRange().overlaps(block.costRange()))
                    .findFirst()
                    .orElse(block))
        .distinct()
        .toList();
  }

  /** Returns the sheet's table, weighed against the other readings of numbers without labels. */
  List<Layout> orUnlabelled(Grid sheet) {
    Optional<StandardTable> table =
        Optional.ofNullable(tables.get(sheet)).filter(some -> some.layout().isFilled());
    if (table.filter(some -> areShipments(some.layout())).isPresent()) {
      return List.of();
    }
    Optional<Layout> standard =
        table.map(StandardTable::layout).map(StandardTables::withWarningOfAPlan);
    return table.isPresent() && !table.get().isBare()
        ? standard.stream().toList()
        : UnlabelledChoice.among(UnlabelledSearch.readings(sheet), standard);
  }

  /**
   * Returns the tables whose bad cells are worth listing, with or without those lacking a label.
   */
  List<Layout> worthMending(boolean unlabelledToo) {
    return layouts(table -> (table.isLabelled() || unlabelledToo) && isWorthMending(table))
        .filter(layout -> !areShipments(layout))
        .toList();
  }

  Optional<Layout> ofShipments() {
    return layouts(table -> areShipments(table.layout())).findFirst();
  }

  /** Returns why a sheet is no standard table. */
  FileException faultOf(Grid sheet) {
    return faults.getOrDefault(sheet, new FileException("no table was found"));
  }

  private static boolean mayBeShipments(StandardTable table) {
    Layout layout = table.layout();
    return table.hasNeighbour()
        || ShipmentBlocks.areHintedAt(layout)
        || ShipmentBlocks.areDeclared(layout)
        || ShipmentBlocks.areAllAlike(layout)
        || ShipmentBlocks.mayStartAPlan(layout)
        || ShipmentBlocks.formAPlan(layout)
        || ShipmentBlocks.endInTotals(layout);
  }

  private static boolean areShipments(Layout layout) {
    return ShipmentBlocks.areDeclared(layout) || ShipmentBlocks.endInTotals(layout);
  }

  private static Layout withWarningOfAPlan(Layout layout) {
    return ShipmentBlocks.formAPlan(layout)
        ? layout.withWarning(
            "its numbers are read as costs, but they add up to the supplies and demands as shipments do")
        : layout;
  }

  /** A blank table is one to fill in, but one of mostly words is something else. */
  private static boolean isWorthMending(StandardTable table) {
    Layout layout = table.layout();
    return (table.isLabelled() && layout.isMostlyFilled())
        || layout.unfilled() <= FEW_SLIPS
        || (layout.allCells().noneMatch(Cell::isText)
            && layout.sources().stream().noneMatch(String::isEmpty));
  }
}
