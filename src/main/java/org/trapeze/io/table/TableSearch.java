package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CornerColumns;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Reads a table of which the user has pointed out some parts, or all three. */
final class TableSearch {

  private final GivenRanges given;
  private final SheetContents candidates;

  private final QuantityCandidates supplies;
  private final QuantityCandidates demands;

  TableSearch(GivenRanges pointers, SheetContents candidates) {
    given = withCornersJoined(pointers);
    this.candidates = candidates;

    supplies =
        given
            .first(ProblemPart.SUPPLIES)
            .map(pointer -> pointer.margin(Label.SUPPLY))
            .orElseGet(() -> candidates.margin(Label.SUPPLY));
    demands =
        given
            .first(ProblemPart.DEMANDS)
            .map(pointer -> pointer.margin(Label.DEMAND))
            .orElseGet(() -> candidates.margin(Label.DEMAND));
  }

  /** Supplies that are a few columns wide have their corners side by side, and so has the rest. */
  private static GivenRanges withCornersJoined(GivenRanges given) {
    List<GivenRange> ranges =
        given.ofTable().filter(pointer -> pointer.range().isPresent()).toList();
    if (ranges.size() < 3 || ranges.get(1).matrix().isLine()) {
      return given;
    }
    int corners = ranges.get(1).matrix().columns().size();
    if (corners > Cell.LARGEST_SPAN
        || ranges.stream().anyMatch(pointer -> pointer.matrix().range().width() % corners != 0)) {
      return given;
    }
    Map<Grid, Grid> joined = new HashMap<>();
    return given.map(
        sheet ->
            joined.computeIfAbsent(
                sheet,
                grid ->
                    CornerColumns.join(
                        grid,
                        ranges.stream()
                            .filter(pointer -> pointer.sheets().contains(grid))
                            .map(pointer -> pointer.matrix().range())
                            .toList(),
                        corners)));
  }

  void addTo(Interpretations readings) {
    Optional<GivenRange> costs = given.first(ProblemPart.COSTS);
    if (costs.isPresent()) {
      withCosts(costs.get())
          .forEach(
              layout ->
                  readings.addGiven(
                      Interpretation.of(
                          layout, Interpretation.Basis.LABELS, Interpretation.Standing.COSTS)));
      return;
    }
    List<SheetContents.Candidate> matrices =
        candidates.matrices().stream()
            .filter(candidate -> given.allowsCostsOn(candidate.matrix().grid()))
            .flatMap(
                candidate ->
                    withoutGivenLines(candidate.matrix())
                        .map(matrix -> new SheetContents.Candidate(matrix, candidate.block()))
                        .stream())
            .toList();
    readings.addPairs(
        matrices,
        candidates.lists().stream().filter(list -> given.allowsCostsOn(list.grid())).toList(),
        supplies,
        demands);
  }

  private Optional<CellMatrix> withoutGivenLines(CellMatrix matrix) {
    List<Integer> rows = new ArrayList<>(matrix.rows());
    List<Integer> columns = new ArrayList<>(matrix.columns());
    Stream.of(supplies, demands)
        .filter(QuantityCandidates::given)
        .flatMap(margin -> margin.lines().stream())
        .map(QuantityLine::line)
        .filter(line -> line.grid().equals(matrix.grid()) && line.range().overlaps(matrix.range()))
        .forEach(
            line ->
                (line.direction() == Direction.ROW ? rows : columns).remove((Object) line.index()));
    return rows.isEmpty() || columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new CellMatrix(matrix.grid(), rows, columns));
  }

  private List<Layout> withCosts(GivenRange pointer) {
    CellMatrix costs = pointer.matrix();
    Optional<RouteList> list = listAt(costs, candidates);
    if (list.isPresent()) {
      return new RouteListReader(list.get()).layouts(supplies, demands);
    }
    for (GivenRange other :
        given.ofTable().skip(1).filter(some -> some.range().isPresent()).toList()) {
      if (other.sheets().contains(costs.grid()) && other.matrix().range().overlaps(costs.range())) {
        throw new FileException(other.name() + " overlaps " + pointer.name());
      }
    }
    Pairing pairing =
        new Pairing(
            costs, Stream.concat(supplies.lines().stream(), demands.lines().stream()).toList());
    List<Layout> layouts = pairing.layouts(supplies.lines(), demands.lines());
    if (layouts.isEmpty()
        && given.ofTable().filter(some -> some.range().isPresent()).count() == 3) {
      layouts = pairing.inOrder(supplies.lines().get(0), demands.lines().get(0)).stream().toList();
    }
    if (layouts.isEmpty()) {
      throw misfit(pointer, costs);
    }
    return layouts;
  }

  /** The range may be a list's column of costs, with or without the names before it. */
  static Optional<RouteList> listAt(CellMatrix costs, SheetContents candidates) {
    int last = costs.columns().get(costs.columns().size() - 1);
    int top = costs.rows().get(0);
    int bottom = costs.range().bottom();
    Optional<RouteList> headed =
        candidates.lists().stream()
            .filter(
                list ->
                    list.grid().equals(costs.grid())
                        && list.top() <= top
                        && top <= list.range().bottom())
            .filter(
                list ->
                    costs.columns().size() == 1
                        ? list.columns().heads().stream().anyMatch(head -> head.column() == last)
                        : list.columns().cost() == last && costs.columns().size() <= 3)
            .findFirst()
            .map(
                list ->
                    RouteList.within(
                        list.grid(),
                        new RouteList.Columns(
                            list.columns().source(),
                            list.columns().destination(),
                            last,
                            list.columns().heads()),
                        top,
                        bottom));
    return headed.or(
        () ->
            costs.columns().size() == 1
                ? RouteListFinder.endingAt(costs.cell(0, 0), bottom)
                : Optional.empty());
  }

  private FileException misfit(GivenRange pointer, CellMatrix costs) {
    String size =
        pointer.name()
            + " has "
            + Sentence.count(costs.rows().size(), "row")
            + " and "
            + Sentence.count(costs.columns().size(), "column");
    return new FileException(
        size
            + ", but "
            + describe(given.first(ProblemPart.SUPPLIES), supplies)
            + ", and "
            + describe(given.first(ProblemPart.DEMANDS), demands)
            + "; give --costs, --supplies and --demands that fit in size and names");
  }

  private static String describe(Optional<GivenRange> pointer, QuantityCandidates margin) {
    if (pointer.isEmpty()) {
      return "the " + margin.label().plural() + " were not pointed at";
    }
    QuantityLine line = margin.lines().get(0);
    List<String> names = line.ownNames();
    String listed =
        names.isEmpty() || pointer.get().range().isPresent()
            ? ""
            : " for " + Excerpt.of(String.join(", ", names));
    return pointer.get().name() + " has " + Sentence.count(line.line().size(), "number") + listed;
  }
}
