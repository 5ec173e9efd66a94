package org.trapeze.ui.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.problem.Objective;

/**
 * The routes as a table, with names first, and supplies and demands last. A depot is a row after
 * the sources, and a column before the destinations.
 *
 * @param kind what the routes' cells hold
 */
record TableLayout(Draft draft, Field.Kind kind) implements SheetLayout {
  /** Returns whether every route has a cell here, in a table that is not too large. */
  static boolean canShow(Draft draft) {
    Places places = draft.places();
    RouteEnds routes = draft.routes();
    return draft.isTable()
        || (cells(places) <= GridLimits.MOST_ROUTES
            && IntStream.range(0, routes.size())
                .allMatch(
                    r ->
                        places.role(routes.from(r)) != Places.Role.DESTINATION
                            && places.role(routes.to(r)) != Places.Role.SOURCE));
  }

  static long cells(Places places) {
    return (long) places.first(Places.Role.DESTINATION) * (places.size() - places.sources().size());
  }

  private Places places() {
    return draft.places();
  }

  private int columnOf(int place) {
    return place - places().sources().size() + 1;
  }

  private int placeOfColumn(int column) {
    return column + places().sources().size() - 1;
  }

  @Override
  public CellPosition last() {
    return new CellPosition(places().first(Places.Role.DESTINATION) + 1, columnOf(places().size()));
  }

  private boolean isPlace(Axis axis, CellPosition cell) {
    return axis.line(cell) > 0 && axis.line(cell) < axis.line(last());
  }

  /** Returns the place in whose name, supply or demand a cell lies. */
  private OptionalInt owner(CellPosition cell) {
    boolean row = isPlace(Axis.SOURCES, cell);
    return row == isPlace(Axis.DESTINATIONS, cell)
        ? OptionalInt.empty()
        : OptionalInt.of(row ? cell.row() - 1 : placeOfColumn(cell.column()));
  }

  @Override
  public EditorSheet.Role role(CellPosition cell) {
    OptionalInt owner = owner(cell);
    if (owner.isEmpty()) {
      boolean route = isPlace(Axis.SOURCES, cell) && cell.row() - 1 != placeOfColumn(cell.column());
      return route ? EditorSheet.Role.ROUTE : EditorSheet.Role.LABEL;
    }
    if (cell.row() == 0 || cell.column() == 0) {
      return EditorSheet.Role.NAME;
    }
    return places().role(owner.getAsInt()) == Places.Role.DEPOT
        ? EditorSheet.Role.LABEL
        : EditorSheet.Role.QUANTITY;
  }

  @Override
  public Optional<Field> field(CellPosition cell) {
    return switch (role(cell)) {
      case ROUTE -> Optional.of(places().route(kind, cell.row() - 1, placeOfColumn(cell.column())));
      case QUANTITY -> Optional.of(places().quantity(owner(cell).orElseThrow()));
      default -> Optional.empty();
    };
  }

  @Override
  public List<Field> limits(CellPosition cell) {
    if (role(cell) == EditorSheet.Role.ROUTE) {
      Field route = field(cell).orElseThrow();
      return List.of(route.as(Field.Kind.CAPACITY), route.as(Field.Kind.MINIMUM));
    }
    int place = owner(cell).orElse(0);
    return switch (places().role(place)) {
      case SOURCE -> List.of();
      case DEPOT -> List.of(places().quantity(place));
      case DESTINATION -> List.of(Field.penalty(places().index(place)));
    };
  }

  @Override
  public Optional<CellPosition> cell(Field field) {
    int row = field.source() + 1;
    int column = columnOf(places().end(field));
    return switch (field.kind()) {
      case COST, DENOMINATOR ->
          Optional.of(new CellPosition(row, column)).filter(cell -> field.kind() == kind);
      case CAPACITY, MINIMUM -> Optional.of(new CellPosition(row, column));
      case SUPPLY -> Optional.of(new CellPosition(row, last().column()));
      case DEPOT_CAPACITY ->
          Optional.of(new CellPosition(places().sources().size() + row, last().column()));
      case DEMAND, PENALTY -> Optional.of(new CellPosition(last().row(), column));
      case FIXED_COST, FIXED_DENOMINATOR -> Optional.empty();
    };
  }

  @Override
  public OptionalInt named(CellPosition cell) {
    return cell.row() == 0 || cell.column() == 0 ? owner(cell) : OptionalInt.empty();
  }

  @Override
  public Optional<CellPosition> nameOf(int place) {
    return Optional.of(
        places().role(place) == Places.Role.DESTINATION
            ? new CellPosition(0, columnOf(place))
            : new CellPosition(place + 1, 0));
  }

  @Override
  public String label(CellPosition cell) {
    if (owner(cell).isPresent()) {
      return "depot";
    }
    if (cell.row() > 0) {
      return cell.column() == 0 ? "Demand" : "";
    }
    if (cell.column() > 0) {
      return "Supply";
    }
    return draft.objective() == Objective.PROFIT ? "Profit" : "";
  }

  /** A whole row touches every column, but does not select their places. */
  @Override
  public IntStream placesIn(Selection selection) {
    return IntStream.concat(
            lines(Axis.SOURCES, selection).map(row -> row - 1),
            lines(Axis.DESTINATIONS, selection).map(this::placeOfColumn))
        .distinct()
        .sorted();
  }

  private IntStream lines(Axis axis, Selection selection) {
    int first = axis.line(selection.topLeft());
    int end = axis.line(selection.bottomRight());
    int margin = axis.line(last());
    return first == 0 && end == margin
        ? IntStream.empty()
        : IntStream.rangeClosed(Math.max(1, first), Math.min(end, margin - 1));
  }
}
