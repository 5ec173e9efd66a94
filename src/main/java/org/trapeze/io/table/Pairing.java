package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;

/** Pairs one matrix with the lines that fit it best as its supplies and its demands. */
final class Pairing {
  /** More ties than a refusal could name. */
  private static final int MOST_TIES = 4;

  private static final int LONGEST_GAP = 3;

  private final CellMatrix costs;
  private final QuantityMatch.Side rows;
  private final QuantityMatch.Side columns;

  /**
   * Takes the matrix.
   *
   * @param taken the lines of quantities, which cannot also be its names
   */
  Pairing(CellMatrix costs, List<QuantityLine> taken) {
    this.costs = costs;
    Predicate<CellLine> isData =
        line ->
            taken.stream()
                .map(QuantityLine::line)
                .anyMatch(some -> some.index() == line.index() && some.overlaps(line));
    rows = QuantityMatch.Side.of(costs, Direction.COLUMN, isData);
    columns = QuantityMatch.Side.of(costs, Direction.ROW, isData);
  }

  /** Returns the best layouts, which are several if lines tie. Sources go in rows if they can. */
  List<Layout> layouts(List<QuantityLine> supplies, List<QuantityLine> demands) {
    List<QuantityMatch> s = best(supplies, rows, columns);
    List<QuantityMatch> d = best(demands, columns, rows);
    List<QuantityMatch> turnedS = best(supplies, columns, rows);
    List<QuantityMatch> turnedD = best(demands, rows, columns);
    boolean transposed = Arrays.compare(evidence(turnedS, turnedD), evidence(s, d)) > 0;
    List<Layout> layouts = new ArrayList<>();
    for (QuantityMatch supply : transposed ? turnedS : s) {
      for (QuantityMatch demand : transposed ? turnedD : d) {
        // One list of all places may give both, in different cells.
        boolean distinct =
            !supply.quantities().line().equals(demand.quantities().line())
                || (supply.byName() && !supply.order().equals(demand.order()));
        if (distinct && !goesOn(supply, demand) && !goesOn(demand, supply)) {
          layouts.add(layout(supply, demand, transposed));
        }
      }
    }
    return layouts;
  }

  /** Returns the layout that takes both lines in their order, if their lengths allow one. */
  Optional<Layout> inOrder(QuantityLine supplies, QuantityLine demands) {
    for (boolean transposed : List.of(false, true)) {
      Optional<QuantityMatch> s = QuantityMatch.inOrder(supplies, transposed ? columns : rows);
      Optional<QuantityMatch> d = QuantityMatch.inOrder(demands, transposed ? rows : columns);
      if (s.isPresent() && d.isPresent()) {
        return Optional.of(layout(s.get(), d.get(), transposed));
      }
    }
    return Optional.empty();
  }

  /** Returns whether a margin and the costs go on past a gap, so that a place would be left out. */
  private boolean goesOn(QuantityMatch margin, QuantityMatch other) {
    CellLine line = margin.quantities().line();
    Direction along = line.direction();
    Cell next = along.step(line.cell(line.size() - 1), 1);
    if (!margin.aligned() || !next.isEmpty()) {
      return false;
    }
    CellLine edge = costs.edge(along);
    for (int k = 0;
        k < LONGEST_GAP
            && next.isEmpty()
            && along.cell(line.grid(), edge.index(), along.across().lineOf(next)).isEmpty();
        k++) {
      next = along.step(next, 1);
    }
    int position = along.across().lineOf(next);
    Cell cost = along.cell(line.grid(), edge.index(), position);
    CellLine otherLine = other.quantities().line();
    boolean otherMargin = otherLine.direction() != along && otherLine.index() == position;
    return next.isNumber()
        && cost.isValue()
        && !otherMargin
        && !Label.TOTAL.occursIn(CellLine.headOf(cost, along.across()));
  }

  /** Adds up what speaks for one orientation. One that lacks a margin has nothing. */
  private int[] evidence(List<QuantityMatch> supplies, List<QuantityMatch> demands) {
    if (supplies.isEmpty() || demands.isEmpty()) {
      return new int[0];
    }
    int[] one = supplies.get(0).evidence(costs);
    int[] other = demands.get(0).evidence(costs);
    return IntStream.range(0, one.length).map(k -> one[k] + other[k]).toArray();
  }

  private List<QuantityMatch> best(
      List<QuantityLine> lines, QuantityMatch.Side side, QuantityMatch.Side other) {
    List<QuantityMatch> matches =
        lines.stream()
            .filter(line -> !line.line().overlaps(costs))
            .flatMap(line -> QuantityMatch.of(line, side, other).stream())
            .filter(QuantityMatch::isSupported)
            .toList();
    return Ranking.best(
            matches, Comparator.comparing(match -> match.evidence(costs), Arrays::compare))
        .stream()
        .limit(MOST_TIES)
        .toList();
  }

  private Layout layout(QuantityMatch supplies, QuantityMatch demands, boolean transposed) {
    QuantityMatch.Side sources = transposed ? columns : rows;
    QuantityMatch.Side destinations = transposed ? rows : columns;
    Function<Field, Cell> cells =
        field ->
            switch (field.kind()) {
              case SUPPLY -> supplies.cell(field.source());
              case DEMAND -> demands.cell(field.destination());
              default ->
                  transposed
                      ? costs.cell(field.destination(), field.source())
                      : costs.cell(field.source(), field.destination());
            };
    List<String> warnings =
        Stream.of(
                supplies.doubt(sources, destinations, Label.SUPPLY),
                demands.doubt(destinations, sources, Label.DEMAND))
            .flatMap(Optional::stream)
            .toList();
    List<String> remarks = transposed ? List.of("the sources are in columns") : List.of();
    return Layout.ofTable(
        costs.grid(),
        supplies.names(sources),
        demands.names(destinations),
        cells.andThen(Optional::of),
        Ranges.of(costs.range(), supplies.range(), demands.range()),
        Layout.Context.inferred(costs.captions(), remarks, warnings));
  }
}
