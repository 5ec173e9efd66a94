package org.trapeze.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Direction;

/**
 * Reads a matrix whose quantities stand outside its names, with no labels.
 *
 * <pre>
 *              40     80
 *              Graz   Pécs
 *   70  Niš    8      12
 *   60  Arad   9      5
 * </pre>
 */
final class OuterMargins {
  private OuterMargins() {}

  /** Returns that layout, unless the totals are so far apart that the numbers may be codes. */
  static Optional<Layout> around(CellMatrix costs) {
    List<QuantityLine> margins =
        Stream.of(Direction.COLUMN, Direction.ROW)
            .flatMap(direction -> outside(costs.edge(direction)).stream())
            .toList();
    if (margins.size() < 2) {
      return Optional.empty();
    }
    return new Pairing(costs, margins)
        .inOrder(margins.get(0), margins.get(1))
        .filter(
            layout ->
                layout.isFilled()
                    && layout.imbalance() <= UnlabelledWeights.FAR_APART
                    && !ShipmentBlocks.areDeclared(layout)
                    && !ShipmentBlocks.formAPlan(layout));
  }

  private static Optional<QuantityLine> outside(CellLine edge) {
    CellLine names = edge.shiftedTo(edge.index() - 1);
    CellLine numbers = edge.shiftedTo(edge.index() - 2);
    Cell beyond = numbers.direction().across().step(numbers.cell(0), -1);
    return names.cells().allMatch(Cell::isText)
            && numbers.cells().allMatch(Cell::isNumber)
            && !beyond.isValue()
        ? Optional.of(
            new QuantityLine(
                numbers, Optional.empty(), QuantityLine.Certainty.WEAK, true, List.of(), ""))
        : Optional.empty();
  }
}
