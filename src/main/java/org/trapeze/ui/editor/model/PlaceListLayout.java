package org.trapeze.ui.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;

/** A network's places, one a row. Each has only those numbers that its role allows. */
record PlaceListLayout(Places places) implements SheetLayout {
  private static final List<String> HEADINGS =
      List.of("Place", "Kind", "Supply", "Capacity", "Demand", "Penalty");
  private static final int FIRST_NUMBER = 2;
  private static final List<Field.Kind> KINDS =
      List.of(Field.Kind.SUPPLY, Field.Kind.DEPOT_CAPACITY, Field.Kind.DEMAND, Field.Kind.PENALTY);

  @Override
  public CellPosition last() {
    return new CellPosition(places.size(), HEADINGS.size() - 1);
  }

  @Override
  public EditorSheet.Role role(CellPosition cell) {
    return field(cell)
        .map(
            field -> field.kind().isOptional() ? EditorSheet.Role.LIMIT : EditorSheet.Role.QUANTITY)
        .orElse(named(cell).isPresent() ? EditorSheet.Role.NAME : EditorSheet.Role.LABEL);
  }

  @Override
  public Optional<Field> field(CellPosition cell) {
    if (cell.row() == 0 || cell.column() < FIRST_NUMBER) {
      return Optional.empty();
    }
    Field quantity = places.quantity(cell.row() - 1);
    Field.Kind kind = KINDS.get(cell.column() - FIRST_NUMBER);
    boolean penalty = kind == Field.Kind.PENALTY && quantity.kind() == Field.Kind.DEMAND;
    return kind == quantity.kind() || penalty ? Optional.of(quantity.as(kind)) : Optional.empty();
  }

  @Override
  public Optional<CellPosition> cell(Field field) {
    int column = KINDS.indexOf(field.kind());
    int place =
        switch (field.kind()) {
          case SUPPLY -> field.source();
          case DEPOT_CAPACITY -> places.first(Places.Role.DEPOT) + field.source();
          default -> places.end(field);
        };
    return column < 0
        ? Optional.empty()
        : Optional.of(new CellPosition(place + 1, FIRST_NUMBER + column));
  }

  @Override
  public OptionalInt named(CellPosition cell) {
    return cell.row() > 0 && cell.column() == 0
        ? OptionalInt.of(cell.row() - 1)
        : OptionalInt.empty();
  }

  @Override
  public Optional<CellPosition> nameOf(int place) {
    return Optional.of(new CellPosition(place + 1, 0));
  }

  @Override
  public String label(CellPosition cell) {
    if (cell.row() == 0) {
      return HEADINGS.get(cell.column());
    }
    return cell.column() == 1 ? places.role(cell.row() - 1).noun() : "";
  }

  @Override
  public IntStream placesIn(Selection selection) {
    return IntStream.range(
        Math.max(0, selection.topLeft().row() - 1), selection.bottomRight().row());
  }
}
