package org.trapeze.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;

/** Where the parts of a problem lie, as far as that is known. */
public record Ranges(Map<ProblemPart, List<CellRange>> parts) {
  /** No range at all. */
  public static final Ranges NONE = new Ranges(Map.of());

  /** Copies the ranges. */
  public Ranges {
    parts = Map.copyOf(parts);
  }

  /** Takes those of a table. */
  static Ranges of(CellRange costs, CellRange supplies, CellRange demands) {
    return of(Optional.of(costs), Optional.of(supplies), Optional.of(demands));
  }

  static Ranges of(
      Optional<CellRange> costs, Optional<CellRange> supplies, Optional<CellRange> demands) {
    return NONE.with(ProblemPart.COSTS, costs.stream().toList())
        .with(ProblemPart.SUPPLIES, supplies.stream().toList())
        .with(ProblemPart.DEMANDS, demands.stream().toList());
  }

  /** Returns the ranges of one part. */
  public List<CellRange> of(ProblemPart part) {
    return parts.getOrDefault(part, List.of());
  }

  /** Returns the matrix of the first costs, or their column in a list of routes. */
  public Optional<CellRange> costs() {
    return of(ProblemPart.COSTS).stream().findFirst();
  }

  /** Returns whether the costs, the supplies and the demands all have a range. */
  boolean areComplete() {
    return parts.keySet().containsAll(ProblemPart.OF_EVERY_TABLE);
  }

  Stream<CellRange> all() {
    return parts.values().stream().flatMap(List::stream);
  }

  /** Returns whether any of the ranges shares a cell with this one. */
  boolean overlap(CellRange range) {
    return all().anyMatch(range::overlaps);
  }

  /** Returns whether any of the ranges lies on this sheet. */
  boolean reach(Grid sheet) {
    return all().anyMatch(range -> range.isOn(sheet));
  }

  /** Returns whether the costs of any leg share a cell with this range. */
  boolean haveCostsIn(CellRange range) {
    return legs().stream().anyMatch(range::overlaps);
  }

  boolean has(ProblemPart part) {
    return parts.containsKey(part);
  }

  /** Returns the ranges of the costs of every leg. */
  List<CellRange> legs() {
    return Stream.concat(of(ProblemPart.COSTS).stream(), of(ProblemPart.LEGS).stream()).toList();
  }

  Ranges with(ProblemPart part, List<CellRange> ranges) {
    Map<ProblemPart, List<CellRange>> changed = new HashMap<>(parts);
    changed.compute(part, (key, old) -> ranges.isEmpty() ? null : ranges);
    return new Ranges(changed);
  }

  Ranges plus(ProblemPart part, CellRange range) {
    return with(part, Stream.concat(of(part).stream(), Stream.of(range)).distinct().toList());
  }

  private Ranges map(UnaryOperator<Stream<CellRange>> change) {
    Ranges changed = NONE;
    for (ProblemPart part : parts.keySet()) {
      changed = changed.with(part, change.apply(of(part).stream()).toList());
    }
    return changed;
  }

  /** Returns the same ranges without the names of their sheets. */
  public Ranges withoutSheets() {
    return map(ranges -> ranges.map(range -> range.on("")));
  }

  /** Returns those that lie on these sheets. */
  Ranges on(List<Grid> sheets) {
    return map(ranges -> ranges.filter(range -> sheets.stream().anyMatch(range::isOn)));
  }

  /**
   * Returns the options that point at the costs, supplies and demands, quoted for a shell where
   * they need it.
   */
  String asOptions() {
    return ProblemPart.OF_EVERY_TABLE.stream()
        .flatMap(part -> of(part).stream().map(range -> part.option() + " " + quoted(range)))
        .collect(Collectors.joining(" "));
  }

  /** Inside double quotes, an interactive shell would expand the exclamation mark. */
  private static String quoted(CellRange range) {
    return range.sheet().isEmpty()
        ? range.toString()
        : "'" + range.sheet().replace("'", "'\\''") + "!" + range.on("") + "'";
  }
}
