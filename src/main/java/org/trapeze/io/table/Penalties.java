package org.trapeze.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Direction;
import org.trapeze.io.table.grid.Label;

/**
 * The prices of unmet demand that go with a table.
 *
 * @param cells those of the destinations that have one, by their indexes
 */
record Penalties(CellRange range, Map<Integer, Cell> cells) {
  /** Takes the only line labelled so. Vogel's method writes penalties too, but along both sides. */
  static Optional<Penalties> among(List<Leftovers.Piece> pieces, Layout table) {
    List<Leftovers.Piece> labelled =
        pieces.stream()
            .filter(
                piece ->
                    piece.isLine()
                        && Label.quantity(piece.caption()).equals(Optional.of(Label.PENALTY)))
            .toList();
    if (!table.isTable() || labelled.size() != 1) {
      return Optional.empty();
    }
    Leftovers.Piece piece = labelled.get(0);
    CellMatrix cells = CellMatrix.of(piece.grid(), piece.range());
    return Stream.of(Direction.values())
        .map(cells::edge)
        .filter(line -> line.range().equals(piece.range()))
        .flatMap(line -> Stream.concat(besideDemands(line, table).stream(), byName(line, table)))
        .findFirst()
        .map(found -> new Penalties(piece.range(), found));
  }

  private static Optional<Map<Integer, Cell>> besideDemands(CellLine line, Layout table) {
    Map<CellRange, Integer> demands = new HashMap<>();
    table.demands().forEach(cell -> demands.put(cell.range(), demands.size()));
    return match(line, k -> demands.get(line.direction().across().step(line.cell(k), -1).range()));
  }

  private static Stream<Map<Integer, Cell>> byName(CellLine line, Layout table) {
    Map<String, Integer> destinations = Names.positions(table.destinations());
    return Names.beside(line, other -> false).stream()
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
        .withRemark(Captions.where(range, table.grid()) + " holds the prices of unmet demand");
  }
}
