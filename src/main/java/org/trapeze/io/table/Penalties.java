package org.trapeze.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.Leftovers.Piece;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;

/**
 * The prices of unmet demand that go with a table.
 *
 * @param cells those of the destinations that have one, by their indexes
 */
record Penalties(CellRange range, Map<Integer, Cell> cells) {
  /** Takes the only line labelled so. Vogel's method writes penalties too, but along both sides. */
  static Optional<Penalties> among(Stream<Piece> pieces, Layout table) {
    List<Piece> labelled =
        pieces
            .filter(Piece::isLine)
            .filter(piece -> Label.quantity(piece.caption()).equals(Optional.of(Label.PENALTY)))
            .toList();
    if (!table.isTable() || labelled.size() != 1) {
      return Optional.empty();
    }
    CellRange range = labelled.get(0).range();
    return Stream.of(Direction.values())
        .map(CellMatrix.of(labelled.get(0).grid(), range)::edge)
        .filter(line -> line.range().equals(range))
        .flatMap(line -> Stream.concat(besideDemands(line, table).stream(), byName(line, table)))
        .findFirst()
        .map(found -> new Penalties(range, found));
  }

  private static Optional<Map<Integer, Cell>> besideDemands(CellLine line, Layout table) {
    Map<CellRange, Integer> demands = new HashMap<>();
    table.demands().forEach(cell -> demands.put(cell.range(), demands.size()));
    return match(line, k -> demands.get(line.direction().across().step(line.cell(k), -1).range()));
  }

  private static Stream<Map<Integer, Cell>> byName(CellLine line, Layout table) {
    Map<String, Integer> destinations = Names.positions(table.destinations());
    return line.names(other -> false).stream()
        .flatMap(
            names -> match(line, k -> destinations.get(Names.key(names.texts().get(k)))).stream());
  }

  private static Optional<Map<Integer, Cell>> match(
      CellLine line, IntFunction<@Nullable Integer> destination) {
    Map<Integer, Cell> found = new HashMap<>();
    for (int k = 0; k < line.size(); k++) {
      Cell cell = line.cell(k);
      Integer index = destination.apply(k);
      if (!cell.isEmpty()
          && (index == null
              || !found.computeIfAbsent(index, first -> cell).text().equals(cell.text()))) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  Layout addTo(Layout table) {
    return table
        .with(
            Field.Kind.PENALTY,
            field -> Optional.ofNullable(cells.get(field.destination())),
            table.ranges())
        .withRemarks(List.of(range.describe(table.grid()) + " holds the prices of unmet demand"));
  }
}
