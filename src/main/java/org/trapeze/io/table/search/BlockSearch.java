package org.trapeze.io.table.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;

/**
 * Pairs each matrix and each list of routes with supplies and demands, and drops the readings that
 * take shipments for costs or that another reading outranks.
 */
final class BlockSearch {
  /** What a block's caption and numbers say, from the least to the most likely to be the costs. */
  private enum Standing {
    /** Other costs, as "Total cost" or "Fixed cost" are, or perhaps shipments. */
    SECONDARY,
    UNCAPTIONED,
    COSTS
  }

  private record Reading(Layout layout, Standing standing, boolean filled) {}

  private static final Comparator<Reading> ORDER =
      Comparator.comparing(Reading::standing).thenComparing(Reading::filled);

  private final List<Reading> readings = new ArrayList<>();
  private final List<Layout> shipments = new ArrayList<>();
  private Optional<FileException> fault = Optional.empty();

  /** Searches all that was surveyed. */
  BlockSearch(TableCandidates candidates) {
    this(
        candidates.matrices(),
        candidates.lists(),
        candidates.margin(Label.SUPPLY),
        candidates.margin(Label.DEMAND));
  }

  /**
   * Searches some candidates.
   *
   * @param matrices those that may be the costs, the largest first
   * @param lists the lists that may hold them
   */
  BlockSearch(
      List<TableCandidates.Candidate> matrices,
      List<RouteList> lists,
      QuantityCandidates supplies,
      QuantityCandidates demands) {
    List<Quantities> taken =
        Stream.concat(supplies.lines().stream(), demands.lines().stream()).toList();
    Set<Grid> withTable = new HashSet<>();
    for (TableCandidates.Candidate candidate : matrices) {
      if (!candidate.matrix().isLine()) {
        withTable.add(candidate.matrix().grid());
      }
    }
    lists.forEach(list -> withTable.add(list.grid()));
    for (TableCandidates.Candidate candidate : matrices) {
      CellMatrix matrix = candidate.matrix();
      // Beside a real table, a single line that fits two other numbers does so by chance.
      boolean stray =
          matrix.isLine()
              && withTable.contains(matrix.grid())
              && matrices.stream()
                  .noneMatch(
                      other ->
                          !other.matrix().isLine()
                              && other.matrix().range().overlaps(matrix.range()));
      if (!stray && supplies.mayFit(matrix) && demands.mayFit(matrix)) {
        new Pairing(matrix, taken)
            .layouts(supplies.lines(), demands.lines())
            .forEach(
                layout ->
                    take(withAsides(layout, candidate.block()), candidate.block().hasTotals()));
      }
    }
    for (RouteList list : lists) {
      try {
        RouteListReader reader = new RouteListReader(list);
        reader.refuseRoutesBelow();
        reader.layouts(supplies, demands).forEach(layout -> take(layout, false));
      } catch (FileException e) {
        fault = fault.or(() -> Optional.of(e));
      }
    }
  }

  private static Layout withAsides(Layout layout, Block block) {
    List<String> asides = block.asides().stream().map(Excerpt::quoted).toList();
    return asides.isEmpty()
        ? layout
        : layout.withRemark(
            "the numbers headed " + String.join(" and ", asides) + " are passed over");
  }

  private void take(Layout layout, boolean hasTotals) {
    String caption = ShipmentBlocks.caption(layout);
    boolean costs = Label.namesRates(caption);
    if (ShipmentBlocks.areDeclared(layout)
        || (ShipmentBlocks.formAPlan(layout) && !Label.COST.is(caption))
        || (!costs && (hasTotals || ShipmentBlocks.areAllAlike(layout)))) {
      shipments.add(layout);
    } else if (layout.isMostlyFilled()) {
      boolean secondary =
          hasTotals
              || ShipmentBlocks.formAPlan(layout)
              || ShipmentBlocks.areAllAlike(layout)
              || (costs ? Label.SECONDARY.occursIn(caption) : !caption.isEmpty());
      readings.add(
          new Reading(
              layout,
              secondary ? Standing.SECONDARY : costs ? Standing.COSTS : Standing.UNCAPTIONED,
              layout.isFilled()));
    }
  }

  /**
   * Returns the readings that remain. Two with other quantities are two problems, and both stay.
   */
  List<Layout> layouts() {
    List<Layout> layouts = new ArrayList<>();
    for (Reading reading : readings) {
      Layout layout = reading.layout();
      boolean outranked =
          readings.stream()
              .anyMatch(
                  other -> ORDER.compare(other, reading) > 0 && isRival(other.layout(), layout));
      if (!outranked && layouts.stream().noneMatch(layout::hasNumbersOf)) {
        layouts.add(layout);
      }
    }
    return layouts.size() == 1 ? List.of(withWhatWasPassedOver(layouts.get(0))) : layouts;
  }

  private static boolean isRival(Layout one, Layout other) {
    return one.hasQuantitiesOf(other) || one.ranges().supplies().equals(other.ranges().supplies());
  }

  private Layout withWhatWasPassedOver(Layout chosen) {
    Layout layout = chosen;
    if (!shipments.isEmpty()) {
      layout = layout.withRemark(where(shipments.get(0), chosen) + " holds shipments");
    }
    Optional<Layout> other =
        readings.stream()
            .map(Reading::layout)
            .filter(some -> !some.hasNumbersOf(chosen))
            .findFirst();
    return other.isPresent()
        ? layout.withRemark(where(other.get(), chosen) + other.get().under() + " is passed over")
        : layout;
  }

  private static CellRange where(Layout other, Layout chosen) {
    CellRange range = other.costRange();
    return other.grid().equals(chosen.grid()) ? range.on("") : range;
  }

  /** Returns what is wrong with a list of routes, or that only shipments were found. */
  Optional<FileException> fault() {
    return fault.or(() -> shipments.stream().findFirst().map(ShipmentBlocks::refusal));
  }
}
