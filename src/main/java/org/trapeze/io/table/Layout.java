package org.trapeze.io.table;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.RouteEnds;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.RoughValues;

/**
 * Which cell holds each number of the problem.
 *
 * @param grid the sheet of the first costs
 * @param places their names, which in a table are empty where the file has none
 * @param routes their ends
 * @param cells the cell of each number; a route that a table's list lacks has none
 * @param ranges where those cells lie
 * @param context what else the file says, and what the user should be told
 */
record Layout(
    Grid grid,
    Places places,
    RouteEnds routes,
    Function<Field, Optional<Cell>> cells,
    Ranges ranges,
    Context context) {

  /**
   * What goes with a layout.
   *
   * @param title the problem's name, which may be empty
   * @param captions the texts that may say what the costs are
   * @param inferred whether anything but the standard layout had to be worked out
   * @param remarks what the line on how the table was read adds to the ranges
   * @param warnings the doubts that did not stop the file from opening
   * @param negated the cells whose minus sign only tells a supply from a demand
   * @param signDoubt the question to ask, if nothing says which of the two that is
   */
  record Context(
      String title,
      Captions captions,
      boolean inferred,
      List<String> remarks,
      List<String> warnings,
      Set<Cell> negated,
      Optional<String> signDoubt) {
    /** Takes what goes with a table whose layout had to be worked out. */
    static Context inferred(Captions captions, List<String> remarks, List<String> warnings) {
      return new Context(
          Captions.titleOf(captions.grid()),
          captions,
          true,
          remarks,
          warnings,
          Set.of(),
          Optional.empty());
    }

    private Context with(boolean unusual, List<String> otherRemarks, List<String> otherWarnings) {
      return new Context(title, captions, unusual, otherRemarks, otherWarnings, negated, signDoubt);
    }
  }

  /** Takes a table, and refuses one that is beyond the limits. */
  static Layout ofTable(
      Grid grid,
      List<String> sources,
      List<String> destinations,
      Function<Field, Optional<Cell>> cells,
      Ranges ranges,
      Context context) {
    Limits.requireSize(sources.size(), destinations.size());
    return new Layout(
        grid,
        new Places(sources, List.of(), destinations),
        new RouteEnds.Table(sources.size(), destinations.size()),
        field -> field.kind().isOptional() ? Optional.empty() : cells.apply(field),
        ranges,
        context);
  }

  /** Returns the names of the sources. */
  List<String> sources() {
    return places.sources();
  }

  /** Returns the names of the destinations. */
  List<String> destinations() {
    return places.destinations();
  }

  /** Returns the names of all places. */
  Stream<String> names() {
    return IntStream.range(0, places.size()).mapToObj(places::name);
  }

  /** Returns whether it has a route from every source to every destination, and no other. */
  boolean isTable() {
    return routes instanceof RouteEnds.Table;
  }

  Captions captions() {
    return context.captions;
  }

  /**
   * Returns whether it is a table in the standard layout, of which nothing had to be worked out.
   */
  boolean isStandard() {
    return isTable() && !context.inferred;
  }

  /** Returns a copy that says so much more about how it was read. */
  Layout withRemarks(List<String> more) {
    return with(
        context.with(
            context.inferred || !more.isEmpty(), plus(context.remarks, more), context.warnings));
  }

  Layout withWarning(String warning) {
    return withWarnings(List.of(warning));
  }

  Layout withWarnings(List<String> more) {
    return with(context.with(context.inferred, context.remarks, plus(context.warnings, more)));
  }

  private Layout with(Context other) {
    return new Layout(grid, places, routes, cells, ranges, other);
  }

  /** Returns a copy that has these cells for the fields of one kind, and lies in these ranges. */
  Layout with(Field.Kind kind, Function<Field, Optional<Cell>> more, Ranges all) {
    return new Layout(
        grid,
        places,
        routes,
        field -> (field.kind() == kind ? more : cells).apply(field),
        all,
        context.with(context.inferred || isTable(), context.remarks, context.warnings));
  }

  /** Returns the cell of a route's cost, unless a list lacks the route. */
  Optional<Cell> cost(int route) {
    return cells.apply(routes.field(Field.Kind.COST, route, places));
  }

  private static List<String> plus(List<String> lines, List<String> more) {
    return Stream.concat(lines.stream(), more.stream()).toList();
  }

  private Stream<Cell> at(int count, IntFunction<Field> field) {
    return IntStream.range(0, count)
        .mapToObj(field)
        .map(cells)
        .filter(Optional::isPresent)
        .map(Optional::get);
  }

  /** Returns the cells of the costs, route by route. */
  Stream<Cell> costs() {
    return at(routes.size(), route -> routes.field(Field.Kind.COST, route, places));
  }

  /** Returns the cells of the capacities, minimums and penalties. */
  Stream<Cell> limits() {
    Stream<Cell> ofPlaces =
        Stream.concat(
            at(places.depots().size(), Field::depotCapacity),
            at(destinations().size(), Field::penalty));
    return Stream.concat(
        ofPlaces, Stream.concat(ofRoutes(Field.Kind.CAPACITY), ofRoutes(Field.Kind.MINIMUM)));
  }

  /** Returns whether any route may have a number of this kind. */
  boolean has(Field.Kind limit) {
    return ranges.has(limit == Field.Kind.CAPACITY ? ProblemPart.CAPACITIES : ProblemPart.MINIMUMS);
  }

  private Stream<Cell> ofRoutes(Field.Kind limit) {
    return at(has(limit) ? routes.size() : 0, route -> routes.field(limit, route, places));
  }

  /** Returns the cells of the costs from one source. */
  Stream<Cell> costsFrom(int source) {
    return at(destinations().size(), j -> Field.cost(source, j));
  }

  /** Returns the cells of the costs to one destination. */
  Stream<Cell> costsTo(int destination) {
    return at(sources().size(), i -> Field.cost(i, destination));
  }

  /** Returns the cells of the supplies. */
  Stream<Cell> supplies() {
    return at(sources().size(), Field::supply);
  }

  /** Returns the cells of the demands. */
  Stream<Cell> demands() {
    return at(destinations().size(), Field::demand);
  }

  /** Returns the cells of the supplies and the demands. */
  Stream<Cell> quantities() {
    return Stream.concat(supplies(), demands());
  }

  /** Returns the cells of the costs, supplies and demands. */
  Stream<Cell> allCells() {
    return Stream.concat(costs(), quantities());
  }

  /** Returns the range of the costs, which every layout has. */
  CellRange costRange() {
    return ranges.costs().orElseThrow();
  }

  /** Counts the cells that do not even look like numbers. */
  long unfilled() {
    return allCells().filter(cell -> !cell.isValue()).count();
  }

  /** Returns whether each cell at least looks like a number. */
  boolean isFilled() {
    return allCells().allMatch(Cell::isValue);
  }

  /** Returns whether more cells look like numbers than not. */
  boolean isMostlyFilled() {
    return allCells().mapToInt(cell -> cell.isValue() ? 1 : -1).sum() >= 0;
  }

  /** Returns how many times the greater of total supply and total demand exceeds the lesser. */
  double imbalance() {
    double ratio = RoughValues.sum(supplies()) / RoughValues.sum(demands());
    return ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the two have the same supplies and demands, wherever those stand. */
  boolean hasQuantitiesOf(Layout other) {
    return haveSameTexts(supplies(), other.supplies()) && haveSameTexts(demands(), other.demands());
  }

  /** Returns whether the two take their supplies from the same cells. */
  boolean sharesSuppliesWith(Layout other) {
    return ranges.of(ProblemPart.SUPPLIES).equals(other.ranges.of(ProblemPart.SUPPLIES));
  }

  /** Returns whether the two have the same numbers, wherever those stand. */
  boolean hasNumbersOf(Layout other) {
    return hasQuantitiesOf(other) && haveSameTexts(costs(), other.costs());
  }

  static boolean haveSameTexts(Stream<Cell> these, Stream<Cell> those) {
    Iterator<Cell> other = those.iterator();
    return these.allMatch(cell -> other.hasNext() && cell.text().equals(other.next().text()))
        && !other.hasNext();
  }
}
