package org.trapeze.ui.editor.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.problem.Objective;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;
import org.trapeze.wording.Terms;

/** A draft laid out as the grid shows it, in the wanted view or else in one that can show it. */
public record EditorSheet(Draft draft, Layer layer) {
  /** Up to this many cells, a network is easier to take in as a table, however sparse it is. */
  private static final int SMALL_TABLE = 1000;

  /** What a cell is for. */
  public enum Role {
    LABEL,
    NAME,
    /** The name of the place at which a listed route starts or ends. */
    END,
    ROUTE,
    QUANTITY,
    /** A capacity, a minimum or a penalty, which may stay blank. */
    LIMIT
  }

  public EditorSheet {
    if (layer.isList() ? draft.isTable() : draft.objective() != Objective.RATIO) {
      layer = Layer.COSTS;
    }
    if (!layer.isList() && !TableLayout.canShow(draft)) {
      layer = Layer.ROUTES;
    }
  }

  /** Returns a draft as it is first shown: as a table, unless it is a large and sparse network. */
  public static EditorSheet of(Draft draft) {
    long cells = TableLayout.cells(draft.places());
    return new EditorSheet(
        draft,
        cells > SMALL_TABLE && cells > 2L * draft.routes().size() ? Layer.ROUTES : Layer.COSTS);
  }

  private SheetLayout layout() {
    return switch (layer) {
      case COSTS -> new TableLayout(draft, Field.Kind.COST);
      case DENOMINATORS -> new TableLayout(draft, Field.Kind.DENOMINATOR);
      case ROUTES -> new RouteListLayout(draft);
      case PLACES -> new PlaceListLayout(draft.places());
    };
  }

  /** Returns how many sources or destinations there are. */
  public int count(Axis axis) {
    return (axis == Axis.SOURCES ? draft.sources() : draft.destinations()).size();
  }

  /** Returns the bottom right corner. In a table, the demand row meets the supply column there. */
  public CellPosition last() {
    return layout().last();
  }

  public Selection all() {
    return new Selection(new CellPosition(0, 0), last());
  }

  /** Returns the cells but for the headings. */
  public Selection numbers() {
    return new Selection(CellPosition.FIRST_ROUTE, last());
  }

  /** Returns the axes along which the cell is last: in the demand row, or the supply column. */
  public Set<Axis> edgesAt(CellPosition cell) {
    return Arrays.stream(Axis.values())
        .filter(axis -> !layer.isList() && axis.line(cell) == axis.line(last()))
        .collect(Collectors.toSet());
  }

  /** Returns the cell that is active when the view is first shown. */
  CellPosition firstNumber() {
    return CellPosition.FIRST_ROUTE.plus(0, layer.isList() ? 1 : 0);
  }

  CellPosition clamp(CellPosition cell) {
    return new CellPosition(
        Math.max(0, Math.min(cell.row(), last().row())),
        Math.max(0, Math.min(cell.column(), last().column())));
  }

  public Role role(CellPosition cell) {
    return layout().role(cell);
  }

  /** Returns the number that is typed into a cell. */
  public Optional<Field> field(CellPosition cell) {
    return layout().field(cell);
  }

  /**
   * Returns the capacity, minimum or penalty that belong to a cell, and are typed under the grid.
   */
  public List<Field> limits(CellPosition cell) {
    return layout().limits(cell);
  }

  /** Returns those of a cell's limits that are given, and that it is marked with. */
  public List<Field> marks(CellPosition cell) {
    return limits(cell).stream()
        .filter(field -> !draft.isLeftOut(field) && cell(field).equals(Optional.of(cell)))
        .toList();
  }

  /** Returns a cell's marks in short, such as "≥ 5 ≤ 25". */
  public String note(CellPosition cell) {
    return marks(cell).stream()
        .sorted(Comparator.comparing(Field::kind).reversed())
        .map(
            field ->
                switch (field.kind()) {
                      case MINIMUM -> "≥ ";
                      case PENALTY -> "penalty ";
                      default -> "≤ ";
                    }
                    + Excerpt.oneLine(draft.text(field)))
        .collect(Collectors.joining("  "));
  }

  /** Returns where a field lies, if it does in this view. The fixed terms lie outside the grid. */
  public Optional<CellPosition> cell(Field field) {
    return layout().cell(field);
  }

  /** Returns where a place can be renamed, if it can in this view. */
  public Optional<CellPosition> nameOf(int place) {
    return layout().nameOf(place);
  }

  /** Returns the selected places of one role, by their indexes among those, in rising order. */
  public int[] placesIn(Selection selection, Places.Role role) {
    Places places = draft.places();
    return layout()
        .placesIn(selection)
        .filter(place -> places.role(place) == role)
        .map(places::index)
        .toArray();
  }

  public String text(CellPosition cell) {
    SheetLayout layout = layout();
    OptionalInt place = layout.named(cell);
    return place.isPresent()
        ? draft.places().name(place.getAsInt())
        : layout.field(cell).map(draft::text).orElseGet(() -> layout.label(cell));
  }

  /** Returns a cell's text as it is drawn. A table's top left corner says what the routes hold. */
  public String shown(CellPosition cell) {
    if (cell.row() > 0 || cell.column() > 0 || layer.isList()) {
      return text(cell);
    }
    return layer == Layer.DENOMINATORS
        ? "Denom."
        : Sentence.capitalised(Terms.rate(draft.objective()));
  }

  /** Returns the cell's place in words, such as "Cost from Niš to Graz". */
  public String describe(CellPosition cell) {
    Places places = draft.places();
    int place = layout().named(cell).orElse(0);
    String words =
        switch (role(cell)) {
          case LABEL -> describeLabel(cell);
          case NAME -> "name of " + places.role(place).noun() + " " + (places.index(place) + 1);
          case END ->
              (cell.column() == 0 ? "start of " : "end of ")
                  + (cell.row() == last().row() ? "a new route" : "route " + cell.row());
          case ROUTE, QUANTITY, LIMIT -> draft.describe(field(cell).orElseThrow());
        };
    return Sentence.capitalised(words);
  }

  private String describeLabel(CellPosition cell) {
    if (!limits(cell).isEmpty()) {
      return "depot " + Excerpt.of(draft.places().depots().get(limits(cell).get(0).source()));
    }
    boolean heading = cell.row() == 0 || cell.column() == 0;
    return heading
        ? (text(cell).isEmpty() ? "corner" : text(cell) + " heading")
        : "nothing is typed here";
  }

  /** Returns whether nothing has been entered: no number, and no name of a place. */
  public boolean isBlank() {
    return draft.isPlainTable()
        && all()
            .cells()
            .allMatch(
                cell ->
                    role(cell) == Role.LABEL
                        || text(cell).matches(role(cell) == Role.NAME ? "[SD]\\d+" : ""));
  }

  /**
   * Returns the draft with new text in these cells. The labels stay as they are.
   *
   * @throws EditRefusedException if a list of routes cannot take a name
   */
  public Draft with(Stream<CellPosition> cells, Function<CellPosition, String> text) {
    return layout().with(draft, cells.toList(), text);
  }
}
