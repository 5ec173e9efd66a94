package org.trapeze.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** An immutable fuzzy number for each route. A forbidden route has none. */
public final class FuzzyTable {
  private final int destinations;
  private final List<@Nullable FuzzyNumber> cells;

  FuzzyTable(List<List<@Nullable FuzzyNumber>> rows, int sources, int destinations, String what) {
    if (rows.size() != sources) {
      throw new IllegalArgumentException(
          "the " + what + " have " + rows.size() + " rows for " + sources + " sources");
    }
    this.destinations = destinations;
    cells = new ArrayList<>(sources * destinations);
    for (int i = 0; i < sources; i++) {
      List<@Nullable FuzzyNumber> row = rows.get(i);
      if (row.size() != destinations) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "row %d of the %s has %d entries for %d destinations",
                i + 1,
                what,
                row.size(),
                destinations));
      }
      cells.addAll(row);
    }
  }

  /** {@return the route's number, or nothing if the route is forbidden} Indexes count from 0. */
  public Optional<FuzzyNumber> get(int source, int destination) {
    return Optional.ofNullable(
        cells.get(source * destinations + Objects.checkIndex(destination, destinations)));
  }

  Stream<FuzzyNumber> numbers() {
    return cells.stream().filter(Objects::nonNull);
  }

  /** Returns one crisp value of each number, such as the lower end of a cut. */
  @Internal
  public RouteTable crisp(ToDoubleFunction<FuzzyNumber> value) {
    RouteTable view = view(value);
    return RouteTable.of(view.sources(), destinations, view::get);
  }

  /**
   * Like {@link #crisp}, but stores nothing, so that many levels of a large table fit in memory.
   */
  @Internal
  public RouteTable view(ToDoubleFunction<FuzzyNumber> value) {
    return RouteTable.view(
        cells.size() / destinations,
        destinations,
        (i, j) -> {
          FuzzyNumber number = cells.get(i * destinations + j);
          return number == null ? RouteTable.FORBIDDEN : value.applyAsDouble(number);
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyTable table
        && destinations == table.destinations
        && cells.equals(table.cells);
  }

  @Override
  public int hashCode() {
    return cells.hashCode();
  }
}
