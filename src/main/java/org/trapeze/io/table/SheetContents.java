package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/** All that some sheets hold: matrices, lines of quantities, frames and lists of routes. */
final class SheetContents {
  /** A file with more is no model of one problem, and pairing them all would take too long. */
  private static final int MOST_MATRICES = 100;

  private static final int MOST_LINES = 400;

  /**
   * A matrix that may be the costs.
   *
   * @param block the block that it is part of
   */
  record Candidate(CellMatrix matrix, Block block) {}

  private final List<Grid> sheets;
  private final List<Candidate> matrices = new ArrayList<>();
  private final List<QuantityLine> quantities = new ArrayList<>();
  private final List<RouteList> lists = new ArrayList<>();
  private final List<HeadedBlock> frames = new ArrayList<>();
  private @Nullable List<Leg> legs;

  SheetContents(List<Grid> sheets) {
    this.sheets = sheets;
    for (Grid sheet : sheets) {
      List<RouteList> found = RouteListFinder.listsOn(sheet);
      List<HeadedBlock> framed =
          HeadedBlock.allOf(sheet, found.stream().map(RouteList::namesRange).toList());
      // Inside a list, a place may be called Supply or From without heading anything.
      List<CellRange> listed =
          new ArrayList<>(
              framed.stream().filter(HeadedBlock::statesRoles).map(HeadedBlock::range).toList());
      for (RouteList list : found) {
        CellRange names = list.namesRange();
        if (listed.stream()
            .noneMatch(other -> other.top() < names.top() && other.overlaps(names))) {
          lists.add(list);
          listed.add(names);
        }
      }
      framed.stream()
          .filter(
              frame -> frame.statesRoles() || listed.stream().noneMatch(frame.range()::overlaps))
          .forEach(frames::add);
      for (Block block : Block.allOf(sheet)) {
        block.matrices().stream()
            .filter(matrix -> size(matrix) > 1)
            .forEach(matrix -> matrices.add(new Candidate(matrix, block)));
        if (quantities.size() < MOST_LINES) {
          block.quantities().stream()
              .filter(line -> listed.stream().noneMatch(line.line().range()::overlaps))
              .forEach(quantities::add);
        }
      }
    }
    matrices.sort(Comparator.comparingLong(candidate -> -size(candidate.matrix())));
    if (matrices.size() > MOST_MATRICES) {
      matrices.subList(MOST_MATRICES, matrices.size()).clear();
    }
  }

  private static long size(CellMatrix matrix) {
    return (long) matrix.rows().size() * matrix.columns().size();
  }

  List<Grid> sheets() {
    return sheets;
  }

  /** Returns the matrices, the largest first. */
  List<Candidate> matrices() {
    return matrices;
  }

  /** Returns the lists of routes that have costs. */
  List<RouteList> lists() {
    return lists.stream()
        .filter(list -> Label.limit(list.head(list.columns().cost())).isEmpty())
        .toList();
  }

  List<HeadedBlock> frames() {
    return frames;
  }

  /**
   * Returns every matrix between named places, and every list with each column of costs or limits.
   */
  List<Leg> legs() {
    if (legs == null) {
      List<Leg> found = new ArrayList<>();
      for (RouteList list : lists) {
        Leg leg = Leg.of(list);
        found.add(leg);
        list.otherColumns()
            .filter(
                column ->
                    Label.limit(list.head(column)).isPresent() && list.column(column).isPresent())
            .mapToObj(leg::withColumn)
            .forEach(found::add);
      }
      List<Leg> named =
          Stream.concat(
                  frames.stream().flatMap(frame -> frame.matrix().stream()),
                  matrices.stream()
                      .filter(
                          some ->
                              !some.matrix().isLine()
                                  && some.block().matrices().get(0).equals(some.matrix())
                                  && lists.stream()
                                      .noneMatch(
                                          list -> list.holds(some.matrix().edge(Direction.COLUMN)))
                                  && frames.stream()
                                      .noneMatch(
                                          frame ->
                                              frame.statesRoles()
                                                  && frame.range().overlaps(some.matrix().range())))
                      .flatMap(some -> Leg.of(some.matrix(), some.block().hasTotals()).stream()))
              .sorted(
                  Comparator.comparingLong(leg -> -(long) leg.starts().size() * leg.ends().size()))
              .toList();
      List<Leg> distinct = new ArrayList<>();
      Stream.concat(found.stream(), named.stream())
          .filter(
              leg ->
                  distinct.size() < MOST_MATRICES
                      && distinct.stream().noneMatch(other -> other.range().overlaps(leg.range())))
          .forEachOrdered(distinct::add);
      distinct.sort(
          Comparator.<Leg>comparingInt(leg -> sheets.indexOf(leg.grid()))
              .thenComparingInt(leg -> leg.range().top())
              .thenComparingInt(leg -> leg.range().left()));
      legs = distinct;
    }
    return legs;
  }

  /** Returns the lines that may be the supplies of a table, or those that may be its demands. */
  QuantityCandidates margin(Label label) {
    return new QuantityCandidates(
        label, quantities.stream().filter(line -> line.mayBe(label)).toList(), false);
  }

  /** Returns the lines that give something for each of some places, outside the lists of routes. */
  List<QuantityLine> listsOfPlaces() {
    List<QuantityLine> framed =
        frames.stream().flatMap(frame -> frame.quantities().stream()).toList();
    Stream<QuantityLine> others =
        quantities.stream()
            .filter(
                line ->
                    lists.stream().noneMatch(list -> list.holds(line.line()))
                        && framed.stream()
                            .noneMatch(
                                own ->
                                    own.line().direction() == line.line().direction()
                                        && own.line().range().overlaps(line.line().range())));
    return Stream.concat(framed.stream(), others).toList();
  }

  /**
   * Returns whether a sheet has supplies, demands and something other than limits between places.
   */
  boolean holdsAProblem(Grid sheet) {
    return legs().stream().anyMatch(leg -> leg.grid().equals(sheet) && leg.limit().isEmpty())
        && Stream.of(Label.SUPPLY, Label.DEMAND)
            .allMatch(
                margin ->
                    quantities.stream()
                        .anyMatch(
                            line ->
                                line.line().grid().equals(sheet)
                                    && line.label().equals(Optional.of(margin))));
  }

  /** Returns the likeliest range of each kind, whether or not the three fit together. */
  Ranges guess(Predicate<Grid> mayHoldCosts) {
    List<CellMatrix> tables =
        Ranking.preferring(
            matrices.stream()
                .map(Candidate::matrix)
                .filter(matrix -> mayHoldCosts.test(matrix.grid()))
                .toList(),
            matrix -> !matrix.isLine());
    List<CellMatrix> likeliest =
        Ranking.preferring(
            tables, matrix -> matrix.captions().stream().anyMatch(Label::namesRates));
    Optional<CellRange> costs =
        Stream.concat(
                lists().stream()
                    .filter(list -> mayHoldCosts.test(list.grid()))
                    .map(RouteList::range),
                likeliest.stream().map(CellMatrix::range))
            .findFirst();
    return Ranges.of(costs, likeliest(Label.SUPPLY), likeliest(Label.DEMAND));
  }

  private Optional<CellRange> likeliest(Label margin) {
    List<QuantityLine> labelled =
        margin(margin).lines().stream().filter(line -> line.label().isPresent()).toList();
    return Ranking.best(
            Ranking.preferring(labelled, line -> line.line().size() > 1),
            Comparator.comparing(QuantityLine::certainty))
        .stream()
        .map(line -> line.line().range())
        .findFirst();
  }
}
