package org.trapeze.io.table.search;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Grid;

/**
 * What the user has pointed at. The search finds the rest.
 *
 * @param costs a range
 * @param supplies a range, or a file that lists them by name
 * @param demands likewise
 */
public record GivenRanges(
    Optional<GivenRange> costs, Optional<GivenRange> supplies, Optional<GivenRange> demands) {
  /** Returns whether the user has pointed at nothing. */
  public boolean isEmpty() {
    return all().findAny().isEmpty();
  }

  Stream<GivenRange> all() {
    return Stream.of(costs, supplies, demands).flatMap(Optional::stream);
  }

  /** Returns the ranges that were given, and those of the guess in place of the others. */
  public Ranges over(Ranges guess) {
    return new Ranges(
        costs.map(GivenRange::range).orElse(guess.costs()),
        supplies.map(GivenRange::range).orElse(guess.supplies()),
        demands.map(GivenRange::range).orElse(guess.demands()));
  }

  /** Returns the same ranges on other sheets. */
  GivenRanges map(UnaryOperator<Grid> sheet) {
    UnaryOperator<GivenRange> moved =
        pointer ->
            new GivenRange(
                pointer.name(), pointer.sheets().stream().map(sheet).toList(), pointer.range());
    return new GivenRanges(costs.map(moved), supplies.map(moved), demands.map(moved));
  }
}
