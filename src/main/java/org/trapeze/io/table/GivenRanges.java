package org.trapeze.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Grid;

/**
 * What the user has said about where the numbers are. The search finds the rest.
 *
 * @param parts the ranges and files of each part. One that is to be left out has an empty list.
 * @param sheet the sheet of the costs
 * @param positive whether the positive numbers of a signed column are supplies or demands
 */
record GivenRanges(
    Map<ProblemPart, List<GivenRange>> parts,
    Optional<Grid> sheet,
    Optional<ProblemPart> positive) {
  /** Nothing has been said. */
  static final GivenRanges NONE = new GivenRanges(Map.of(), Optional.empty(), Optional.empty());

  List<GivenRange> of(ProblemPart part) {
    return parts.getOrDefault(part, List.of());
  }

  Optional<GivenRange> first(ProblemPart part) {
    return of(part).stream().findFirst();
  }

  boolean has(ProblemPart part) {
    return !of(part).isEmpty();
  }

  /** Returns whether the user wants the file's own numbers of this part to be left out. */
  boolean leavesOut(ProblemPart part) {
    return parts.containsKey(part) && !has(part);
  }

  /** Returns what was given for the costs, the supplies and the demands, in this order. */
  Stream<GivenRange> ofTable() {
    return Stream.of(ProblemPart.COSTS, ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
        .flatMap(part -> of(part).stream());
  }

  Stream<GivenRange> all() {
    return Stream.of(ProblemPart.values()).flatMap(part -> of(part).stream());
  }

  boolean allowsCostsOn(Grid grid) {
    return grid.file().isEmpty()
        && sheet.filter(chosen -> !chosen.name().equals(grid.name())).isEmpty();
  }

  /** Returns whether a reading has each range that was given for its table, places and legs. */
  boolean agreeWith(Ranges found) {
    return Stream.of(
            ProblemPart.COSTS,
            ProblemPart.SUPPLIES,
            ProblemPart.DEMANDS,
            ProblemPart.PLACES,
            ProblemPart.LEGS)
        .allMatch(
            part ->
                of(part).stream()
                    .allMatch(given -> given.range().filter(found.of(part)::contains).isPresent()));
  }

  /** Returns the ranges that were given, and those of the guess in place of the others. */
  Ranges over(Ranges guess) {
    Ranges ranges = guess;
    for (ProblemPart part : parts.keySet()) {
      ranges =
          ranges.with(part, of(part).stream().flatMap(given -> given.range().stream()).toList());
    }
    return ranges;
  }

  /** Returns the same ranges on other sheets. */
  GivenRanges map(UnaryOperator<Grid> moved) {
    Map<ProblemPart, List<GivenRange>> changed = new EnumMap<>(ProblemPart.class);
    parts.forEach(
        (part, ranges) ->
            changed.put(
                part,
                ranges.stream()
                    .map(
                        given ->
                            new GivenRange(
                                given.name(),
                                given.sheets().stream().map(moved).toList(),
                                given.range()))
                    .toList()));
    return new GivenRanges(changed, sheet, positive);
  }
}
