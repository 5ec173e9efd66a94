package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.encoding.Encoding;
import org.trapeze.io.table.format.OtherFormat;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.JoinedSheet;
import org.trapeze.io.table.grid.Row;
import org.trapeze.io.table.search.GivenRanges;
import org.trapeze.io.table.search.Layout;
import org.trapeze.io.table.search.LayoutSearch;
import org.trapeze.io.table.search.Ranges;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Reads one source under one set of options: finds its layout, and takes the problem from it. */
final class TableReader {
  private final TableSource source;
  private final TableOptions options;
  private final TableSource.Content content;
  private final List<Grid> joined;
  private final Map<Grid, String> otherFiles = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Question> questions = EnumSet.noneOf(Question.class);

  TableReader(TableSource source, TableOptions options) {
    this.source = source;
    this.options = options;
    content = source.content(options.encoding());
    joined = content.joined().stream().map(JoinedSheet::grid).toList();
  }

  TableReading read() {
    noteEncoding(content, "it");
    Optional<LayoutSearch> search = Optional.empty();
    GivenRanges given = new GivenRanges(Optional.empty(), Optional.empty(), Optional.empty());
    try {
      Optional<Grid> chosen = options.sheet().map(name -> SheetChoice.named(joined, name));
      List<Grid> sheets =
          Stream.concat(chosen.stream(), SheetChoice.inView(joined).stream()).distinct().toList();
      search =
          Optional.of(
              new LayoutSearch(
                  sheets,
                  sheet -> chosen.isEmpty() || chosen.get().equals(sheet),
                  options.cells()));
      given =
          new RangeOptions(options, joined, source.file(), this::noteOtherFile).pointers(chosen);
      List<Layout> layouts = search.get().layouts(given);
      if (layouts.size() > 1) {
        return refusal(
            otherFormat().orElseGet(() -> SheetChoice.between(layouts, this::shown)),
            layouts.get(0).ranges(),
            layouts);
      }
      return reading(layouts.get(0));
    } catch (FileException e) {
      return refusal(
          otherFormat().orElse(e.getMessage()),
          given.over(search.map(LayoutSearch::guess).orElse(Ranges.NONE)),
          List.of());
    }
  }

  /** Parts of a model in another language may pass for a table, unless the user points at them. */
  private Optional<String> otherFormat() {
    return options.costs().isPresent()
        ? Optional.empty()
        : OtherFormat.of(content.head()).map(OtherFormat::refusal);
  }

  private TableReading refusal(String why, Ranges guess, List<Layout> layouts) {
    questions.add(Question.LAYOUT);
    return new TableReading(
        content.sheets(),
        Optional.of(guess),
        layouts.stream().map(Layout::ranges).toList(),
        Optional.empty(),
        Optional.of(why),
        Set.copyOf(questions),
        content.encoding().map(Encoding::charset));
  }

  private TableReading reading(Layout found) {
    Layout layout = found;
    int sheet = joined.indexOf(found.grid());
    for (String remark : sheet < 0 ? List.<String>of() : content.joined().get(sheet).remarks()) {
      layout = layout.withRemark(remark);
    }
    ObjectiveReading objective = ObjectiveReading.of(layout, options.objective());
    Imported imported = new LayoutReader(layout, otherFiles).read(objective, options.cells());
    boolean plain = !layout.context().inferred() && imported.reading().problem().isPresent();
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
    imported.reading().doubts().forEach(doubt -> questions.add(Question.of(doubt.question())));
    return new TableReading(
        content.sheets(),
        Optional.of(layout.ranges()),
        List.of(),
        Optional.of(imported.warning(warnings)),
        Optional.empty(),
        Set.copyOf(questions),
        content.encoding().map(Encoding::charset));
  }

  private String summary(Layout layout) {
    boolean allGiven =
        options.costs().isPresent()
            && options.supplies().isPresent()
            && options.demands().isPresent();
    if (!layout.context().inferred() || (allGiven && layout.context().remarks().isEmpty())) {
      return "";
    }
    Function<CellRange, String> local =
        range -> (range.sheet().equals(layout.grid().name()) ? range.on("") : range).toString();
    Ranges ranges = layout.ranges();
    return "read "
        + Sentence.count(layout.sources().size(), "source")
        + " and "
        + Sentence.count(layout.destinations().size(), "destination")
        + ", with the costs in "
        + ranges.costs().map(local).orElseThrow()
        + ", the supplies in "
        + ranges.supplies().map(local).or(options::supplies).orElseThrow()
        + " and the demands in "
        + ranges.demands().map(local).or(options::demands).orElseThrow()
        + layout.context().remarks().stream()
            .map(remark -> "; " + remark)
            .collect(Collectors.joining());
  }

  private Ranges shown(Ranges ranges) {
    return SheetChoice.inView(joined).size() == 1 && options.sheet().isEmpty()
        ? ranges.withoutSheets()
        : ranges;
  }

  private void noteOtherFile(String name, TableSource.Content other) {
    other.joined().forEach(sheet -> otherFiles.put(sheet.grid(), name));
    noteEncoding(other, Excerpt.of(name));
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
