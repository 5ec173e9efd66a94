package org.trapeze.io.table;

import java.util.List;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;

/**
 * One way to read a file, with all that speaks for it.
 *
 * @param basis what tells its parts from each other
 * @param standing what its caption and its numbers say of its costs
 * @param weight among readings without labels, how well its totals and its empty lines fit
 * @param unfilled how many of its cells do not even look like numbers
 */
record Interpretation(Layout layout, Basis basis, Standing standing, int weight, long unfilled) {
  /**
   * What tells the parts of a reading from each other, from the weakest evidence to the strongest.
   */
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

  /** From the least to the most likely to be the costs. */
  enum Standing {
    SHIPMENTS,
    LIMITS,
    /** Other costs, as "Total cost" or "Fixed cost" are, or perhaps shipments. */
    SECONDARY,
    UNCAPTIONED,
    /** A standard table under a title such as "Shipping plan". */
    TITLED,
    COSTS;

    static Standing of(Grid grid, List<String> captions) {
      String caption = Captions.telling(grid, captions);
      if (Captions.limit(grid, captions).isPresent()) {
        return LIMITS;
      }
      if (Label.namesRates(caption)) {
        return Label.SECONDARY.occursIn(caption) ? SECONDARY : COSTS;
      }
      return caption.isEmpty() && !Label.SECONDARY.is(Captions.own(captions))
          ? UNCAPTIONED
          : SECONDARY;
    }
  }

  static Interpretation of(Layout layout, Basis basis, Standing standing) {
    return new Interpretation(layout, basis, standing, 0, layout.unfilled());
  }

  Interpretation with(int otherWeight) {
    return new Interpretation(layout, basis, standing, otherWeight, unfilled);
  }

  /** A network with a bad cell is still what its file means, and no part of it will do instead. */
  boolean isSound() {
    return unfilled == 0 || !layout.isTable();
  }

  /** Counts the numbers that it uses. */
  long size() {
    return layout.allCells().filter(Cell::isValue).count();
  }
}
