package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.CornerColumns;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.wording.Excerpt;

/**
 * The options that say where the numbers are, with their sheets and files looked up.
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

  /**
   * Looks up what the options name.
   *
   * @param otherFile returns the sheets of a file that is given for a part
   */
  static GivenRanges of(
      TableOptions options, Sheets sheets, BiFunction<ProblemPart, String, List<Grid>> otherFile) {
    Optional<Grid> chosen = options.sheet().map(name -> Sheets.named(sheets.all(), name));
    // A range that names no sheet is on the chosen one, or else perhaps on that of another range.
    Optional<Grid> usual =
        chosen.or(
            () ->
                sheets.firstNamedBy(
                    Stream.of(ProblemPart.values()).flatMap(part -> options.of(part).stream())));
    Map<ProblemPart, List<GivenRange>> parts = new EnumMap<>(ProblemPart.class);
    for (ProblemPart part : ProblemPart.values()) {
      for (String text : options.of(part)) {
        List<GivenRange> own = parts.computeIfAbsent(part, first -> new ArrayList<>());
        Optional<CellRange> range = sheets.rangeIn(text);
        String name =
            (range.isPresent() ? "the range " : "the file ")
                + Excerpt.of(text)
                + " of the "
                + part.noun();
        if (range.isPresent()) {
          Grid sheet = sheets.of(range.get(), name, chosen, usual);
          own.add(new GivenRange(name, List.of(sheet), range.map(cells -> cells.on(sheet.name()))));
        } else if (part == ProblemPart.COSTS) {
          throw new FileException(
              "--costs "
                  + Excerpt.quoted(text)
                  + " is not a range such as B2:D4 or 'My sheet'!B2:D4");
        } else if (!(part.mayRepeat() && text.equalsIgnoreCase(ProblemPart.NONE))) {
          own.add(new GivenRange(name, otherFile.apply(part, text), range));
        }
      }
    }
    return new GivenRanges(parts, chosen, options.positive());
  }

  List<GivenRange> of(ProblemPart part) {
    return parts.getOrDefault(part, List.of());
  }

  Optional<GivenRange> first(ProblemPart part) {
    return of(part).stream().findFirst();
  }

  boolean has(ProblemPart part) {
    return !of(part).isEmpty();
  }

  /** Returns whether the user has given this part, or wants it to be left out. */
  boolean settles(ProblemPart part) {
    return parts.containsKey(part);
  }

  /** Returns whether the user wants the file's own numbers of this part to be left out. */
  boolean leavesOut(ProblemPart part) {
    return settles(part) && !has(part);
  }

  /** Returns whether a list of places or a further leg was given, which no table has. */
  boolean asksForNetwork() {
    return has(ProblemPart.PLACES) || has(ProblemPart.LEGS);
  }

  /** Returns whether the user has said which costs are meant, by their range or by their sheet. */
  boolean choosesCosts() {
    return has(ProblemPart.COSTS) || sheet.isPresent();
  }

  /** Returns what was given for the costs, the supplies and the demands, in this order. */
  Stream<GivenRange> ofTable() {
    return ProblemPart.OF_EVERY_TABLE.stream().flatMap(part -> of(part).stream());
  }

  Stream<GivenRange> all() {
    return Stream.of(ProblemPart.values()).flatMap(part -> of(part).stream());
  }

  boolean allowsCostsOn(Grid grid) {
    return grid.file().isEmpty()
        && sheet.filter(chosen -> !chosen.name().equals(grid.name())).isEmpty();
  }

  /** Returns whether a layout has each range that was given for its table, places and legs. */
  boolean agreeWith(Ranges found) {
    return Stream.of(ProblemPart.values())
        .filter(part -> !part.isLimit())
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

  /** Returns a copy that points only at limits. It still leaves out what these leave out. */
  GivenRanges onlyLimits() {
    Map<ProblemPart, List<GivenRange>> limits = new HashMap<>(parts);
    limits.keySet().removeIf(part -> !part.isLimit() && has(part));
    return new GivenRanges(limits, sheet, positive);
  }

  /**
   * Returns the same ranges on sheets whose corners are joined, if the supplies are a few columns
   * wide. Each number then takes so many columns in all three ranges.
   */
  GivenRanges withCornersJoined() {
    List<GivenRange> ranges = ofTable().filter(given -> !given.isFile()).toList();
    if (ranges.size() < 3 || ranges.get(1).matrix().isLine()) {
      return this;
    }
    int corners = ranges.get(1).matrix().columns().size();
    if (corners > Cell.LARGEST_SPAN
        || ranges.stream().anyMatch(given -> given.matrix().range().width() % corners != 0)) {
      return this;
    }
    Map<Grid, List<CellRange>> bySheet = new HashMap<>();
    ranges.forEach(
        given ->
            bySheet
                .computeIfAbsent(given.sheet(), first -> new ArrayList<>())
                .add(given.matrix().range()));
    Map<Grid, Grid> joined = new HashMap<>();
    bySheet.forEach((grid, cells) -> joined.put(grid, CornerColumns.join(grid, cells, corners)));
    Map<ProblemPart, List<GivenRange>> moved = new HashMap<>(parts);
    for (ProblemPart part : ProblemPart.OF_EVERY_TABLE) {
      moved.put(part, of(part).stream().map(given -> given.on(joined)).toList());
    }
    return new GivenRanges(moved, sheet, positive);
  }
}
