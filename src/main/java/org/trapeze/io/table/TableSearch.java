package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.Interpretation.Basis;
import org.trapeze.io.table.Interpretation.Meaning;
import org.trapeze.io.table.QuantityLine.Candidates;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/**
 * Finds the tables in a file: each matrix and each list of routes, with the supplies and demands
 * that fit it. A part that the user has pointed at is the only candidate of its kind.
 */
final class TableSearch {
  private final SheetContents contents;
  private final SolverEvidence solver;
  private final GivenRanges given;
  private final Interpretations found;
  private final Candidates supplies;
  private final Candidates demands;
  private final List<QuantityLine> quantities;

  TableSearch(
      SheetContents contents, SolverEvidence solver, GivenRanges given, Interpretations found) {
    this.contents = contents;
    this.solver = solver;
    this.given = given;
    this.found = found;
    supplies = candidates(Label.SUPPLY);
    demands = candidates(Label.DEMAND);
    quantities = Stream.concat(supplies.lines().stream(), demands.lines().stream()).toList();
  }

  private Candidates candidates(Label margin) {
    return given
        .first(ProblemPart.of(margin))
        .map(range -> range.margin(margin))
        .orElseGet(() -> contents.margin(margin));
  }

  /** Adds an interpretation for each table. */
  void run() {
    Optional<GivenRange> costs = given.first(ProblemPart.COSTS);
    if (costs.isPresent()) {
      withCosts(costs.get()).forEach(layout -> found.addCertain(layout, Basis.LABELS));
      return;
    }
    List<SheetContents.Candidate> matrices =
        contents.matrices(given).stream()
            .map(
                some -> new SheetContents.Candidate(withoutGivenLines(some.matrix()), some.block()))
            .filter(some -> some.matrix().size() > 0)
            .toList();
    List<CellRange> wide =
        matrices.stream()
            .map(SheetContents.Candidate::matrix)
            .filter(matrix -> !matrix.isLine())
            .map(CellMatrix::range)
            .toList();
    List<RouteList> lists =
        contents.lists().stream().filter(list -> given.allowsCostsOn(list.grid())).toList();
    for (SheetContents.Candidate candidate : matrices) {
      CellMatrix matrix = candidate.matrix();
      // Beside a real table, a single line that fits two other numbers does so by chance.
      boolean stray =
          matrix.isLine()
              && wide.stream().noneMatch(matrix.range()::overlaps)
              && (wide.stream().anyMatch(range -> range.isOn(matrix.grid()))
                  || lists.stream().anyMatch(list -> list.grid().equals(matrix.grid())));
      if (!stray && supplies.mayFit(matrix) && demands.mayFit(matrix)) {
        new Pairing(matrix, quantities)
            .layouts(supplies.lines(), demands.lines()).stream()
                .filter(layout -> !isPartOfAList(layout))
                .forEach(layout -> add(layout, candidate.block().hasTotals()));
      }
    }
    for (RouteList list : lists) {
      try {
        RouteListReader reader = new RouteListReader(list);
        reader.refuseRoutesBelow();
        reader.layouts(supplies, demands).forEach(layout -> add(layout, false));
      } catch (FileException e) {
        found.addFault(e);
      }
    }
  }

  /**
   * A list of routes that lacks a column of names may have as many rows as columns of numbers, and
   * then looks like a matrix. But one of its places is called Cost, and both its margins are
   * columns.
   */
  private static boolean isPartOfAList(Layout layout) {
    return layout.ranges().all().filter(range -> range.top() == layout.costRange().top()).count()
            == ProblemPart.OF_EVERY_TABLE.size()
        && layout.names().anyMatch(Label.COST::is);
  }

  private void add(Layout layout, boolean hasTotals) {
    Interpretation table = new Interpretation(layout, Basis.LABELS, meaning(layout, hasTotals));
    if (table.meaning() == Meaning.SHIPMENTS || table.unfilled() == 0 || layout.isMostlyFilled()) {
      found.add(table);
    }
  }

  private Meaning meaning(Layout layout, boolean hasTotals) {
    Meaning captioned = Meaning.of(layout.captions());
    if (captioned == Meaning.LIMITS || solver.isBound(layout.costRange())) {
      return Meaning.LIMITS;
    }
    String subject = layout.captions().subject();
    boolean addsUp = ShipmentBlocks.formAPlan(layout);
    boolean looksLikeAPlan = hasTotals || ShipmentBlocks.areAllAlike(layout);
    boolean likely =
        (addsUp && !Label.COST.is(subject)) || (looksLikeAPlan && !Label.namesRates(subject));
    if (ShipmentBlocks.areDeclared(layout)
        || (likely && !solver.isInObjective(layout.costRange()))) {
      return Meaning.SHIPMENTS;
    }
    return addsUp || looksLikeAPlan || !layout.context().warnings().isEmpty()
        ? Meaning.SECONDARY
        : captioned;
  }

  /** Returns what is left of a matrix without the given quantities, which may be nothing. */
  private CellMatrix withoutGivenLines(CellMatrix matrix) {
    List<Integer> rows = new ArrayList<>(matrix.rows());
    List<Integer> columns = new ArrayList<>(matrix.columns());
    Stream.of(supplies, demands)
        .filter(Candidates::given)
        .flatMap(margin -> margin.lines().stream())
        .map(QuantityLine::line)
        .filter(line -> line.overlaps(matrix))
        .forEach(
            line ->
                (line.direction() == Direction.ROW ? rows : columns).remove((Object) line.index()));
    return new CellMatrix(matrix.grid(), rows, columns);
  }

  private List<Layout> withCosts(GivenRange range) {
    CellMatrix costs = range.matrix();
    Optional<RouteList> list = RouteListFinder.at(costs, contents.lists());
    if (list.isPresent()) {
      return new RouteListReader(list.get()).layouts(supplies, demands);
    }
    List<GivenRange> margins = given.ofTable().skip(1).filter(some -> !some.isFile()).toList();
    for (GivenRange other : margins) {
      if (other.sheet().equals(costs.grid()) && other.matrix().range().overlaps(costs.range())) {
        throw new FileException(other.name() + " overlaps " + range.name());
      }
    }
    Pairing pairing = new Pairing(costs, quantities);
    List<Layout> layouts = pairing.layouts(supplies.lines(), demands.lines());
    if (layouts.isEmpty() && margins.size() == 2) {
      layouts = pairing.inOrder(supplies.lines().get(0), demands.lines().get(0)).stream().toList();
    }
    if (layouts.isEmpty()) {
      throw new FileException(
          "%s has %s and %s, but %s, and %s; give --costs, --supplies and --demands that fit in size and names"
              .formatted(
                  range.name(),
                  Sentence.count(costs.rows().size(), "row"),
                  Sentence.count(costs.columns().size(), "column"),
                  describe(supplies),
                  describe(demands)));
    }
    return layouts;
  }

  private String describe(Candidates margin) {
    Optional<GivenRange> range = given.first(ProblemPart.of(margin.label()));
    if (range.isEmpty()) {
      return "the " + margin.label().plural() + " were not pointed at";
    }
    QuantityLine line = margin.lines().get(0);
    List<String> names = range.get().isFile() ? line.ownNames() : List.of();
    return range.get().name()
        + " has "
        + Sentence.count(line.line().size(), "number")
        + (names.isEmpty() ? "" : " for " + Excerpt.of(String.join(", ", names)));
  }
}
