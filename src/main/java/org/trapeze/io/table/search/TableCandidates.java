package org.trapeze.io.table.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/** All that the sheets of a file hold: matrices, lines of quantities and lists of routes. */
final class TableCandidates {
  /** A file with more is no model of one problem, and pairing them all would take too long. */
  private static final int MOST_MATRICES = 100;

  private static final int MOST_LINES = 400;

  /**
   * A matrix that may be the costs.
   *
   * @param block the block that it is part of
   */
  record Candidate(CellMatrix matrix, Block block) {}

  private final List<Candidate> matrices = new ArrayList<>();
  private final List<Quantities> quantities = new ArrayList<>();
  private final boolean oneSheet;
  private final List<RouteList> lists = new ArrayList<>();

  /** Surveys the sheets, of which only some may hold the costs. */
  TableCandidates(List<Grid> sheets, Predicate<Grid> mayHoldCosts) {
    oneSheet = sheets.size() == 1;
    for (Grid sheet : sheets) {
      boolean costs = mayHoldCosts.test(sheet);
      lists.addAll(costs ? RouteListFinder.listsOn(sheet) : List.of());
      for (Block block : Block.allOf(sheet)) {
        block.matrices().stream()
            .filter(matrix -> costs && size(matrix) > 1)
            .forEach(matrix -> matrices.add(new Candidate(matrix, block)));
        if (quantities.size() < MOST_LINES) {
          quantities.addAll(block.quantities());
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

  /** Returns the matrices, the largest first. */
  List<Candidate> matrices() {
    return matrices;
  }

  boolean hasOneSheet() {
    return oneSheet;
  }

  List<RouteList> lists() {
    return lists;
  }

  /** Returns the lines that may be the supplies, or those that may be the demands. */
  List<Quantities> lines(Label margin) {
    return quantities.stream().filter(line -> line.mayBe(margin)).toList();
  }

  QuantityCandidates margin(Label label) {
    return new QuantityCandidates(label, lines(label), false);
  }

  /** Returns the likeliest range of each kind, whether or not the three fit together. */
  Ranges guess() {
    List<CellMatrix> tables =
        Ranking.preferring(
            matrices.stream().map(Candidate::matrix).toList(), matrix -> !matrix.isLine());
    List<CellMatrix> likeliest =
        Ranking.preferring(
            tables, matrix -> matrix.captions().stream().anyMatch(Label::namesRates));
    Optional<CellRange> costs =
        Stream.concat(
                lists.stream().map(RouteList::range), likeliest.stream().map(CellMatrix::range))
            .findFirst();
    return new Ranges(costs, likeliest(Label.SUPPLY), likeliest(Label.DEMAND));
  }

  private Optional<CellRange> likeliest(Label margin) {
    List<Quantities> labelled =
        lines(margin).stream().filter(line -> line.label().isPresent()).toList();
    return Ranking.best(
            Ranking.preferring(labelled, line -> line.line().size() > 1),
            Comparator.comparing(Quantities::certainty))
        .stream()
        .map(line -> line.line().range())
        .findFirst();
  }
}
