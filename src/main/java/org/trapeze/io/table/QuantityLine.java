package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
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
    List<Names> names,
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

  /** Takes a line, and finds its names. */
  static QuantityLine of(
      CellLine line, Optional<Label> label, Certainty certainty, boolean alongMatrix) {
    return new QuantityLine(
        line, label, certainty, alongMatrix, Names.beside(line, other -> false), "");
  }

  QuantityLine headed(String text) {
    return new QuantityLine(line, label, certainty, alongMatrix, names, text);
  }

  /** Returns whether the line could be this margin. */
  boolean mayBe(Label margin) {
    return label.isEmpty() || label.get() == margin;
  }

  /** Returns the words right beside the line, or none. */
  List<String> ownNames() {
    return names.stream()
        .filter(n -> n.adjacent() && !n.numeric())
        .findFirst()
        .map(Names::texts)
        .orElse(List.of());
  }
}
