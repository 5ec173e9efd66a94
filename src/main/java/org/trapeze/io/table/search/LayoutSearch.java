package org.trapeze.io.table.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;

/**
 * Lists the ways to read a file's sheets. It takes the first of these that gives any:
 *
 * <ol>
 *   <li>a standard table with both margins labelled, unless its numbers may be shipments;
 *   <li>a matrix or a list of routes, with the labelled supplies and demands that fit it;
 *   <li>a standard table that lacks a label, or numbers that have no labels at all;
 *   <li>a standard table with cells that hold no number, so that those are reported.
 * </ol>
 *
 * <p>Each step passes over the cells a fixed number of times.
 */
public final class LayoutSearch {

  private final List<Grid> sheets;
  private final Predicate<Grid> mayHoldCosts;
  private final NotationChoices choices;

  private @Nullable TableCandidates survey;

  /**
   * Prepares a search.
   *
   * @param sheets those that may hold any part of the problem
   * @param mayHoldCosts tells those of them that may hold its costs
   */
  public LayoutSearch(List<Grid> sheets, Predicate<Grid> mayHoldCosts, NotationChoices choices) {
    this.sheets = sheets;
    this.mayHoldCosts = mayHoldCosts;
    this.choices = choices;
  }

  private TableCandidates survey() {
    if (survey == null) {
      survey = new TableCandidates(sheets, mayHoldCosts);
    }
    return survey;
  }

  /** Returns the likeliest ranges, for a file that could not be read. */
  public Ranges guess() {
    try {
      return survey().guess();
    } catch (FileException beyondLimits) {
      return Ranges.NONE;
    }
  }

  /**
   * Returns the layouts that fit, of which there is at least one.
   *
   * @throws FileException if there is none
   */
  public List<Layout> layouts(GivenRanges given) {
    if (given.isEmpty()) {
      return unaided();
    }
    // Pointing at what would have been found anyway must change nothing, not even a name.
    List<Layout> same;
    try {
      same =
          unaided().stream()
              .filter(layout -> given.over(layout.ranges()).equals(layout.ranges()))
              .toList();
    } catch (FileException noneUnaided) {
      same = List.of();
    }
    return same.isEmpty() ? new GivenRangeSearch(given, survey()).layouts() : same;
  }

  private List<Layout> unaided() {
    List<Grid> candidates = sheets.stream().filter(mayHoldCosts).toList();
    StandardTables standards = new StandardTables(candidates, choices);
    List<Layout> trusted = standards.trusted();
    if (!trusted.isEmpty()) {
      return trusted.size() == 1 && candidates.size() > 1
          ? List.of(withRival(trusted.get(0)))
          : trusted;
    }
    BlockSearch blocks = new BlockSearch(survey());
    List<Layout> found = standards.inPlaceOf(blocks.layouts());
    if (found.stream().anyMatch(Layout::isFilled)) {
      return found;
    }
    List<Layout> unlabelled =
        Stream.concat(
                candidates.stream().flatMap(sheet -> standards.orUnlabelled(sheet).stream()),
                survey().matrices().stream()
                    .flatMap(some -> OuterMargins.around(some.matrix()).stream()))
            .toList();
    if (!unlabelled.isEmpty()) {
      return unlabelled;
    }
    // Every reading has cells without numbers. That with the fewest is most likely what was meant.
    List<Layout> flawed =
        standards.worthMending(candidates.size() == 1 && blocks.fault().isEmpty());
    long faults = flawed.isEmpty() ? Long.MAX_VALUE : flawed.get(0).unfilled();
    if (!found.isEmpty() && found.get(0).unfilled() < faults) {
      return found;
    }
    if (!flawed.isEmpty() && (blocks.fault().isEmpty() || faults <= StandardTables.FEW_SLIPS)) {
      return flawed;
    }
    Grid largest = Collections.max(candidates, Comparator.comparingInt(Grid::size));
    throw blocks
        .fault()
        .or(() -> standards.ofShipments().map(ShipmentBlocks::refusal))
        .orElseGet(() -> NoLayout.refusal(largest, standards.faultOf(largest), survey()));
  }

  /**
   * A table that does not say what it holds may be trial shipments for the costs on another sheet.
   */
  private Layout withRival(Layout table) {
    if (Label.namesRates(ShipmentBlocks.caption(table))) {
      return table;
    }
    return new BlockSearch(survey())
        .layouts().stream()
            .filter(
                other ->
                    !other.grid().equals(table.grid())
                        && other.hasQuantitiesOf(table)
                        && Label.namesRates(ShipmentBlocks.caption(other)))
            .findFirst()
            .map(
                other ->
                    table.withWarning(
                        "its numbers are read as the costs, although "
                            + other.costRange()
                            + other.under()
                            + " would fit too; to use those, add --sheet "
                            + Excerpt.quoted(other.grid().name())))
            .orElse(table);
  }
}
