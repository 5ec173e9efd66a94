package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.Leftovers.Piece;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CellStorage;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Words;

/** Tells the numbers that a model keeps beside its data, and that are no part of the problem. */
final class Explanations {
  private static final Pattern DATE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[./]\\d{1,2}[./]\\d{4}|\\d{1,2}:\\d\\d");
  private static final Set<String> AVERAGES = Set.of("average", "avg");
  private static final Set<String> OPTIMUM = Set.of("objective", "z");

  private final Layout layout;
  private final SolverEvidence solver;
  private final Set<String> places;
  private final List<CellRange> shipments;

  /** Takes the layout, the keys of its names, and the blocks that the search took for shipments. */
  Explanations(
      Layout layout, SolverEvidence solver, Set<String> places, List<CellRange> shipments) {
    this.layout = layout;
    this.solver = solver;
    this.places = places;
    this.shipments = new ArrayList<>(shipments);
    this.shipments.removeIf(layout.ranges()::overlap);
  }

  /** Returns the first matrix of shipments. */
  Optional<CellRange> shipments() {
    return shipments.stream().filter(range -> !range.isLine()).findFirst();
  }

  /** Returns whether the piece is shipments, labels, a copy, or computed from other cells. */
  boolean explains(Piece piece) {
    boolean limit = piece.limit().isPresent();
    if (piece.numbers().findAny().isEmpty() || solver.isOutput(piece.range())) {
      return true;
    }
    Cell first = piece.numbers().findFirst().orElseThrow();
    // The left side of a relation adds up shipments.
    boolean beforeSign =
        piece.isLine()
            && Stream.of(Direction.values())
                .anyMatch(direction -> direction.step(first, 1).kind() == CellKind.SIGN);
    if (beforeSign
        || (piece.numbers().allMatch(cell -> cell.storage().isDerived())
            && (!limit
                || first.storage() == CellStorage.SUM
                || solver.formulas().derives(piece.range(), shipments)))) {
      return true;
    }
    if (piece.leg().isEmpty()
        && piece.isLine()
        && (isLabels(piece, limit)
            || isCopy(piece, layout.supplies())
            || isCopy(piece, layout.demands()))) {
      return true;
    }
    if (!limit && holdsShipments(piece)) {
      shipments.add(piece.range());
      return true;
    }
    return (!limit && isCopy(piece, layout.costs()))
        || (limit
            && piece.leg().filter(leg -> !leg.isMatrix() && repeatsSupplies(leg)).isPresent());
  }

  /** Returns whether a line counts rows, gives the size of the table, or holds names or dates. */
  private boolean isLabels(Piece piece, boolean limit) {
    List<String> texts = piece.numbers().map(Cell::name).toList();
    int start = texts.get(0).equals("0") ? 0 : 1;
    boolean counts =
        texts.size() > 1
            && IntStream.range(0, texts.size())
                .allMatch(k -> texts.get(k).equals(Integer.toString(start + k)));
    Set<String> sizes =
        Stream.of(layout.sources(), layout.destinations())
            .map(names -> Integer.toString(names.size()))
            .collect(Collectors.toSet());
    boolean size =
        texts.size() <= 2
            && piece.range().top() < layout.costRange().top()
            && texts.stream()
                .flatMap(text -> Stream.of(text.split("[ ,;]", -1)))
                .allMatch(sizes::contains);
    boolean headed =
        Label.quantity(piece.caption()).isPresent() || Label.namesRates(piece.caption());
    return !limit
        && !headed
        && (counts
            || size
            || texts.stream()
                .allMatch(
                    text -> places.contains(Names.key(text)) || DATE.matcher(text).matches()));
  }

  private static boolean isCopy(Piece piece, Stream<Cell> used) {
    long count = piece.numbers().count();
    List<Cell> numbers = used.filter(Cell::isNumber).limit(count + 1).toList();
    Function<Stream<Cell>, List<String>> sorted = cells -> cells.map(Cell::text).sorted().toList();
    return numbers.size() == count
        && sorted.apply(piece.numbers()).equals(sorted.apply(numbers.stream()));
  }

  /** A list may give each route the capacity of its source. */
  private boolean repeatsSupplies(Leg leg) {
    Map<String, Integer> sources = Names.positions(layout.sources());
    List<Cell> supplies = layout.supplies().toList();
    boolean[] same = {layout.isTable()};
    leg.forEach(
        false,
        (start, end, cell) -> {
          if (same[0] && !cell.isEmpty()) {
            same[0] = cell.hasTextOf(supplies.get(sources.getOrDefault(Names.key(start), 0)));
          }
        });
    return same[0];
  }

  private boolean holdsShipments(Piece piece) {
    if (shipments.stream().anyMatch(piece.range()::overlaps)) {
      return true;
    }
    String caption = piece.isLine() ? piece.caption() : piece.captions().subject();
    boolean captioned =
        caption.equals(piece.caption())
            && (Label.SHIPMENTS.occursIn(caption)
                || Label.PLAN.is(caption)
                || (!piece.isLine() && Label.PLAN.occursIn(caption)));
    boolean beforeSign =
        piece.grid().cell(piece.range().top(), piece.range().right() + 1).kind() == CellKind.SIGN;
    boolean addedUp =
        piece
            .leg()
            .filter(leg -> (leg.hasTotals() || beforeSign) && leg.liesBetween(places))
            .isPresent();
    return !Label.namesRates(caption)
        && (captioned || addedUp || piece.numbers().noneMatch(RoughValues::isAmount));
  }

  /** Returns whether the piece is captioned as a total or an optimum, or adds up to a margin. */
  boolean isTotal(Piece piece) {
    // A typed matrix of total or average costs may be the very costs that are meant.
    boolean data =
        Words.anyIn(piece.caption(), AVERAGES)
            || (!piece.isLine() && Label.namesRates(piece.caption()));
    if ((Label.TOTAL.occursIn(piece.caption()) && !data) || Words.anyIn(piece.caption(), OPTIMUM)) {
      return true;
    }
    double sum = RoughValues.sum(piece.numbers());
    return piece.isLine()
        && piece.caption().isEmpty()
        && Stream.of(layout.supplies(), layout.demands())
            .anyMatch(cells -> RoughValues.agree(sum, RoughValues.sum(cells)));
  }
}
