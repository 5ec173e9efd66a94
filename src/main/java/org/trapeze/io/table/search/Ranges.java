package org.trapeze.io.table.search;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.CellRange;

/**
 * Where the three kinds of number lie, as far as that is known. One that comes from another file
 * has no range.
 *
 * @param costs the matrix, or the column of costs in a list of routes
 * @param supplies a row or a column
 * @param demands a row or a column
 */
public record Ranges(
    Optional<CellRange> costs, Optional<CellRange> supplies, Optional<CellRange> demands) {
  /** No range at all. */
  public static final Ranges NONE =
      new Ranges(Optional.empty(), Optional.empty(), Optional.empty());

  /** Takes all three. */
  public static Ranges of(CellRange costs, CellRange supplies, CellRange demands) {
    return new Ranges(Optional.of(costs), Optional.of(supplies), Optional.of(demands));
  }

  /** Returns the same ranges without the names of their sheets. */
  public Ranges withoutSheets() {
    return new Ranges(
        costs.map(r -> r.on("")), supplies.map(r -> r.on("")), demands.map(r -> r.on("")));
  }

  /** Returns the options that point at these ranges, quoted for a shell where they need it. */
  public String asOptions() {
    return Stream.of(
            option("--costs", costs), option("--supplies", supplies), option("--demands", demands))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> option(String name, Optional<CellRange> range) {
    // Inside double quotes, an interactive shell would expand the exclamation mark.
    return range.map(
        r ->
            name
                + " "
                + (r.sheet().isEmpty()
                    ? r
                    : "'" + r.sheet().replace("'", "'\\''") + "!" + r.on("") + "'"));
  }
}
