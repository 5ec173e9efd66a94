package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.table.QuantityLine.Candidates;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * All that some sheets hold: matrices, lines of quantities, headed blocks and lists of routes. It
 * is gathered once, and every search chooses from it.
 */
final class SheetContents {
  /** A file with more is no model of one problem, and pairing them all would take too long. */
  private static final int MOST_MATRICES = 100;

  private static final int MOST_LINES = 400;

  /** A matrix that may be the costs, and the block that it is part of. */
  record Candidate(CellMatrix matrix, Block block) {}

  private final List<Grid> sheets;
  private final List<Candidate> matrices = new ArrayList<>();
  private final List<QuantityLine> quantities = new ArrayList<>();
  private final List<RouteList> lists = new ArrayList<>();
  private final List<HeadedBlock> headed = new ArrayList<>();
  private @Nullable List<Leg> legs;

  SheetContents(List<Grid> sheets) {
    this.sheets = sheets;
    sheets.forEach(this::add);
    matrices.sort(Comparator.comparingLong(candidate -> -candidate.matrix().size()));
    matrices.subList(Math.min(MOST_MATRICES, matrices.size()), matrices.size()).clear();
  }

  private void add(Grid sheet) {
    List<RouteList> found = RouteListFinder.listsOn(sheet);
    List<HeadedBlock> blocks =
        HeadedBlock.allOf(sheet, found.stream().map(RouteList::namesRange).toList());
    // Inside a list, a place may be called Supply or From without heading anything.
    List<CellRange> listed = new ArrayList<>();
    blocks.stream().filter(HeadedBlock::statesRoles).map(HeadedBlock::range).forEach(listed::add);
    for (RouteList list : found) {
      CellRange names = list.namesRange();
      if (listed.stream().noneMatch(other -> other.top() < names.top() && other.overlaps(names))) {
        lists.add(list);
        listed.add(names);
      }
    }
    Predicate<CellRange> outside = range -> listed.stream().noneMatch(range::overlaps);
    blocks.stream()
        .filter(block -> block.statesRoles() || outside.test(block.range()))
        .forEach(headed::add);
    for (Block block : Block.allOf(sheet)) {
      block.matrices().stream()
          .filter(matrix -> matrix.size() > 1)
          .forEach(matrix -> matrices.add(new Candidate(matrix, block)));
      if (quantities.size() < MOST_LINES) {
        block.quantities().stream()
            .filter(line -> outside.test(line.range()))
            .forEach(quantities::add);
      }
    }
  }

  List<Grid> sheets() {
    return sheets;
  }

  /** Returns the matrices, the largest first. */
  List<Candidate> matrices() {
    return matrices;
  }

  /** Returns those of them that lie where the user allows the costs to be. */
  List<Candidate> matrices(GivenRanges given) {
    return matrices.stream().filter(some -> given.allowsCostsOn(some.matrix().grid())).toList();
  }

  /** Returns the lists of routes that have costs. */
  List<RouteList> lists() {
    return lists.stream().filter(list -> Label.limit(list.head(list.cost())).isEmpty()).toList();
  }

  /** Returns the lists of places that this program wrote, which state the role of each. */
  List<HeadedBlock> listsOfRoles() {
    return headed.stream().filter(HeadedBlock::statesRoles).toList();
  }

  /**
   * Returns every matrix between named places, and every list with each column of costs or limits.
   */
  List<Leg> legs() {
    if (legs == null) {
      Stream<Leg> listed =
          lists.stream().map(Leg::of).flatMap(leg -> Stream.concat(Stream.of(leg), leg.limits()));
      Stream<Leg> named =
          Stream.concat(
                  headed.stream().flatMap(block -> block.matrix().stream()),
                  matrices.stream().flatMap(some -> asLeg(some).stream()))
              .sorted(
                  Comparator.comparingLong(leg -> -(long) leg.starts().size() * leg.ends().size()));
      List<Leg> distinct = new ArrayList<>();
      for (Leg leg : Stream.concat(listed, named).toList()) {
        if (distinct.size() < MOST_MATRICES
            && distinct.stream().noneMatch(other -> other.range().overlaps(leg.range()))) {
          distinct.add(leg);
        }
      }
      distinct.sort(
          Comparator.<Leg>comparingInt(leg -> sheets.indexOf(leg.grid()))
              .thenComparingInt(leg -> leg.range().top())
              .thenComparingInt(leg -> leg.range().left()));
      legs = distinct;
    }
    return legs;
  }

  private Optional<Leg> asLeg(Candidate candidate) {
    CellMatrix matrix = candidate.matrix();
    return !matrix.isLine()
            && candidate.block().matrices().get(0).equals(matrix)
            && lists.stream().noneMatch(list -> list.holds(matrix.edge(Direction.COLUMN)))
            && listsOfRoles().stream().noneMatch(list -> list.range().overlaps(matrix.range()))
        ? Leg.of(matrix, candidate.block().hasTotals())
        : Optional.empty();
  }

  /** Returns the lines that may be the supplies of a table, or those that may be its demands. */
  Candidates margin(Label label) {
    return new Candidates(
        label,
        quantities.stream().filter(line -> line.label().orElse(label) == label).toList(),
        false);
  }

  /** Returns the labelled lines of the headed blocks, which may have blanks. */
  List<QuantityLine> headedLines() {
    return headed.stream().flatMap(block -> block.quantities().stream()).toList();
  }

  /** Returns the lines that give something for each of some places, outside the lists of routes. */
  List<QuantityLine> listsOfPlaces() {
    List<QuantityLine> known = headedLines();
    Stream<QuantityLine> others =
        quantities.stream()
            .filter(some -> lists.stream().noneMatch(list -> list.holds(some.line())))
            .filter(
                some -> known.stream().map(QuantityLine::line).noneMatch(some.line()::overlaps));
    return Stream.concat(known.stream(), others).toList();
  }

  /**
   * Returns whether a sheet has supplies, demands and something other than limits between places.
   */
  boolean holdsAProblem(Grid sheet) {
    Predicate<Label> has =
        margin ->
            quantities.stream()
                .anyMatch(line -> line.line().grid().equals(sheet) && line.is(margin));
    return legs().stream().anyMatch(leg -> leg.grid().equals(sheet) && leg.limit().isEmpty())
        && has.test(Label.SUPPLY)
        && has.test(Label.DEMAND);
  }

  /** Returns the likeliest range of each kind, whether or not the three fit together. */
  Ranges guess(GivenRanges given) {
    List<CellMatrix> allowed = matrices(given).stream().map(Candidate::matrix).toList();
    List<CellMatrix> likeliest =
        Ranking.preferring(
            Ranking.preferring(allowed, matrix -> !matrix.isLine()),
            matrix -> matrix.captions().texts().stream().anyMatch(Label::namesRates));
    Optional<CellRange> costs =
        lists().stream()
            .filter(list -> given.allowsCostsOn(list.grid()))
            .map(RouteList::range)
            .findFirst()
            .or(() -> likeliest.stream().map(CellMatrix::range).findFirst());
    return Ranges.of(costs, likeliest(Label.SUPPLY), likeliest(Label.DEMAND));
  }

  private Optional<CellRange> likeliest(Label margin) {
    return Ranking.preferring(margin(margin).labelled(), line -> line.line().size() > 1).stream()
        .max(Comparator.comparing(QuantityLine::certainty))
        .map(QuantityLine::range);
  }
}
