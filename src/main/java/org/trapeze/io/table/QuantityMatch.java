package org.trapeze.io.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.table.CellLine.NameLine;
import org.trapeze.io.table.QuantityLine.Certainty;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.wording.Excerpt;

/**
 * How a line of quantities goes with the rows, or with the columns, of a matrix.
 *
 * @param quantities the line
 * @param order for each row or column, its place in the line
 * @param byName whether their names agree
 * @param aligned whether they lie side by side
 * @param parallel whether the line is a margin that runs the same way
 */
record QuantityMatch(
    QuantityLine quantities,
    List<Integer> order,
    boolean byName,
    boolean aligned,
    boolean parallel) {

  /**
   * One side of a matrix.
   *
   * @param edge its first column, for its rows, or its first row
   * @param names the names along it, or none
   * @param keys where each name stands
   */
  record Side(CellLine edge, List<String> names, Map<String, Integer> keys) {
    static Side of(CellMatrix matrix, Direction direction, Predicate<CellLine> isData) {
      List<String> names = matrix.names(direction, isData);
      return new Side(matrix.edge(direction), names, Names.positions(names));
    }

    int size() {
      return edge.size();
    }
  }

  /** Matches by name where both have names, and else by order. Names that disagree never match. */
  static Optional<QuantityMatch> of(QuantityLine quantities, Side side, Side other) {
    CellLine line = quantities.line();
    if (line.size() < side.size() || line.size() > side.size() + other.size() + 1) {
      return Optional.empty();
    }
    for (NameLine names : quantities.names()) {
      Map<String, Integer> own = Names.positions(names.texts());
      if (side.keys().size() == side.size()
          && own.size() == line.size()
          && own.keySet().containsAll(side.keys().keySet())) {
        // One list may hold the sources and the destinations, or end in their total.
        boolean complete =
            own.keySet().stream()
                .filter(key -> !side.keys().containsKey(key) && !other.keys().containsKey(key))
                .allMatch(Label.TOTAL::is);
        List<Integer> order =
            side.names().stream().map(name -> own.getOrDefault(Names.key(name), 0)).toList();
        return complete ? Optional.of(of(quantities, side, order, true)) : Optional.empty();
      }
      // Supplies in a row under the costs have the destinations' names above them, which are not
      // theirs.
      boolean inherits =
          !names.adjacent()
              && line.grid().equals(other.edge().grid())
              && line.direction() == other.edge().direction()
              && line.positions().get(0).equals(other.edge().positions().get(0));
      boolean shares = !Collections.disjoint(own.keySet(), side.keys().keySet());
      if (!names.numeric()
          && (shares
              ? !agreeInOrder(own, side)
              : !inherits && !Collections.disjoint(own.keySet(), other.keys().keySet()))) {
        return Optional.empty();
      }
      if (shares && !names.numeric()) {
        break;
      }
    }
    return inOrder(quantities, side);
  }

  /** Matches cell by cell, whatever the names say. The line may end in its total. */
  static Optional<QuantityMatch> inOrder(QuantityLine quantities, Side side) {
    CellLine line = quantities.line();
    int size = side.size();
    boolean total =
        line.size() == size + 1
            && size > 1
            && quantities.ownNames().stream()
                .skip(size)
                .allMatch(name -> name.isEmpty() || Label.TOTAL.occursIn(name))
            && RoughValues.agree(
                RoughValues.of(line.cell(size)), RoughValues.sum(line.limitedTo(size).cells()));
    return line.size() == size || total
        ? Optional.of(of(quantities, side, IntStream.range(0, size).boxed().toList(), false))
        : Optional.empty();
  }

  private static QuantityMatch of(
      QuantityLine quantities, Side side, List<Integer> order, boolean byName) {
    CellLine line = quantities.line();
    return new QuantityMatch(
        quantities,
        order,
        byName,
        line.limitedTo(side.size()).isAlignedWith(side.edge()),
        quantities.alongMatrix() && line.direction() == side.edge().direction());
  }

  private static boolean agreeInOrder(Map<String, Integer> own, Side side) {
    return own.keySet().stream()
        .filter(side.keys()::containsKey)
        .allMatch(key -> Objects.equals(own.get(key), side.keys().get(key)));
  }

  Cell cell(int k) {
    return quantities.line().cell(order.get(k));
  }

  CellRange range() {
    CellLine line = quantities.line();
    return line.cell(Collections.min(order))
        .range()
        .union(line.cell(Collections.max(order)).range());
  }

  /** Returns whether more than its length speaks for the line. */
  boolean isSupported() {
    return quantities.certainty() != Certainty.WEAK || byName || aligned || parallel;
  }

  /**
   * Returns what speaks for the match, the weightiest first: the same sheet, the same names, being
   * part of the costs' own block, a plain label, any label, and its direction.
   */
  int[] evidence(CellMatrix costs) {
    CellLine line = quantities.line();
    boolean sameSheet = line.grid().equals(costs.grid());
    boolean attached =
        aligned
            && line.direction()
                .across()
                .before(line.cell(0))
                .takeWhile(cell -> !cell.isText())
                .anyMatch(cell -> costs.range().contains(cell.row(), cell.column()));
    boolean labelled = quantities.certainty() != Certainty.WEAK;
    boolean plain = quantities.certainty() == Certainty.STRICT;
    return Stream.of(sameSheet, byName, attached && labelled, plain, labelled, aligned, parallel)
        .mapToInt(holds -> holds ? 1 : 0)
        .toArray();
  }

  /** Returns the names of the places: the matrix's own, or else those beside this line. */
  List<String> names(Side side) {
    List<String> own = quantities.ownNames();
    return !side.names().isEmpty()
        ? side.names()
        : order.stream().map(k -> own.isEmpty() ? "" : own.get(k)).toList();
  }

  /** Says what the user should know if the line has other names than the matrix. */
  Optional<String> doubt(Side side, Side other, Label margin) {
    // If the line is the margin of another block, its names stand before that block.
    List<String> own =
        quantities.alongMatrix() && quantities.ownNames().isEmpty()
            ? quantities.names().stream()
                .filter(names -> !names.numeric())
                .findFirst()
                .map(NameLine::texts)
                .filter(names -> !Names.meet(names, other.names()))
                .orElse(List.of())
            : quantities.ownNames();
    if (byName || own.isEmpty() || side.names().isEmpty()) {
      return Optional.empty();
    }
    return IntStream.range(0, side.size())
        .filter(k -> !Names.key(own.get(k)).equals(Names.key(side.names().get(k))))
        .mapToObj(
            k -> Excerpt.quoted(own.get(k)) + " is read as " + Excerpt.quoted(side.names().get(k)))
        .findFirst()
        .map(
            ("the "
                    + margin.plural()
                    + " have other names than the costs, and are taken in order: ")
                ::concat);
  }
}
