package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellKind;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Names;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.io.table.grid.Row;
import org.trapeze.io.table.grid.SolverModel;
import org.trapeze.wording.Excerpt;

/** Matches capacities and minimums to the routes of a layout, by their names or by their places. */
final class RouteLimits {
  private static final Pattern NO_LIMIT =
      Pattern.compile(
          "(?i)|[-−]1([.,]0+)?|[-+−]?(inf|infinity|infinite|∞)|m|unlimited|unbounded|no limit|none|na|n/a|nan|null");

  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]+");

  private final Layout layout;
  private final GivenRanges given;
  private final Map<Label, @Nullable Cell[]> cells = new EnumMap<>(Label.class);
  private final Map<Label, List<Leg>> givenLegs = new EnumMap<>(Label.class);

  /** The places by the keys of their names. In a table, one name may stand on both sides. */
  private final Map<String, Integer> senders = new HashMap<>();

  private final Map<String, Integer> receivers = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private Ranges ranges;

  RouteLimits(Layout layout, GivenRanges given) {
    this.layout = layout;
    this.given = given;
    ranges = layout.ranges();
    Places places = layout.places();
    for (int place = 0; place < places.size(); place++) {
      Places.Role role = places.role(place);
      String name = places.name(place);
      String key = Names.key(name.isEmpty() ? role.defaultName(places.index(place)) : name);
      if (!layout.isTable() || role == Places.Role.SOURCE) {
        senders.putIfAbsent(key, place);
      }
      if (!layout.isTable() || role == Places.Role.DESTINATION) {
        receivers.putIfAbsent(key, place);
      }
    }
  }

  /** Returns whether the cell says that there is no such limit. */
  static boolean isNoLimit(Cell cell, Label limit) {
    return NO_LIMIT.matcher(cell.text()).matches()
        || (limit == Label.MINIMUM
            && (cell.isNumber()
                ? !RoughValues.isAmount(cell)
                : DASH.matcher(cell.text()).matches()));
  }

  Ranges ranges() {
    return ranges;
  }

  /** Returns the place of a name among the senders or the receivers, or -1. */
  private int find(Map<String, Integer> side, String name) {
    return side.getOrDefault(keys.computeIfAbsent(name, Names::key), -1);
  }

  /** Returns the route between two names, or -1. */
  private int route(String start, String end) {
    int from = find(senders, start);
    int to = find(receivers, end);
    return from < 0 || to < 0 ? -1 : layout.routes().find(from, to);
  }

  /** Returns whether the leg names any place of the layout. */
  boolean knows(Leg leg) {
    return leg.names().anyMatch(name -> find(senders, name) >= 0 || find(receivers, name) >= 0);
  }

  /** Adds the limits that the user points at. */
  void addGiven(Supplier<SheetContents> contents) {
    for (Label limit : List.of(Label.CAPACITY, Label.MINIMUM)) {
      given.of(ProblemPart.of(limit)).forEach(pointer -> addGiven(limit, pointer, contents.get()));
    }
  }

  private void addGiven(Label limit, GivenRange pointer, SheetContents contents) {
    if (pointer.range().filter(layout.ranges()::haveCostsIn).isPresent()) {
      throw new FileException(pointer.name() + " overlaps the costs");
    }
    Grid sheet = pointer.sheet();
    List<Leg> held = pointer.legs(contents);
    // A file may hold the capacities of the depots, which the network has read already.
    if (pointer.isFile()
        && held.isEmpty()
        && layout.ranges().of(ProblemPart.PLACES).stream().anyMatch(range -> range.isOn(sheet))) {
      return;
    }
    List<Leg> legs =
        held.stream()
            .filter(leg -> knows(leg) && (!pointer.isFile() || leg.limit().orElse(limit) == limit))
            .toList();
    for (Leg leg : Ranking.preferring(legs, some -> some.limit().isPresent())) {
      add(limit, leg);
      givenLegs.computeIfAbsent(limit, any -> new ArrayList<>()).add(leg);
    }
    CellRange whole = new CellRange(sheet.name(), 0, 0, sheet.height() - 1, sheet.width() - 1);
    if (legs.isEmpty() && !addUnnamed(limit, sheet, pointer.range().orElse(whole), true)) {
      throw new FileException(
          pointer.name() + " has neither the names of the routes nor the shape of their costs");
    }
  }

  /** Limits that the user gives replace the file's own, except for those of other routes. */
  boolean areOverruled(Label limit, Optional<Leg> own) {
    List<Leg> legs = givenLegs.getOrDefault(limit, List.of());
    return given.settles(ProblemPart.of(limit))
        && (legs.isEmpty()
            || own.filter(leg -> knows(leg) && legs.stream().noneMatch(leg::rivals)).isEmpty());
  }

  /** Adds the limits of a matrix or a list, and refuses one that belongs to no route. */
  void add(Label limit, Leg leg) {
    if (leg.isMatrix()
        && layout.isTable()
        && !hasTurnedCosts()
        && leg.starts().equals(layout.sources())
        && leg.ends().equals(layout.destinations())) {
      // In the same order, even places that share a name can be told apart.
      CellMatrix matrix = leg.matrix().orElseThrow();
      int n = leg.ends().size();
      IntStream.range(0, layout.routes().size())
          .forEach(route -> put(limit, route, matrix.cell(route / n, route % n)));
    } else {
      leg.forEach(isTurned(leg), (start, end, cell) -> put(limit, start, end, cell));
    }
    ranges = ranges.plus(ProblemPart.of(limit), leg.range());
  }

  /**
   * Adds the matrices that repeat a standard table's names under it, as this program writes them.
   * Their shape alone tells them, so the names may be any text. Returns them with their names.
   */
  List<CellRange> addUnderStandardTable() {
    List<CellRange> added = new ArrayList<>();
    Grid grid = layout.grid();
    CellRange costs = layout.costRange();
    for (Row row :
        layout.isStandard() ? grid.rows(costs.bottom() + 3, grid.height()) : List.<Row>of()) {
      CellRange block = costs.shifted(row.index() + 1 - costs.top(), 0);
      Optional<Label> limit =
          Label.limit(row.text(costs.left() - 1))
              .filter(some -> !given.settles(ProblemPart.of(some)));
      IntPredicate sameHead = column -> row.text(column).equals(grid.text(costs.top() - 1, column));
      IntPredicate sameName =
          r ->
              grid.text(block.top() + r, costs.left() - 1)
                  .equals(grid.text(costs.top() + r, costs.left() - 1));
      if (limit.isPresent()
          && added.stream().noneMatch(range -> range.bottom() >= row.index())
          && IntStream.rangeClosed(costs.left(), costs.right()).allMatch(sameHead)
          && IntStream.range(0, costs.height()).allMatch(sameName)) {
        addUnnamed(limit.get(), grid, block, false);
        added.add(block.union(block.shifted(-1, -1)));
      }
    }
    return added;
  }

  /** A matrix runs the way in which more of its cells are routes, or else as the costs do. */
  private boolean isTurned(Leg leg) {
    if (!leg.isMatrix()) {
      return false;
    }
    long[] more = {0};
    leg.forEach(
        false,
        (row, column, cell) ->
            more[0] += Boolean.compare(route(column, row) >= 0, route(row, column) >= 0));
    return more[0] == 0 ? leg.saysTurned() || hasTurnedCosts() : more[0] > 0;
  }

  /** Returns whether the costs are a matrix in which the routes of one place lie in a column. */
  private boolean hasTurnedCosts() {
    Map<Integer, Cell> firsts = new HashMap<>();
    for (int route = 0; route < layout.routes().size() && layout.costRange().width() > 1; route++) {
      Optional<Cell> cell =
          layout.cost(route).filter(some -> some.range().overlaps(layout.costRange()));
      Cell first =
          cell.isEmpty() ? null : firsts.putIfAbsent(layout.routes().from(route), cell.get());
      if (first != null) {
        return first.column() == cell.orElseThrow().column();
      }
    }
    return false;
  }

  /**
   * Adds limits that have no names: a block with the shape of the only leg that has it, or if that
   * is allowed one number for all routes. Returns whether they fit.
   */
  boolean addUnnamed(Label limit, Grid grid, CellRange block, boolean oneForAll) {
    List<CellRange> legs =
        layout.ranges().legs().stream()
            .filter(leg -> leg.height() == block.height() && leg.width() == block.width())
            .toList();
    if (legs.size() != 1 && !(oneForAll && block.isCell())) {
      return false;
    }
    for (CellRange costs : legs.size() == 1 ? legs : layout.ranges().legs()) {
      addByPlace(limit, costs, grid, block);
    }
    ranges = ranges.plus(ProblemPart.of(limit), block);
    return true;
  }

  /**
   * Adds a constraint by which Solver bounds the shipments, and returns false if it fits no leg.
   */
  boolean addSolverBound(SolverModel.Bound bound, SolverModel model, SolverEvidence solver) {
    Label limit = bound.upper() ? Label.CAPACITY : Label.MINIMUM;
    CellRange shipments =
        model.variables().stream().filter(bound.cells()::overlaps).findFirst().orElse(null);
    if (shipments == null
        || (!bound.upper() && bound.limit().equals("0"))
        || given.settles(ProblemPart.of(limit))) {
      return true;
    }
    List<CellRange> legs =
        layout.ranges().legs().stream()
            .filter(costs -> solver.areShipmentsOf(shipments, costs))
            .toList();
    Optional<CellRange> from = CellRange.parse(bound.limit());
    Optional<Grid> sheet = from.flatMap(solver::sheetOf);
    if (legs.size() != 1
        || from.filter(solver::isOutput).isPresent()
        || (sheet.isEmpty() && CellKind.of(bound.limit()) != CellKind.NUMBER)) {
      return false;
    }
    CellRange leg = legs.get(0);
    CellRange costs =
        bound
            .cells()
            .on(leg.sheet())
            .shifted(leg.top() - shipments.top(), leg.left() - shipments.left());
    if (sheet.isPresent()) {
      addByPlace(limit, costs, sheet.get(), from.orElseThrow());
    } else {
      Cell number = Grid.cellOf(bound.limit());
      addByPlace(limit, costs, number.grid(), number.range());
    }
    ranges = ranges.plus(ProblemPart.of(limit), from.orElse(bound.cells()));
    return true;
  }

  /** Gives the route of each cost the limit at the same place in a block, or its only limit. */
  private void addByPlace(Label limit, CellRange costs, Grid grid, CellRange block) {
    for (int route = 0; route < layout.routes().size(); route++) {
      Cell cost = layout.cost(route).filter(cell -> cell.range().overlaps(costs)).orElse(null);
      if (cost != null) {
        CellRange at =
            block.isCell()
                ? block
                : block.shifted(cost.row() - costs.top(), cost.column() - costs.left());
        put(limit, route, grid.cell(at.top(), at.left()));
      }
    }
  }

  private void put(Label limit, String start, String end, Cell cell) {
    int route = route(start, end);
    if (route >= 0) {
      put(limit, route, cell);
      return;
    }
    String unknown = find(senders, start) < 0 ? start : find(receivers, end) < 0 ? end : null;
    if (cell.isNumber() && !isNoLimit(cell, limit) && (unknown != null || limit == Label.MINIMUM)) {
      String cause =
          unknown == null
              ? "that route has no cost"
              : "no costs name " + Excerpt.quoted(unknown) + " there";
      throw new FileException(
          "%s, the %s from %s to %s, but %s"
              .formatted(
                  cell.describe(layout.grid()),
                  limit.noun(),
                  Excerpt.of(start),
                  Excerpt.of(end),
                  cause));
    }
  }

  private void put(Label limit, int route, Cell cell) {
    if (cell.isEmpty() && !cell.orCovering().isEmpty()) {
      throw new FileException(
          cell.orCovering().describe(layout.grid())
              + ", but several routes cannot share a "
              + limit.noun()
              + "; give each its own");
    }
    // A closed route has the same mark in every matrix.
    if (isNoLimit(cell, limit)
        || (!cell.isNumber()
            && layout.cost(route).filter(cost -> !cost.text().equals(cell.text())).isEmpty())) {
      return;
    }
    @Nullable Cell[] own = cells.computeIfAbsent(limit, any -> new Cell[layout.routes().size()]);
    Cell earlier = own[route];
    if (earlier != null) {
      String where =
          layout.places().describe(layout.routes().from(route), layout.routes().to(route));
      earlier.requireAgreement(cell, limit.noun() + " " + where, layout.grid());
    }
    own[route] = cell;
  }

  /** Returns the layout with all the limits that were added. */
  Layout layout() {
    return with(
        with(layout, Label.CAPACITY, Field.Kind.CAPACITY), Label.MINIMUM, Field.Kind.MINIMUM);
  }

  private Layout with(Layout earlier, Label limit, Field.Kind kind) {
    @Nullable Cell[] own = cells.get(limit);
    ToIntFunction<Field> route =
        field -> layout.routes().find(field.source(), layout.places().end(field));
    return ranges.has(ProblemPart.of(limit))
        ? earlier.with(
            kind,
            field -> Optional.ofNullable(own == null ? null : own[route.applyAsInt(field)]),
            ranges)
        : earlier;
  }
}
