package org.trapeze.io.table;

import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Label;

/**
 * One way to understand a file, with all that speaks for it.
 *
 * @param basis what tells its parts from each other
 * @param meaning what its captions and its numbers say of the block that it takes for the costs
 * @param weight among interpretations without labels, how well its totals and empty lines fit
 * @param unfilled how many of its cells do not even look like numbers
 */
record Interpretation(Layout layout, Basis basis, Meaning meaning, int weight, long unfilled) {
  /** What tells the parts from each other, from the weakest evidence to the strongest. */
  enum Basis {
    /** Only the lengths of the lines, or their places on the sheet. */
    SHAPE,
    /** The names of places, where those make no table. */
    NAMES,
    /** Labels on the supplies and the demands. */
    LABELS,
    /** Such labels, and a place that passes goods on, which a table would not let it do. */
    DEPOT,
    /** The standard layout with both its labels, and no sign that it holds anything but costs. */
    STANDARD,
    /** Several legs that join, or a list that states the role of each place. */
    LEGS
  }

  /** What a block of numbers seems to hold, from the least to the most likely to be the costs. */
  enum Meaning {
    SHIPMENTS,
    LIMITS,
    /** Other costs, as "Total cost" or "Fixed cost" are, or perhaps shipments. */
    SECONDARY,
    UNCAPTIONED,
    /** A standard table under a title such as "Shipping plan". */
    TITLED,
    COSTS;

    static Meaning of(Captions captions) {
      String subject = captions.subject();
      if (captions.limit().isPresent()) {
        return LIMITS;
      }
      if (Label.namesRates(subject)) {
        return Label.SECONDARY.occursIn(subject) ? SECONDARY : COSTS;
      }
      return subject.isEmpty() && !Label.SECONDARY.is(captions.own()) ? UNCAPTIONED : SECONDARY;
    }
  }

  Interpretation(Layout layout, Basis basis, Meaning meaning) {
    this(layout, basis, meaning, 0, layout.unfilled());
  }

  /** Takes a layout for which only the shape of its numbers speaks. */
  static Interpretation byShape(Layout layout, int weight) {
    return new Interpretation(layout, Basis.SHAPE, Meaning.UNCAPTIONED, weight, layout.unfilled());
  }

  CellRange costs() {
    return layout.costRange();
  }

  /**
   * Returns whether every cell holds a number. A network counts as sound even with a bad cell, or
   * else one of its legs would be read as a table in its place.
   */
  boolean isSound() {
    return unfilled == 0 || !layout.isTable();
  }

  /** Counts the numbers that it uses. */
  long size() {
    return layout.allCells().filter(Cell::isValue).count();
  }
}
