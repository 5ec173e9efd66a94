package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.RoughValues;

/**
 * Weighs the interpretations of numbers without labels by their totals and their empty lines. An
 * interpretation that nothing speaks for or against has the weight 0, as the standard layout always
 * does.
 */
final class UnlabelledWeights {
  /** Totals within this factor of each other are a plausible problem, if not a balanced one. */
  private static final double PLAUSIBLE = 1.25;

  /** Totals that differ by more than this factor speak against an interpretation. */
  static final double FAR_APART = 2;

  private UnlabelledWeights() {}

  /**
   * Returns the interpretations with their weights, with or without a standard table that has no
   * labels.
   */
  static List<Interpretation> of(List<UnlabelledSearch.Split> splits, Optional<Layout> standard) {
    List<Layout> layouts =
        Ranking.preferring(splits, UnlabelledSearch.Split::unbroken).stream()
            .map(UnlabelledSearch.Split::layout)
            .sorted(Comparator.comparingDouble(Layout::imbalance))
            .toList();
    // The standard layout is missing from these if an empty line cuts through one of its parts.
    boolean broken =
        standard.filter(table -> layouts.stream().noneMatch(table::hasNumbersOf)).isPresent();
    ToIntFunction<Layout> weight =
        standard
            .<ToIntFunction<Layout>>map(table -> layout -> beside(table, broken, layout))
            .orElseGet(() -> amongThemselves(layouts));
    List<Interpretation> all = new ArrayList<>();
    layouts.forEach(layout -> all.add(Interpretation.byShape(layout, weight.applyAsInt(layout))));
    boolean rivalled = all.stream().anyMatch(other -> other.weight() >= 0);
    standard
        .map(table -> rivalled ? table : withDoubt(table, layouts))
        .ifPresent(table -> all.add(0, Interpretation.byShape(table, 0)));
    return all;
  }

  private static ToIntFunction<Layout> amongThemselves(List<Layout> layouts) {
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
                            || rest.stream().noneMatch(UnlabelledWeights::hasLargeQuantities)));
    boolean standsOut =
        plausible.stream().anyMatch(UnlabelledWeights::hasLargeQuantities)
            && rest.stream().allMatch(layout -> layout.imbalance() > FAR_APART);
    return layout -> (balanced || standsOut) && layout.imbalance() > PLAUSIBLE ? -1 : 0;
  }

  /** In most problems the quantities are larger numbers than the unit costs. */
  private static boolean hasLargeQuantities(Layout layout) {
    return contrast(layout) > FAR_APART;
  }

  /** Returns how many times the mean cost the lesser of the mean supply and mean demand is. */
  private static double contrast(Layout layout) {
    return Math.min(mean(layout.supplies()), mean(layout.demands())) / mean(layout.costs());
  }

  private static double mean(Stream<Cell> cells) {
    return cells.filter(Cell::isNumber).mapToDouble(RoughValues::of).average().orElse(0);
  }

  private static boolean isBalanced(Layout layout) {
    return layout.imbalance() < 1 + 1e-9;
  }

  /**
   * Weighs an interpretation beside the standard layout, which stands unless its own totals are
   * apart.
   */
  private static int beside(Layout standard, boolean broken, Layout other) {
    double imbalance = standard.imbalance();
    if (isBalanced(standard) || Double.isNaN(imbalance) || other.hasNumbersOf(standard)) {
      return -1;
    }
    if (isBalanced(other) && (broken || imbalance > FAR_APART)) {
      return 1;
    }
    boolean likely =
        other.imbalance() < imbalance
            && (isBalanced(other)
                || (hasLargeQuantities(other) && contrast(other) > contrast(standard)));
    return broken || (likely && imbalance > PLAUSIBLE) ? 0 : -1;
  }

  /** Warns of an interpretation whose totals are nearer, though not by enough to count. */
  private static Layout withDoubt(Layout standard, List<Layout> others) {
    double imbalance = standard.imbalance();
    for (Layout other : isBalanced(standard) ? List.<Layout>of() : others) {
      if (other.imbalance() < imbalance
          && !other.hasNumbersOf(standard)
          && (isBalanced(other)
              || (imbalance > PLAUSIBLE
                  && other.imbalance() <= PLAUSIBLE
                  && contrast(other) > contrast(standard)))) {
        return standard.withWarning(
            "its last column is read as the supplies and its last row as the demands, but their totals differ; if it means otherwise, use "
                + other.ranges().withoutSheets().asOptions());
      }
    }
    return standard;
  }
}
