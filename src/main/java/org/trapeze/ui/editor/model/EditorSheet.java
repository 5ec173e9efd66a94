package org.trapeze.ui.editor.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftEdit;
import org.trapeze.io.draft.Field;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** A draft laid out as the grid shows it: names first, and supplies and demands last. */
public record EditorSheet(Draft draft, Layer layer) {
  /** What a cell is for. */
  public enum Role {
    LABEL,
    NAME,
    ROUTE,
    QUANTITY
  }

  public EditorSheet {
    layer = draft.objective() == Objective.RATIO ? layer : Layer.COSTS;
  }

  public int count(Axis axis) {
    return axis.names(draft).size();
  }

  /** Returns the bottom right corner, where the demand row meets the supply column. */
  public CellPosition last() {
    return new CellPosition(count(Axis.SOURCES) + 1, count(Axis.DESTINATIONS) + 1);
  }

  public Selection all() {
    return new Selection(new CellPosition(0, 0), last());
  }

  /** Returns the cells of the routes, the supplies and the demands. */
  public Selection numbers() {
    return new Selection(CellPosition.FIRST_ROUTE, last());
  }

  /** Returns the axes along which the cell is last: in the demand row, or the supply column. */
  public Set<Axis> edgesAt(CellPosition cell) {
    return Arrays.stream(Axis.values())
        .filter(axis -> axis.line(cell) == axis.line(last()))
        .collect(Collectors.toSet());
  }

  CellPosition clamp(CellPosition cell) {
    return new CellPosition(
        Math.max(0, Math.min(cell.row(), last().row())),
        Math.max(0, Math.min(cell.column(), last().column())));
  }

  public Role role(CellPosition cell) {
    boolean source = cell.row() > 0 && cell.row() < last().row();
    boolean destination = cell.column() > 0 && cell.column() < last().column();
    if (source == destination) {
      return source ? Role.ROUTE : Role.LABEL;
    }
    return cell.row() == 0 || cell.column() == 0 ? Role.NAME : Role.QUANTITY;
  }

  public Optional<Field> field(CellPosition cell) {
    int i = cell.row() - 1;
    int j = cell.column() - 1;
    return switch (role(cell)) {
      case LABEL, NAME -> Optional.empty();
      case ROUTE -> Optional.of(layer == Layer.COSTS ? Field.cost(i, j) : Field.denominator(i, j));
      case QUANTITY -> Optional.of(i < count(Axis.SOURCES) ? Field.supply(i) : Field.demand(j));
    };
  }

  /** Returns where a field lies in its layer. The fixed terms lie outside the grid. */
  Optional<CellPosition> cell(Field field) {
    return switch (field.kind()) {
      case COST, DENOMINATOR ->
          Optional.of(new CellPosition(field.source() + 1, field.destination() + 1));
      case SUPPLY -> Optional.of(new CellPosition(field.source() + 1, last().column()));
      case DEMAND -> Optional.of(new CellPosition(last().row(), field.destination() + 1));
      default -> Optional.empty();
    };
  }

  public String text(CellPosition cell) {
    return switch (role(cell)) {
      case LABEL -> label(cell);
      case NAME -> axisOfName(cell).names(draft).get(indexOfName(cell));
      case ROUTE, QUANTITY -> draft.text(field(cell).orElseThrow());
    };
  }

  /** Returns a cell's text as it is drawn. The top left corner says what the routes hold. */
  public String shown(CellPosition cell) {
    if (cell.row() > 0 || cell.column() > 0) {
      return text(cell);
    }
    return layer == Layer.DENOMINATORS
        ? "Denom."
        : Sentence.capitalised(Terms.rate(draft.objective()));
  }

  private String label(CellPosition corner) {
    if (corner.row() > 0) {
      return corner.column() == 0 ? "Demand" : "";
    }
    if (corner.column() > 0) {
      return "Supply";
    }
    return draft.objective() == Objective.PROFIT ? "Profit" : "";
  }

  /** Returns the cell's place in words, such as "Cost from Niš to Graz". */
  String describe(CellPosition cell) {
    String words =
        switch (role(cell)) {
          case LABEL -> text(cell).isEmpty() ? "corner" : text(cell) + " heading";
          case NAME -> "name of " + axisOfName(cell).noun() + " " + (indexOfName(cell) + 1);
          case ROUTE, QUANTITY -> draft.describe(field(cell).orElseThrow());
        };
    return Sentence.capitalised(words);
  }

  private static Axis axisOfName(CellPosition cell) {
    return cell.column() == 0 ? Axis.SOURCES : Axis.DESTINATIONS;
  }

  private static int indexOfName(CellPosition cell) {
    return axisOfName(cell).line(cell) - 1;
  }

  /** Returns whether nothing has been entered: no number, and no name of a place. */
  public boolean isBlank() {
    return all()
        .cells()
        .allMatch(
            cell ->
                role(cell) == Role.LABEL
                    || text(cell).matches(role(cell) == Role.NAME ? "[SD]\\d+" : ""));
  }

  /** Returns the draft with new text in these cells. The labels stay as they are. */
  public Draft with(Stream<CellPosition> cells, Function<CellPosition, String> text) {
    DraftEdit edit = new DraftEdit(draft);
    cells.forEach(
        cell -> {
          if (role(cell) == Role.NAME) {
            edit.rename(
                draft.places().first(axisOfName(cell).role()) + indexOfName(cell),
                text.apply(cell));
          }
          field(cell).ifPresent(field -> edit.set(field, text.apply(cell)));
        });
    return edit.draft();
  }
}
