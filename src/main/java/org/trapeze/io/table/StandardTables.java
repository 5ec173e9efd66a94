package org.trapeze.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;

/**
 * The sheets of a file that have the shape of a standard table, and how far each can be trusted.
 */
final class StandardTables {
  /** So many cells without a number are slips, and more suggest another layout. */
  private static final int FEW_SLIPS = 5;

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

  /** Returns the tables with both labels, and no sign of holding anything but costs. */
  List<Layout> trusted() {
    return tables.values().stream()
        .filter(StandardTables::isTrusted)
        .map(StandardTable::layout)
        .toList();
  }

  private static boolean isTrusted(StandardTable table) {
    Layout layout = table.layout();
    return table.isLabelled()
        && !mayBeShipments(table)
        && Captions.limit(layout.grid(), layout.context().captions()).isEmpty();
  }

  /** Returns the labelled table that has its costs there. */
  Optional<Layout> at(CellRange costs) {
    return tables.values().stream()
        .filter(StandardTable::isLabelled)
        .map(StandardTable::layout)
        .filter(layout -> layout.costRange().overlaps(costs))
        .findFirst();
  }

  /**
   * Adds each sheet's table. A sound one takes the place of the blocks that overlap it, because its
   * shape tells a place called "Stock Island" from a margin, and the words alone cannot.
   *
   * @param unlabelledToo whether a table with bad cells counts even if it lacks a label
   */
  void addTo(Interpretations readings, boolean unlabelledToo) {
    for (StandardTable table : tables.values()) {
      Layout layout = table.layout();
      long unfilled = layout.unfilled();
      if (areShipments(layout)) {
        readings.add(
            Interpretation.of(
                layout, Interpretation.Basis.SHAPE, Interpretation.Standing.SHIPMENTS));
      } else if (unfilled > 0) {
        if ((table.isLabelled() || unlabelledToo)
            && isWorthMending(table)
            && (readings.fault().isEmpty() || unfilled <= FEW_SLIPS)) {
          boolean trusted =
              isTrusted(table) && layout.allCells().noneMatch(cell -> cell.kind() == CellKind.SIGN);
          readings.add(
              Interpretation.of(
                  layout,
                  trusted ? Interpretation.Basis.STANDARD : Interpretation.Basis.SHAPE,
                  Interpretation.Standing.UNCAPTIONED));
        }
      } else if (isTrusted(table)) {
        readings.removeOverlapping(layout);
        readings.add(
            new Interpretation(
                layout, Interpretation.Basis.STANDARD, Interpretation.Standing.COSTS, 0, unfilled));
      } else if (!table.isBare()) {
        readings.add(untrusted(table, readings));
      }
    }
  }

  private static Interpretation untrusted(StandardTable table, Interpretations readings) {
    Layout layout = table.layout();
    boolean plan = ShipmentBlocks.formAPlan(layout);
    if (!table.mistakesAMargin()) {
      Optional<Interpretation> block = readings.removeOverlapping(layout);
      if (ShipmentBlocks.areHintedAt(layout) && !plan && !ShipmentBlocks.areAllAlike(layout)) {
        return Interpretation.of(
            layout, Interpretation.Basis.LABELS, Interpretation.Standing.TITLED);
      }
      if (block.isPresent()) {
        return Interpretation.of(layout, Interpretation.Basis.LABELS, block.get().standing());
      }
    }
    return Interpretation.of(
        withWarningOfAPlan(layout),
        Interpretation.Basis.SHAPE,
        Interpretation.Standing.UNCAPTIONED);
  }

  /** Adds the readings of a sheet's numbers without labels, among which a bare table is one. */
  void addUnlabelled(Grid sheet, Interpretations readings) {
    Optional<StandardTable> table =
        Optional.ofNullable(tables.get(sheet)).filter(some -> some.layout().isFilled());
    if (table.filter(some -> !some.isBare() || areShipments(some.layout())).isEmpty()) {
      UnlabelledWeights.of(
              UnlabelledSearch.readings(sheet),
              table.map(StandardTable::layout).map(StandardTables::withWarningOfAPlan))
          .forEach(readings::add);
    }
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
