package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import org.trapeze.io.table.CellLine.NameLine;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Label;

/**
 * A line of numbers that may be the supplies or the demands.
 *
 * @param line its cells
 * @param label which of the two its label says, if it has one
 * @param certainty how sure that is
 * @param alongMatrix whether it runs along a matrix, or along the totals of one
 * @param names the lines that could name its cells, nearest first
 * @param head its label as it is written, or empty text
 */
record QuantityLine(
    CellLine line,
    Optional<Label> label,
    Certainty certainty,
    boolean alongMatrix,
    List<NameLine> names,
    String head) {
  /** How sure it is that a line holds quantities, from the least to the most. */
  enum Certainty {
    /** Only the line's place or its names speak for it. */
    WEAK,
    /** The label has the word among others, or speaks of a total. */
    LOOSE,
    /** The label is the word and no more, or the user pointed at the line. */
    STRICT
  }

  /**
   * The lines that may be the supplies, or those that may be the demands.
   *
   * @param given whether the user pointed at them, so that no others count
   */
  record Candidates(Label label, List<QuantityLine> lines, boolean given) {
    /** Returns whether some line is long enough for a side of the matrix, and not far too long. */
    boolean mayFit(CellMatrix matrix) {
      int m = matrix.rows().size();
      int n = matrix.columns().size();
      return lines.stream()
          .mapToInt(some -> some.line.size())
          .anyMatch(size -> size >= Math.min(m, n) && size <= m + n + 1);
    }

    List<QuantityLine> labelled() {
      return lines.stream().filter(line -> line.label.isPresent()).toList();
    }
  }

  /** Takes a line, and looks for its names. */
  static QuantityLine of(
      CellLine line, Optional<Label> label, Certainty certainty, boolean alongMatrix, String head) {
    return new QuantityLine(line, label, certainty, alongMatrix, line.names(other -> false), head);
  }

  /** Takes a line for what the user says that it holds. */
  static QuantityLine given(CellLine line, Label label, boolean alongMatrix) {
    return of(line, Optional.of(label), Certainty.STRICT, alongMatrix, "");
  }

  /** Takes a labelled line whose names are known to stand in these parallel lines. */
  static QuantityLine named(
      CellLine line, String head, boolean alongMatrix, List<Integer> nameLines) {
    List<NameLine> names =
        nameLines.stream()
            .map(index -> new NameLine(line.shiftedTo(index).texts(), true, false))
            .toList();
    return new QuantityLine(line, Label.quantity(head), Certainty.STRICT, alongMatrix, names, head);
  }

  CellRange range() {
    return line.range();
  }

  boolean is(Label what) {
    return label.equals(Optional.of(what));
  }

  /** Returns the words right beside the line, or none. */
  List<String> ownNames() {
    return names.stream()
        .filter(n -> n.adjacent() && !n.numeric())
        .findFirst()
        .map(NameLine::texts)
        .orElse(List.of());
  }
}
