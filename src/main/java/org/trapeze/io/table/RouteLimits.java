package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
  private final Map<Label, @Nullable Cell[]> cells = new EnumMap<>(Label.class);
  private final Map<String, Integer> senders = new HashMap<>();
  private final Map<String, Integer> receivers = new HashMap<>();
  private Ranges ranges;

  RouteLimits(Layout layout) {
    this.layout = layout;
    ranges = layout.ranges();
  }

  /** Returns whether the cell says that there is no such limit. */
  static boolean isNoLimit(Cell cell, Label limit) {
    return NO_LIMIT.matcher(cell.text()).matches()
        || (limit == Label.MINIMUM
            && (cell.isNumber() ? !PlaceList.isAmount(cell) : DASH.matcher(cell.text()).matches()));
  }

  Ranges ranges() {
    return ranges;
  }

  private void indexNames() {
    Places places = layout.places();
    for (int place = senders.isEmpty() ? 0 : places.size(); place < places.size(); place++) {
      Places.Role role = places.role(place);
      String key =
          Names.key(
              places.name(place).isEmpty()
                  ? role.defaultName(places.index(place))
                  : places.name(place));
      if (!layout.isTable() || role == Places.Role.SOURCE) {
        senders.putIfAbsent(key, place);
      }
      if (!layout.isTable() || role == Places.Role.DESTINATION) {
        receivers.putIfAbsent(key, place);
      }
    }
  }

  /** Returns whether the leg names any place of the layout. */
  boolean knows(Leg leg) {
    indexNames();
    return leg.names()
        .map(Names::key)
        .anyMatch(key -> senders.containsKey(key) || receivers.containsKey(key));
  }

  /** Adds the limits of a matrix or a list, and refuses one that belongs to no route. */
  void add(Label limit, Leg leg) {
    boolean sameOrder =
        leg.matrix().isPresent()
            && layout.isTable()
            && !hasTurnedCosts()
            && leg.starts().equals(layout.sources())
            && leg.ends().equals(layout.destinations());
    if (sameOrder) {
      CellMatrix matrix = leg.matrix().get();
      int n = leg.ends().size();
      IntStream.range(0, layout.routes().size())
          .forEach(route -> put(limit, route, matrix.cell(route / n, route % n)));
    } else {
      indexNames();
      Map<String, String> keys = new HashMap<>();
      leg.forEach(
          isTurned(leg),
          (start, end, cell) -> {
            Integer from = senders.get(keys.computeIfAbsent(start, Names::key));
            Integer to = receivers.get(keys.computeIfAbsent(end, Names::key));
            int route = from == null || to == null ? -1 : layout.routes().find(from, to);
            if (route >= 0) {
              put(limit, route, cell);
            } else if (!isNoLimit(cell, limit)
                && cell.isNumber()
                && (from == null || to == null || limit == Label.MINIMUM)) {
              throw new FileException(
                  Captions.describe(cell, layout.grid())
                      + ", the "
                      + limit.noun()
                      + " from "
                      + Excerpt.of(start)
                      + " to "
                      + Excerpt.of(end)
                      + ", but "
                      + (from == null || to == null
                          ? "no costs name " + Excerpt.quoted(from == null ? start : end) + " there"
                          : "that route has no cost"));
            }
          });
    }
    ranges = ranges.plus(ProblemPart.ofLimit(limit), leg.range());
  }

  /**
   * Adds the matrices that repeat a standard table's names under it, as this program writes them.
   * Their shape alone tells them, so the names may be any text. Returns them with their names.
   */
  List<CellRange> addUnderStandardTable(Predicate<ProblemPart> wanted) {
    List<CellRange> frames = new ArrayList<>();
    Grid grid = layout.grid();
    CellRange costs = layout.costRange();
    for (Row row :
        layout.isTable() && !layout.context().inferred()
            ? grid.rows(costs.bottom() + 3, grid.height())
            : List.<Row>of()) {
      CellRange block = costs.shifted(row.index() + 1 - costs.top(), 0);
      Optional<Label> limit =
          Label.limit(row.text(costs.left() - 1))
              .filter(some -> wanted.test(ProblemPart.ofLimit(some)));
      IntPredicate sameHead = column -> row.text(column).equals(grid.text(costs.top() - 1, column));
      IntPredicate sameName =
          r ->
              grid.text(block.top() + r, costs.left() - 1)
                  .equals(grid.text(costs.top() + r, costs.left() - 1));
      if (limit.isPresent()
          && frames.stream().noneMatch(frame -> frame.bottom() >= row.index())
          && IntStream.rangeClosed(costs.left(), costs.right()).allMatch(sameHead)
          && IntStream.range(0, costs.height()).allMatch(sameName)) {
        add(limit.get(), grid, block, false);
        frames.add(block.union(block.shifted(-1, -1)));
      }
    }
    return frames;
  }

  /** A matrix runs the way in which more of its cells are routes, or else as the costs do. */
  private boolean isTurned(Leg leg) {
    if (leg.list().isPresent()) {
      return false;
    }
    long[] routes = new long[2];
    Map<String, String> keys = new HashMap<>();
    for (int turn = 0; turn < 2; turn++) {
      int way = turn;
      leg.forEach(
          turn == 1,
          (start, end, cell) -> {
            Integer from = senders.get(keys.computeIfAbsent(start, Names::key));
            Integer to = receivers.get(keys.computeIfAbsent(end, Names::key));
            routes[way] +=
                from != null
                        && to != null
                        && (layout.isTable() || layout.routes().find(from, to) >= 0)
                    ? 1
                    : 0;
          });
    }
    return routes[0] == routes[1] ? leg.saysTurned() || hasTurnedCosts() : routes[1] > routes[0];
  }

  private Optional<Cell> cost(int route) {
    return layout.cells().apply(layout.field(Field.Kind.COST, route));
  }

  /** Returns whether the costs are a matrix in which the routes of one place lie in a column. */
  private boolean hasTurnedCosts() {
    Map<Integer, Cell> firsts = new HashMap<>();
    for (int route = 0; route < layout.routes().size() && layout.costRange().width() > 1; route++) {
      Optional<Cell> cell = cost(route).filter(some -> some.range().overlaps(layout.costRange()));
      Cell first =
          cell.isEmpty() ? null : firsts.putIfAbsent(layout.routes().from(route), cell.get());
      if (first != null) {
        return first.column() == cell.orElseThrow().column();
      }
    }
    return false;
  }

  /**
   * Adds limits that have no names: one number for all routes, or a block with the shape of the
   * only leg that has it. Returns whether they fit.
   */
  boolean add(Label limit, Grid grid, CellRange block, boolean oneForAll) {
    List<CellRange> legs =
        layout.ranges().legs().stream()
            .filter(leg -> leg.height() == block.height() && leg.width() == block.width())
            .toList();
    if (legs.size() == 1) {
      CellRange costs = legs.get(0);
      addByPlace(
          limit,
          costs,
          cost ->
              grid.cell(
                  block.top() + cost.row() - costs.top(),
                  block.left() + cost.column() - costs.left()));
    } else if (oneForAll && block.height() * block.width() == 1) {
      layout
          .ranges()
          .legs()
          .forEach(costs -> addByPlace(limit, costs, cost -> grid.cell(block.top(), block.left())));
    } else {
      return false;
    }
    ranges = ranges.plus(ProblemPart.ofLimit(limit), block);
    return true;
  }

  /**
   * Adds the constraints by which Solver bounds the shipments, and returns those that fit no leg.
   */
  List<SolverModel.Bound> add(
      SolverModel model, SolverModels solver, Predicate<ProblemPart> wanted) {
    List<SolverModel.Bound> others = new ArrayList<>();
    for (SolverModel.Bound bound : model.bounds()) {
      Label limit = bound.upper() ? Label.CAPACITY : Label.MINIMUM;
      Optional<CellRange> block =
          model.variables().stream().filter(bound.cells()::overlaps).findFirst();
      Optional<CellRange> from = CellRange.parse(bound.limit());
      if (block.isEmpty()
          || (!bound.upper() && bound.limit().equals("0"))
          || !wanted.test(ProblemPart.ofLimit(limit))) {
        continue;
      }
      List<CellRange> legs =
          layout.ranges().legs().stream()
              .filter(costs -> solver.areShipmentsOf(block.get(), costs))
              .toList();
      Optional<Grid> sheet = from.flatMap(solver::sheetOf);
      if (legs.size() != 1
          || from.filter(solver::isOutput).isPresent()
          || (sheet.isEmpty() && CellKind.of(bound.limit()) != CellKind.NUMBER)) {
        others.add(bound);
        continue;
      }
      CellRange costs =
          bound
              .cells()
              .on(legs.get(0).sheet())
              .shifted(
                  legs.get(0).top() - block.get().top(), legs.get(0).left() - block.get().left());
      Cell first =
          sheet
              .map(grid -> grid.cell(from.orElseThrow().top(), from.orElseThrow().left()))
              .orElseGet(() -> Grid.cellOf(bound.limit()));
      boolean single = from.filter(range -> range.height() * range.width() > 1).isEmpty();
      addByPlace(
          limit,
          costs,
          cost ->
              single
                  ? first
                  : first
                      .grid()
                      .cell(
                          first.row() + cost.row() - costs.top(),
                          first.column() + cost.column() - costs.left()));
      ranges = ranges.plus(ProblemPart.ofLimit(limit), from.orElse(bound.cells()));
    }
    return others;
  }

  private void addByPlace(Label limit, CellRange costs, UnaryOperator<Cell> limitOfCost) {
    for (int route = 0; route < layout.routes().size(); route++) {
      Optional<Cell> cost = cost(route).filter(cell -> cell.range().overlaps(costs));
      if (cost.isPresent()) {
        put(limit, route, limitOfCost.apply(cost.get()));
      }
    }
  }

  private void put(Label limit, int route, Cell cell) {
    if (cell.isEmpty() && !cell.orCovering().isEmpty()) {
      throw new FileException(
          Captions.describe(cell.orCovering(), layout.grid())
              + ", but several routes cannot share a "
              + limit.noun()
              + "; give each its own");
    }
    // A closed route has the same mark in every matrix.
    if (isNoLimit(cell, limit)
        || (!cell.isNumber()
            && cost(route).filter(cost -> !cost.text().equals(cell.text())).isEmpty())) {
      return;
    }
    @Nullable Cell[] own = cells.computeIfAbsent(limit, any -> new Cell[layout.routes().size()]);
    Cell earlier = own[route];
    if (earlier != null) {
      RouteListPlaces.requireAgreement(
          earlier,
          cell,
          limit.noun()
              + " "
              + layout.places().describe(layout.routes().from(route), layout.routes().to(route)),
          layout.grid());
    }
    own[route] = cell;
  }

  /** Returns the layout with all the limits that were added. */
  Layout layout() {
    Layout limited = layout;
    for (Label limit : List.of(Label.CAPACITY, Label.MINIMUM)) {
      @Nullable Cell[] own = cells.get(limit);
      if (!ranges.of(ProblemPart.ofLimit(limit)).isEmpty()) {
        limited =
            limited.with(
                limit == Label.CAPACITY ? Field.Kind.CAPACITY : Field.Kind.MINIMUM,
                field ->
                    Optional.ofNullable(
                        own == null
                            ? null
                            : own[
                                layout.routes().find(field.source(), layout.places().end(field))]),
                ranges);
      }
    }
    return limited;
  }
}
