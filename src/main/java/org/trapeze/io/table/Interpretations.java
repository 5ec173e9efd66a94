package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.RoughValues;

/**
 * The one list of all ways to read a file, and its order.
 *
 * <p>Two readings are <i>rivals</i> if they have the same quantities, and so are one problem with
 * different costs. A reading is dropped if its costs are shipments or are computed from shipments,
 * or if a rival's costs are more likely by Solver's objective, by their caption, or by being
 * computed from its own. The rest are ranked by whether every cell holds a number, then by their
 * {@link Interpretation.Basis basis} and weight, and among those that share cells by how many they
 * use.
 */
final class Interpretations {
  private static final Comparator<Interpretation> ORDER =
      Comparator.comparing(Interpretation::isSound)
          .thenComparingLong(reading -> reading.isSound() ? 0 : -reading.unfilled())
          .thenComparing(
              reading -> reading.isSound() ? reading.basis() : Interpretation.Basis.SHAPE)
          .thenComparing(reading -> !reading.isSound() && !reading.layout().context().inferred())
          .thenComparingInt(Interpretation::weight);

  private final SolverModels solver;
  private final List<Interpretation> all = new ArrayList<>();
  private final List<Layout> shipments = new ArrayList<>();
  private final List<FileException> faults = new ArrayList<>();

  Interpretations(SolverModels solver) {
    this.solver = solver;
  }

  void add(Interpretation reading) {
    if (reading.standing() == Interpretation.Standing.SHIPMENTS
        || solver.isOutput(reading.layout().costRange())) {
      shipments.add(reading.layout());
    } else {
      all.add(reading);
    }
  }

  /** Adds a reading whose costs the user has pointed at, whatever the file says of them. */
  void addGiven(Interpretation reading) {
    all.add(reading);
  }

  /** Notes why something that looked like a problem is none. */
  void add(FileException fault) {
    faults.add(fault);
  }

  /** Notes why a network is none, which says more than why its parts are no tables. */
  void addFirst(FileException fault) {
    faults.add(0, fault);
  }

  /**
   * Returns whether these costs make a table, with a number in every cell and no signed quantity.
   */
  boolean hasTableAt(CellRange costs) {
    return all.stream()
        .anyMatch(
            reading ->
                reading.isSound()
                    && reading.layout().costRange().overlaps(costs)
                    && Stream.concat(reading.layout().supplies(), reading.layout().demands())
                        .noneMatch(cell -> RoughValues.of(cell) < 0));
  }

  /** Adds each matrix and each list of routes, with the supplies and demands that fit it. */
  void addPairs(
      List<SheetContents.Candidate> matrices,
      List<RouteList> lists,
      QuantityCandidates supplies,
      QuantityCandidates demands) {
    List<QuantityLine> taken =
        Stream.concat(supplies.lines().stream(), demands.lines().stream()).toList();
    Set<Grid> withTable =
        Stream.concat(
                matrices.stream()
                    .map(SheetContents.Candidate::matrix)
                    .filter(matrix -> !matrix.isLine())
                    .map(CellMatrix::grid),
                lists.stream().map(RouteList::grid))
            .collect(Collectors.toSet());
    for (SheetContents.Candidate candidate : matrices) {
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
            .forEach(layout -> addPair(layout, candidate.block().hasTotals()));
      }
    }
    for (RouteList list : lists) {
      try {
        RouteListReader reader = new RouteListReader(list);
        reader.refuseRoutesBelow();
        reader.layouts(supplies, demands).forEach(layout -> addPair(layout, false));
      } catch (FileException e) {
        add(e);
      }
    }
  }

  private void addPair(Layout layout, boolean hasTotals) {
    String caption = ShipmentBlocks.caption(layout);
    boolean plan = ShipmentBlocks.formAPlan(layout);
    boolean blank = hasTotals || ShipmentBlocks.areAllAlike(layout);
    Interpretation.Standing standing =
        Interpretation.Standing.of(layout.grid(), layout.context().captions());
    if (standing == Interpretation.Standing.LIMITS || solver.isBound(layout.costRange())) {
      standing = Interpretation.Standing.LIMITS;
    } else if (ShipmentBlocks.areDeclared(layout)
        || (!solver.isInObjective(layout.costRange())
            && ((plan && !Label.COST.is(caption)) || (blank && !Label.namesRates(caption))))) {
      standing = Interpretation.Standing.SHIPMENTS;
    } else if (plan || blank || !layout.context().warnings().isEmpty()) {
      standing = Interpretation.Standing.SECONDARY;
    }
    Interpretation reading = Interpretation.of(layout, Interpretation.Basis.LABELS, standing);
    if (standing == Interpretation.Standing.SHIPMENTS
        || reading.unfilled() == 0
        || layout.isMostlyFilled()) {
      add(reading);
    }
  }

  /** Takes out the readings whose costs share cells with this one's, and returns the first. */
  Optional<Interpretation> removeOverlapping(Layout layout) {
    List<Interpretation> found =
        all.stream()
            .filter(
                other ->
                    other.basis() == Interpretation.Basis.LABELS
                        && other.layout().costRange().overlaps(layout.costRange()))
            .toList();
    all.removeIf(
        other ->
            found.stream()
                .anyMatch(some -> some.layout().ranges().equals(other.layout().ranges())));
    return found.stream().findFirst();
  }

  /** Returns the readings that come first. If there are several, the user must choose. */
  List<Interpretation> best() {
    List<CellRange> shipped = shipmentRanges();
    List<Interpretation> typed =
        all.stream()
            .filter(reading -> !solver.formulas().derives(reading.layout().costRange(), shipped))
            .toList();
    List<Interpretation> left =
        typed.stream()
            .filter(reading -> typed.stream().noneMatch(other -> displaces(other, reading)))
            .toList();
    List<Interpretation> best = new ArrayList<>();
    Optional<Interpretation> top = left.stream().max(ORDER);
    for (Interpretation reading : left) {
      // A second problem is no less meant for having a bad cell.
      boolean ties =
          ORDER.compare(reading, top.orElseThrow()) == 0
              || (top.get().isSound()
                  && !reading.isSound()
                  && reading.basis() == top.get().basis()
                  && reading.basis() != Interpretation.Basis.SHAPE
                  && reading.layout().isMostlyFilled());
      if (ties
          && best.stream()
              .noneMatch(
                  other ->
                      reading.basis() != Interpretation.Basis.STANDARD
                          && other.layout().hasNumbersOf(reading.layout()))) {
        best.add(reading);
      }
    }
    return best.stream()
        .filter(reading -> best.stream().noneMatch(other -> usesMore(other, reading)))
        .toList();
  }

  private static boolean usesMore(Interpretation one, Interpretation other) {
    return !one.layout().ranges().equals(other.layout().ranges())
        && one.basis() != Interpretation.Basis.SHAPE
        && one.isSound()
        && one.layout().costRange().overlaps(other.layout().costRange())
        && one.size() > other.size();
  }

  private boolean displaces(Interpretation one, Interpretation other) {
    Layout mine = one.layout();
    Layout theirs = other.layout();
    if (!mine.isTable()
        || !theirs.isTable()
        || one.basis() == Interpretation.Basis.SHAPE
        || mine.ranges().equals(theirs.ranges())) {
      return false;
    }
    int order =
        Boolean.compare(
            solver.isInObjective(mine.costRange()), solver.isInObjective(theirs.costRange()));
    if (order == 0
        && other.basis() != Interpretation.Basis.STANDARD
        && other.basis() != Interpretation.Basis.SHAPE) {
      order =
          Comparator.comparing(Interpretation::standing)
              .thenComparing(Interpretation::isSound)
              .compare(one, other);
      order =
          order == 0
                  && !mine.costRange().equals(theirs.costRange())
                  && solver.formulas().derives(mine.costRange(), List.of(theirs.costRange()))
              ? 1
              : order;
    }
    return order > 0
        && (mine.hasQuantitiesOf(theirs)
            || mine.ranges()
                .of(ProblemPart.SUPPLIES)
                .equals(theirs.ranges().of(ProblemPart.SUPPLIES)));
  }

  /** Returns whether some reading in which every cell holds a number has a stronger basis. */
  boolean hasAbove(Interpretation.Basis basis) {
    return best().stream()
        .anyMatch(reading -> reading.isSound() && reading.basis().compareTo(basis) > 0);
  }

  /** Returns the tables that are other problems than this one, or the same with other costs. */
  List<Layout> tablesBeside(Layout chosen) {
    return all.stream()
        .filter(
            reading ->
                reading.basis() != Interpretation.Basis.SHAPE
                    && reading.standing() != Interpretation.Standing.LIMITS
                    && reading.isSound())
        .map(Interpretation::layout)
        .filter(
            other ->
                other.isTable() && chosen.ranges().all().noneMatch(other.costRange()::overlaps))
        .toList();
  }

  /** Returns the blocks that hold shipments. A block that was taken for costs too is not one. */
  List<CellRange> shipmentRanges() {
    return shipments.stream()
        .map(Layout::costRange)
        .distinct()
        .filter(
            range ->
                all.stream()
                    .noneMatch(
                        reading ->
                            reading.basis() == Interpretation.Basis.STANDARD
                                && reading.layout().costRange().overlaps(range)))
        .toList();
  }

  /**
   * Returns what is wrong with a network or a list of routes, or that only shipments were found.
   */
  Optional<FileException> fault() {
    return faults.stream()
        .findFirst()
        .or(() -> shipments.stream().findFirst().map(ShipmentBlocks::refusal));
  }
}
