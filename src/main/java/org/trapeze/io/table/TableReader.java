package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.Encoding;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.draft.TableDoubt;
import org.trapeze.io.table.format.OtherFormat;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.JoinedSheet;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Reads one source under one set of options: finds its layout, and takes the problem from it. */
final class TableReader {
  private final TableSource source;
  private final TableOptions options;
  private final TableSource.Content content;
  private final List<JoinedSheet> prepared;
  private final List<Grid> joined;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Question> questions = EnumSet.noneOf(Question.class);

  /**
   * Whether this is only a trial of options that are to be suggested, which suggests none itself.
   */
  private final boolean trial;

  private TableReader(TableSource source, TableOptions options, boolean joins, boolean trial) {
    this.source = source;
    this.options = options;
    this.trial = trial;
    content = source.content(options.encoding());
    prepared =
        joins ? content.joined() : content.sheets().stream().map(JoinedSheet::unjoined).toList();
    joined = prepared.stream().map(JoinedSheet::grid).toList();
  }

  static InterpretedTable read(TableSource source, TableOptions options) {
    return read(source, options, false);
  }

  /**
   * Neighbouring cells that were joined as corners count singly if only that makes sense of the
   * ranges that were given, or if it explains more of the file around the same costs.
   */
  private static InterpretedTable read(TableSource source, TableOptions options, boolean trial) {
    TableReader reader = new TableReader(source, options, true, trial);
    InterpretedTable joined = reader.read();
    int warnings = opens(joined) ? joined.orRefuse().warnings().size() : -1;
    if (warnings == 0
        || (warnings < 0 && !pointsAtCells(options))
        || reader.prepared.stream().allMatch(sheet -> sheet.remarks().isEmpty())) {
      return joined;
    }
    InterpretedTable singly = new TableReader(source, options, false, trial).read();
    if (warnings < 0) {
      boolean sure = !options.of(ProblemPart.COSTS).isEmpty() || joined.imported().isEmpty();
      return sure && (opens(singly) || joined.imported().isEmpty()) ? singly : joined;
    }
    return opens(singly)
            && singly.orRefuse().warnings().size() < warnings
            && singly.ranges().flatMap(Ranges::costs).equals(joined.ranges().flatMap(Ranges::costs))
            && singly.orRefuse().draft().routes().equals(joined.orRefuse().draft().routes())
        ? singly
        : joined;
  }

  private static boolean pointsAtCells(TableOptions options) {
    return Stream.of(ProblemPart.COSTS, ProblemPart.SUPPLIES, ProblemPart.DEMANDS)
        .flatMap(part -> options.of(part).stream())
        .anyMatch(text -> CellRange.parse(text).isPresent());
  }

  /** Returns whether the table makes a problem, at the latest once its doubts are settled. */
  static boolean opens(InterpretedTable reading) {
    return reading
        .imported()
        .map(Imported::parsed)
        .filter(
            cells ->
                cells.problem().isPresent()
                    || cells.doubts().stream().mapToInt(TableDoubt::cells).sum()
                        == cells.badCells().size())
        .isPresent();
  }

  private boolean works(TableOptions suggested) {
    return !trial && opens(read(source, suggested, true));
  }

  private InterpretedTable read() {
    noteEncoding(content, "it");
    Optional<LayoutSearch> search = Optional.empty();
    GivenRanges given = GivenRanges.NONE;
    Optional<Ranges> found = Optional.empty();
    try {
      given =
          new RangeOptions(
                  options, joined, source, (name, other) -> noteEncoding(other, Excerpt.of(name)))
              .pointers();
      List<Grid> sheets =
          Stream.concat(given.sheet().stream(), SheetChoice.inView(joined).stream())
              .distinct()
              .toList();
      search =
          Optional.of(
              new LayoutSearch(
                  sheets,
                  joined.stream().filter(sheet -> !sheets.contains(sheet)).toList(),
                  given,
                  options.cells()));
      List<Layout> layouts = search.get().layouts();
      found = Optional.of(layouts.get(0).ranges());
      if (layouts.size() > 1) {
        return refusal(
            Question.LAYOUT,
            otherFormat().orElseGet(() -> choiceBetween(layouts)),
            found.get(),
            layouts);
      }
      Optional<String> signs = layouts.get(0).context().signDoubt();
      return signs.isPresent()
          ? refusal(Question.SIGNS, signs.get(), found.get(), List.of())
          : reading(search.get().accountedFor(layouts.get(0)), search.get());
    } catch (FileException e) {
      Optional<LayoutSearch> failed =
          search.or(
              () ->
                  Optional.of(
                      new LayoutSearch(
                          SheetChoice.inView(joined),
                          List.of(),
                          GivenRanges.NONE,
                          options.cells())));
      Ranges guess = given.over(found.orElseGet(() -> failed.orElseThrow().guess()));
      boolean helps =
          options.parts().isEmpty()
              && !e.isBeyondLimit()
              && found.isEmpty()
              && guess.areComplete()
              && works(options.withRanges(shown(guess)));
      return refusal(
          Question.LAYOUT,
          otherFormat()
              .orElse(
                  e.getMessage()
                      + (helps ? "; it would open with " + shown(guess).asOptions() : "")),
          guess,
          List.of());
    }
  }

  /** Where no choice would open the file, the fault of the first is the one to mend. */
  private String choiceBetween(List<Layout> layouts) {
    return SheetChoice.between(layouts, options, this::shown, this::works)
        .orElseGet(
            () -> {
              String several = "it can be read in " + layouts.size() + " ways, but none opens";
              if (trial) {
                return several;
              }
              InterpretedTable first =
                  read(source, options.withRanges(shown(layouts.get(0).ranges())), true);
              return first
                  .refusal()
                  .or(() -> first.orRefuse().parsed().messages(1).stream().findFirst())
                  .map(
                      cause ->
                          several
                              + "; with the costs in "
                              + layouts.get(0).costRange()
                              + ", "
                              + cause)
                  .orElse(several);
            });
  }

  /** Parts of a model in another language may pass for a table, unless the user points at them. */
  private Optional<String> otherFormat() {
    return !options.of(ProblemPart.COSTS).isEmpty()
        ? Optional.empty()
        : OtherFormat.of(content.head()).map(OtherFormat::refusal);
  }

  private InterpretedTable refusal(
      Question question, String why, Ranges guess, List<Layout> layouts) {
    questions.add(question);
    return new InterpretedTable(
        content.sheets(),
        Optional.of(guess.on(joined)),
        layouts.stream().map(layout -> layout.ranges().on(joined)).toList(),
        Optional.empty(),
        Optional.of(why),
        Set.copyOf(questions),
        content.encoding().map(Encoding::charset));
  }

  private InterpretedTable reading(Layout found, LayoutSearch search) {
    Layout layout = found;
    int sheet = joined.indexOf(found.grid());
    for (String remark : sheet < 0 ? List.<String>of() : prepared.get(sheet).remarks()) {
      layout = layout.withRemark(remark);
    }
    ObjectiveChoice objective =
        ObjectiveChoice.of(layout, options.objective(), search.solverMaximises(layout));
    Imported imported = new LayoutReader(layout).read(objective, options.cells());
    boolean plain = !layout.context().inferred() && imported.parsed().problem().isPresent();
    Optional<String> otherFormat = plain ? Optional.empty() : otherFormat();
    if (otherFormat.isPresent()) {
      throw new FileException(otherFormat.get());
    }
    imported = imported.summarised(summary(layout));
    // A workbook's messages name the sheet. A document with one table has no need to.
    if (!layout.grid().name().isEmpty()
        && (joined.size() > 1 || (content.encoding().isEmpty() && source.file().isPresent()))) {
      imported = imported.within("sheet " + Excerpt.quoted(layout.grid().name()));
    }
    objective.doubt().ifPresent(doubt -> questions.add(Question.OBJECTIVE));
    imported.parsed().doubts().forEach(doubt -> questions.add(Question.of(doubt.question())));
    return new InterpretedTable(
        content.sheets(),
        Optional.of(layout.ranges().on(joined)),
        List.of(),
        Optional.of(imported.warning(warnings)),
        Optional.empty(),
        Set.copyOf(questions),
        content.encoding().map(Encoding::charset));
  }

  private String summary(Layout layout) {
    boolean allGiven =
        layout.isTable() && options.parts().keySet().containsAll(layout.ranges().parts().keySet());
    if (!layout.context().inferred() || (allGiven && layout.context().remarks().isEmpty())) {
      return "";
    }
    List<String> counts =
        Stream.of(Places.Role.values())
            .filter(role -> !layout.places().names(role).isEmpty())
            .map(role -> Sentence.count(layout.places().names(role).size(), role.noun()))
            .toList();
    List<String> parts = new ArrayList<>();
    for (ProblemPart part : ProblemPart.values()) {
      List<CellRange> ranges =
          part == ProblemPart.COSTS
              ? layout.ranges().legs()
              : part == ProblemPart.LEGS ? List.of() : layout.ranges().of(part);
      if (!ranges.isEmpty()) {
        parts.add(
            (part == ProblemPart.PLACES ? "the quantities of places" : "the " + part.noun())
                + " in "
                + listed(
                    ranges.stream().map(range -> Captions.where(range, layout.grid())).toList()));
      }
    }
    return "read "
        + listed(counts)
        + ", with "
        + listed(parts)
        + layout.context().remarks().stream()
            .map(remark -> "; " + remark)
            .collect(Collectors.joining());
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  private Ranges shown(Ranges ranges) {
    return SheetChoice.inView(joined).size() == 1 && options.sheet().isEmpty()
        ? ranges.on(joined).withoutSheets()
        : ranges.on(joined);
  }

  private void noteEncoding(TableSource.Content read, String what) {
    read.encoding()
        .filter(Encoding::guessed)
        .ifPresent(
            encoding -> {
              questions.add(Question.ENCODING);
              String sample =
                  read.sheets().stream()
                      .flatMap(sheet -> sheet.rows().stream())
                      .flatMap(Row::cells)
                      .filter(Cell::isText)
                      .map(Cell::text)
                      .filter(text -> text.chars().anyMatch(c -> c > '~'))
                      .findFirst()
                      .orElse("");
              encoding.doubt(what, sample).ifPresent(warnings::add);
            });
  }
}
