package org.trapeze.io.table;

import java.util.List;
import org.trapeze.io.table.grid.Label;

/**
 * The candidates for the supplies, or those for the demands.
 *
 * @param label which of the two
 * @param lines the lines that may hold them
 * @param given whether the user pointed at them, so that no others count
 */
record QuantityCandidates(Label label, List<QuantityLine> lines, boolean given) {
  /** Returns whether some line is long enough for a side of the matrix, and not far too long. */
  boolean mayFit(CellMatrix matrix) {
    int rows = matrix.rows().size();
    int columns = matrix.columns().size();
    return lines.stream()
        .map(QuantityLine::line)
        .anyMatch(
            line -> line.size() >= Math.min(rows, columns) && line.size() <= rows + columns + 1);
  }
}
