package org.trapeze.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** An immutable fuzzy number for each route. Some routes may have none. */
public final class FuzzyTable {
  private final Network network;

  /** One for each route, or none at all if no route has a number. */
  private final List<@Nullable FuzzyNumber> cells;

  FuzzyTable(Network network, List<@Nullable FuzzyNumber> cells) {
    this.network = network;
    this.cells = cells.stream().allMatch(Objects::isNull) ? List.of() : new ArrayList<>(cells);
  }

  /**
   * {@return the route's number, if it has one} A forbidden route has no cost. Indexes count as in
   * {@link Route}.
   */
  public Optional<FuzzyNumber> get(int source, int destination) {
    int route = network.route(source, destination);
    return Optional.ofNullable(route == Network.NO_ROUTE ? null : at(route));
  }

  @Nullable FuzzyNumber at(int route) {
    return cells.isEmpty() ? null : cells.get(route);
  }

  Stream<FuzzyNumber> numbers() {
    return cells.stream().filter(Objects::nonNull);
  }

  /** Returns the table with each number replaced, given the number of its route. */
  @Internal
  public FuzzyTable map(BiFunction<Integer, FuzzyNumber, FuzzyNumber> change) {
    List<@Nullable FuzzyNumber> changed = new ArrayList<>();
    for (FuzzyNumber number : cells) {
      changed.add(number == null ? null : change.apply(changed.size(), number));
    }
    return new FuzzyTable(network, changed);
  }

  /** Returns one crisp value of each number, such as the lower end of a cut. */
  @Internal
  public RouteTable crisp(ToDoubleFunction<FuzzyNumber> value) {
    return view(value).stored();
  }

  /**
   * Like {@link #crisp}, but stores nothing, so that many levels of a large table fit in memory.
   */
  @Internal
  public RouteTable view(ToDoubleFunction<FuzzyNumber> value) {
    return RouteTable.view(
        network,
        route -> {
          FuzzyNumber number = at(route);
          return number == null ? RouteTable.FORBIDDEN : value.applyAsDouble(number);
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyTable table
        && network.equals(table.network)
        && cells.equals(table.cells);
  }

  @Override
  public int hashCode() {
    return cells.hashCode();
  }
}
