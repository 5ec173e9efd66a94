package org.trapeze.io.table.search;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Field;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.RoughValues;
import org.trapeze.wording.Excerpt;

/**
 * One way to read a file: which cell holds each number of the problem.
 *
 * @param grid the sheet of the costs
 * @param sources their names, which are empty where the file has none
 * @param destinations their names, likewise
 * @param cells the cell of each cost, supply and demand; a route that is not listed has none
 * @param ranges where those cells lie
 * @param context what else the file says, and what the user should be told
 */
public record Layout(
    Grid grid,
    List<String> sources,
    List<String> destinations,
    Function<Field, Optional<Cell>> cells,
    Ranges ranges,
    Context context) {

  /**
   * What goes with a layout.
   *
   * @param title the problem's name, which may be empty
   * @param captions the texts that may say what the costs are, nearest first
   * @param inferred whether anything but the standard layout had to be worked out
   * @param remarks what the line on how the table was read adds to the ranges
   * @param warnings the doubts that did not stop the reading
   */
  public record Context(
      String title,
      List<String> captions,
      boolean inferred,
      List<String> remarks,
      List<String> warnings) {}

  /** Refuses a problem that is beyond the limits. */
  public Layout {
    Limits.requireSize(sources.size(), destinations.size());
  }

  /** Returns a copy that says so much more about how it was read. */
  public Layout withRemark(String remark) {
    return with(
        new Context(
            context.title,
            context.captions,
            true,
            plus(context.remarks, remark),
            context.warnings));
  }

  /** Returns a copy with one more warning. */
  public Layout withWarning(String warning) {
    return with(
        new Context(
            context.title,
            context.captions,
            context.inferred,
            context.remarks,
            plus(context.warnings, warning)));
  }

  /** Returns a copy that goes with another context. */
  public Layout with(Context other) {
    return new Layout(grid, sources, destinations, cells, ranges, other);
  }

  private static List<String> plus(List<String> lines, String line) {
    return Stream.concat(lines.stream(), Stream.of(line)).toList();
  }

  private Stream<Cell> at(int count, IntFunction<Field> field) {
    return IntStream.range(0, count)
        .mapToObj(field)
        .map(cells)
        .filter(Optional::isPresent)
        .map(Optional::get);
  }

  /** Returns the cells of the costs, source by source. */
  public Stream<Cell> costs() {
    int n = destinations.size();
    return at(sources.size() * n, k -> Field.cost(k / n, k % n));
  }

  /** Returns the cells of the costs from one source. */
  public Stream<Cell> costsFrom(int source) {
    return at(destinations.size(), j -> Field.cost(source, j));
  }

  /** Returns the cells of the costs to one destination. */
  public Stream<Cell> costsTo(int destination) {
    return at(sources.size(), i -> Field.cost(i, destination));
  }

  /** Returns the cells of the supplies. */
  public Stream<Cell> supplies() {
    return at(sources.size(), Field::supply);
  }

  /** Returns the cells of the demands. */
  public Stream<Cell> demands() {
    return at(destinations.size(), Field::demand);
  }

  /** Returns the cells of all numbers. */
  public Stream<Cell> allCells() {
    return Stream.concat(costs(), Stream.concat(supplies(), demands()));
  }

  /** Returns the range of the costs, which every layout has. */
  public CellRange costRange() {
    return ranges.costs().orElseThrow();
  }

  /** Counts the cells that do not even look like numbers. */
  public long unfilled() {
    return allCells().filter(cell -> !cell.isValue()).count();
  }

  /** Returns the nearest caption as it follows a range in a message, or empty text. */
  public String under() {
    return context.captions.stream()
        .findFirst()
        .map(caption -> " (under " + Excerpt.quoted(caption) + ")")
        .orElse("");
  }

  /** Returns whether each cell at least looks like a number. */
  public boolean isFilled() {
    return allCells().allMatch(Cell::isValue);
  }

  /** Returns whether more cells look like numbers than not. */
  public boolean isMostlyFilled() {
    return allCells().mapToInt(cell -> cell.isValue() ? 1 : -1).sum() >= 0;
  }

  /** Returns how many times the greater of total supply and total demand exceeds the lesser. */
  public double imbalance() {
    double ratio = RoughValues.sum(supplies()) / RoughValues.sum(demands());
    return ratio > 0 ? Math.max(ratio, 1 / ratio) : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the two have the same supplies and demands, wherever those stand. */
  public boolean hasQuantitiesOf(Layout other) {
    return same(supplies(), other.supplies()) && same(demands(), other.demands());
  }

  /** Returns whether the two have the same numbers, wherever those stand. */
  public boolean hasNumbersOf(Layout other) {
    return hasQuantitiesOf(other) && same(costs(), other.costs());
  }

  private static boolean same(Stream<Cell> these, Stream<Cell> those) {
    Iterator<Cell> other = those.iterator();
    return these.allMatch(cell -> other.hasNext() && cell.text().equals(other.next().text()))
        && !other.hasNext();
  }
}
