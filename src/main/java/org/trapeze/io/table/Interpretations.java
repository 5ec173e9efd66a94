package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Interpretation.Basis;
import org.trapeze.io.table.Interpretation.Meaning;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.RoughValues;

/**
 * The one list of all ways to understand a file, and its order.
 *
 * <p>Two interpretations are <i>rivals</i> if they have the same quantities, and so are one problem
 * with different costs. One is dropped if its costs are shipments or are computed from shipments,
 * or if a rival's costs are more likely by Solver's objective, by their caption, or by being
 * computed from its own. The rest are ranked by whether every cell holds a number, then by their
 * {@link Basis basis} and weight, and among those that share cells by how many they use.
 */
final class Interpretations {
  private static final Comparator<Interpretation> ORDER =
      Comparator.comparing(Interpretation::isSound)
          .thenComparingLong(one -> one.isSound() ? 0 : -one.unfilled())
          .thenComparing(one -> one.isSound() ? one.basis() : Basis.SHAPE)
          .thenComparing(one -> !one.isSound() && one.layout().isStandard())
          .thenComparingInt(Interpretation::weight);

  private final SolverEvidence solver;
  private final List<Interpretation> all = new ArrayList<>();
  private final List<FileException> faults = new ArrayList<>();

  /** How many at the start of the list cannot be chosen, since the user pointed at other cells. */
  private int overruled;

  Interpretations(SolverEvidence solver) {
    this.solver = solver;
  }

  /** Adds one. If Solver changes its costs, they are shipments whatever else speaks for them. */
  void add(Interpretation found) {
    all.add(
        solver.isOutput(found.costs())
            ? new Interpretation(found.layout(), found.basis(), Meaning.SHIPMENTS)
            : found);
  }

  /** Adds one whose costs are known to be costs, whatever the file says of them. */
  void addCertain(Layout layout, Basis basis) {
    all.add(new Interpretation(layout, basis, Meaning.COSTS));
  }

  /** Notes why something that looked like a table is none. */
  void addFault(FileException fault) {
    faults.add(fault);
  }

  /** Notes why a network is none, which says more than why its parts are no tables. */
  void addNetworkFault(FileException fault) {
    faults.add(0, fault);
  }

  /** Lets only later ones be chosen. The earlier still explain the numbers that are left over. */
  void overrule() {
    overruled = all.size();
    faults.clear();
  }

  private List<Interpretation> eligible() {
    return all.subList(overruled, all.size());
  }

  private Stream<Interpretation> withCosts() {
    return eligible().stream().filter(one -> one.meaning() != Meaning.SHIPMENTS);
  }

  /** Returns whether these costs make a sound table with no signed quantity. */
  boolean hasTableAt(CellRange costs) {
    return withCosts()
        .filter(one -> one.isSound() && one.costs().overlaps(costs))
        .anyMatch(one -> one.layout().quantities().noneMatch(cell -> RoughValues.of(cell) < 0));
  }

  /** Takes out the labelled tables whose costs overlap these, and returns the first. */
  Optional<Interpretation> removeOverlapping(CellRange costs) {
    List<Interpretation> found =
        withCosts()
            .filter(one -> one.basis() == Basis.LABELS && one.costs().overlaps(costs))
            .toList();
    List<Ranges> ranges = found.stream().map(one -> one.layout().ranges()).toList();
    eligible()
        .removeIf(
            one -> one.meaning() != Meaning.SHIPMENTS && ranges.contains(one.layout().ranges()));
    return found.stream().findFirst();
  }

  /** Returns those that come first. If there are several, the user must choose. */
  List<Interpretation> best() {
    List<CellRange> shipments = shipmentsAmong(eligible());
    List<Interpretation> typed =
        withCosts().filter(one -> !solver.formulas().derives(one.costs(), shipments)).toList();
    List<Interpretation> left = unbeaten(typed, this::displaces);
    Optional<Interpretation> top = left.stream().max(ORDER);
    List<Interpretation> best = new ArrayList<>();
    for (Interpretation one : left) {
      if (tiesWith(one, top.orElseThrow())
          && (one.basis() == Basis.STANDARD
              || best.stream().noneMatch(other -> other.layout().hasNumbersOf(one.layout())))) {
        best.add(one);
      }
    }
    return unbeaten(best, Interpretations::usesMore);
  }

  private static List<Interpretation> unbeaten(
      List<Interpretation> some, BiPredicate<Interpretation, Interpretation> beats) {
    return some.stream()
        .filter(one -> some.stream().noneMatch(other -> beats.test(other, one)))
        .toList();
  }

  /** A second problem in the file ties with the first even if it has a bad cell. */
  private static boolean tiesWith(Interpretation one, Interpretation top) {
    return ORDER.compare(one, top) == 0
        || (top.isSound()
            && !one.isSound()
            && one.basis() == top.basis()
            && one.basis() != Basis.SHAPE
            && one.layout().isMostlyFilled());
  }

  private static boolean usesMore(Interpretation one, Interpretation other) {
    return !one.layout().ranges().equals(other.layout().ranges())
        && one.basis() != Basis.SHAPE
        && one.isSound()
        && one.costs().overlaps(other.costs())
        && one.size() > other.size();
  }

  /** Returns whether the two are rivals, and the first has the likelier costs. */
  private boolean displaces(Interpretation one, Interpretation other) {
    Layout mine = one.layout();
    Layout theirs = other.layout();
    return mine.isTable()
        && theirs.isTable()
        && one.basis() != Basis.SHAPE
        && !mine.ranges().equals(theirs.ranges())
        && hasLikelierCosts(one, other)
        && (mine.hasQuantitiesOf(theirs) || mine.sharesSuppliesWith(theirs));
  }

  private boolean hasLikelierCosts(Interpretation one, Interpretation other) {
    int order =
        Boolean.compare(solver.isInObjective(one.costs()), solver.isInObjective(other.costs()));
    if (order != 0 || other.basis() == Basis.STANDARD || other.basis() == Basis.SHAPE) {
      return order > 0;
    }
    order =
        Comparator.comparing(Interpretation::meaning)
            .thenComparing(Interpretation::isSound)
            .compare(one, other);
    return order > 0
        || (order == 0
            && !one.costs().equals(other.costs())
            && solver.formulas().derives(one.costs(), List.of(other.costs())));
  }

  /** Returns the tables that are other problems than this one, or the same with other costs. */
  List<Layout> tablesBeside(Layout chosen) {
    return all.stream()
        .filter(
            one ->
                one.basis() != Basis.SHAPE
                    && one.isSound()
                    && one.meaning().compareTo(Meaning.LIMITS) > 0)
        .map(Interpretation::layout)
        .filter(other -> other.isTable() && !chosen.ranges().overlap(other.costRange()))
        .toList();
  }

  /** Returns the blocks that hold shipments. */
  List<CellRange> shipments() {
    return shipmentsAmong(all);
  }

  /** A block that is also the costs of a standard table does not count. */
  private static List<CellRange> shipmentsAmong(List<Interpretation> some) {
    List<CellRange> costs =
        some.stream()
            .filter(one -> one.basis() == Basis.STANDARD && one.meaning() != Meaning.SHIPMENTS)
            .map(Interpretation::costs)
            .toList();
    return some.stream()
        .filter(one -> one.meaning() == Meaning.SHIPMENTS)
        .map(Interpretation::costs)
        .distinct()
        .filter(range -> costs.stream().noneMatch(range::overlaps))
        .toList();
  }

  /** Returns what is wrong with a network or a list, or else that only shipments were found. */
  Optional<FileException> fault() {
    Stream<FileException> onlyShipments =
        eligible().stream()
            .filter(one -> one.meaning() == Meaning.SHIPMENTS)
            .map(
                one ->
                    new FileException(
                        "the numbers in "
                            + one.costs().on("")
                            + " are shipments, or include them, and no other costs were found"));
    return Stream.concat(faults.stream(), onlyShipments).findFirst();
  }
}
