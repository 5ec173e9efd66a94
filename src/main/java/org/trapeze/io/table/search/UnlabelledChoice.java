package org.trapeze.io.table.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.RoughValues;

/** Decides between the readings of numbers without labels, where anything does decide. */
final class UnlabelledChoice {
  /** Totals within this factor of each other are a plausible problem, if not a balanced one. */
  private static final double PLAUSIBLE = 1.25;

  /** Totals that differ by more than this factor speak against a reading. */
  static final double FAR_APART = 2;

  private UnlabelledChoice() {}

  /** Returns the readings that remain, with or without a standard table that has no labels. */
  static List<Layout> among(List<UnlabelledSearch.Reading> readings, Optional<Layout> standard) {
    List<Layout> layouts = new ArrayList<>();
    for (UnlabelledSearch.Reading reading :
        Ranking.preferring(readings, UnlabelledSearch.Reading::unbroken)) {
      if (layouts.stream().noneMatch(reading.layout()::hasNumbersOf)) {
        layouts.add(reading.layout());
      }
    }
    layouts.sort(Comparator.comparingDouble(Layout::imbalance));
    if (standard.isPresent()) {
      return against(standard.get(), layouts);
    }
    List<Layout> plausible =
        layouts.stream().filter(layout -> layout.imbalance() <= PLAUSIBLE).toList();
    List<Layout> rest = layouts.stream().filter(layout -> !plausible.contains(layout)).toList();
    // Two rows of costs may have equal totals by chance.
    boolean balanced =
        plausible.stream()
            .anyMatch(
                layout ->
                    isBalanced(layout)
                        && (hasLargeQuantities(layout)
                            || rest.stream().noneMatch(UnlabelledChoice::hasLargeQuantities)));
    boolean standsOut =
        plausible.stream().anyMatch(UnlabelledChoice::hasLargeQuantities)
            && rest.stream().allMatch(layout -> layout.imbalance() > FAR_APART);
    return balanced || standsOut ? plausible : layouts;
  }

  /** In most problems the quantities are larger numbers than the unit costs. */
  private static boolean hasLargeQuantities(Layout layout) {
    return contrast(layout) > FAR_APART;
  }

  private static double contrast(Layout layout) {
    return Math.min(mean(layout.supplies()), mean(layout.demands())) / mean(layout.costs());
  }

  private static double mean(Stream<Cell> cells) {
    return cells.filter(Cell::isNumber).mapToDouble(RoughValues::of).average().orElse(0);
  }

  private static boolean isBalanced(Layout layout) {
    return layout.imbalance() < 1 + 1e-9;
  }

  /** The standard layout stands unless its totals are far apart, and another reading's are not. */
  private static List<Layout> against(Layout standard, List<Layout> layouts) {
    double imbalance = standard.imbalance();
    List<Layout> rivals =
        layouts.stream().filter(layout -> !layout.hasNumbersOf(standard)).toList();
    if (isBalanced(standard) || rivals.isEmpty() || Double.isNaN(imbalance)) {
      return List.of(standard);
    }
    // Empty lines that set the parts of another reading apart leave the standard one broken.
    boolean broken = layouts.stream().noneMatch(standard::hasNumbersOf);
    List<Layout> nearer = rivals.stream().filter(layout -> layout.imbalance() < imbalance).toList();
    List<Layout> balanced = nearer.stream().filter(UnlabelledChoice::isBalanced).toList();
    if (!balanced.isEmpty() && (broken || imbalance > FAR_APART)) {
      return balanced;
    }
    List<Layout> likely =
        broken
            ? rivals
            : nearer.stream()
                .filter(
                    layout ->
                        isBalanced(layout)
                            || (hasLargeQuantities(layout)
                                && contrast(layout) > contrast(standard)))
                .toList();
    if (!likely.isEmpty() && (broken || imbalance > PLAUSIBLE)) {
      return Stream.concat(Stream.of(standard), likely.stream()).toList();
    }
    return nearer.stream()
        .filter(
            layout ->
                isBalanced(layout)
                    || (imbalance > PLAUSIBLE
                        && layout.imbalance() <= PLAUSIBLE
                        && contrast(layout) > contrast(standard)))
        .min(Comparator.comparingDouble(Layout::imbalance))
        .map(
            rival ->
                List.of(
                    standard.withWarning(
                        "its last column is read as the supplies and its last row as the demands, but their totals differ; if it means otherwise, use "
                            + rival.ranges().withoutSheets().asOptions())))
        .orElse(List.of(standard));
  }
}
