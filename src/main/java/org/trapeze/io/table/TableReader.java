package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trapeze.io.Encoding;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.format.OtherFormat;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.JoinedSheet;
import org.trapeze.wording.Excerpt;

/** Reads one source under one set of options: finds its layout, and takes the problem from it. */
final class TableReader {
  private static final int MOST_CHOICES_LISTED = 3;
  private static final int MOST_CHOICES_TRIED = 20;

  private final TableSource source;
  private final TableOptions options;
  private final TableSource.Content content;
  private final List<JoinedSheet> joined;
  private final List<Grid> sheets;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Question> questions = EnumSet.noneOf(Question.class);

  /** Whether this only tries options that are to be suggested, and so suggests none itself. */
  private final boolean trial;

  private TableReader(TableSource source, TableOptions options, boolean joins, boolean trial) {
    this.source = source;
    this.options = options;
    this.trial = trial;
    content = source.content(options.encoding());
    joined =
        joins ? content.joined() : content.sheets().stream().map(JoinedSheet::unjoined).toList();
    sheets = joined.stream().map(JoinedSheet::grid).toList();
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
    boolean opens = joined.opens();
    if ((opens ? joined.orRefuse().warnings().isEmpty() : !pointsAtCells(options))
        || reader.joined.stream().allMatch(sheet -> sheet.remarks().isEmpty())) {
      return joined;
    }
    InterpretedTable singly = new TableReader(source, options, false, trial).read();
    if (!opens) {
      return joined.imported().isEmpty() || (reader.pointsAtCosts() && singly.opens())
          ? singly
          : joined;
    }
    return singly.opens()
            && singly.orRefuse().warnings().size() < joined.orRefuse().warnings().size()
            && singly.ranges().flatMap(Ranges::costs).equals(joined.ranges().flatMap(Ranges::costs))
            && singly.orRefuse().draft().routes().equals(joined.orRefuse().draft().routes())
        ? singly
        : joined;
  }

  private InterpretedTable read() {
    noteEncoding(content, "it");
    GivenRanges given = GivenRanges.NONE;
    LayoutSearch search = new LayoutSearch(sheets, given, options.cells());
    List<Layout> layouts = List.of();
    try {
      given = GivenRanges.of(options, new Sheets(sheets, source.file()), this::otherFile);
      search = new LayoutSearch(sheets, given, options.cells());
      layouts = search.layouts();
      Layout first = layouts.get(0);
      if (layouts.size() > 1) {
        Optional<String> format = otherFormat();
        return refusal(
            Question.LAYOUT,
            format.isPresent() ? format.get() : choiceBetween(layouts),
            first.ranges(),
            layouts);
      }
      Optional<String> signs = first.context().signDoubt();
      return signs.isPresent()
          ? refusal(Question.SIGNS, signs.get(), first.ranges(), List.of())
          : problem(search.audited(first), search);
    } catch (FileException e) {
      Ranges guess = given.over(layouts.isEmpty() ? search.guess() : layouts.get(0).ranges());
      boolean helps =
          options.parts().isEmpty()
              && !e.isBeyondLimit()
              && layouts.isEmpty()
              && guess.areComplete()
              && works(options.withRanges(shown(guess)));
      String why =
          e.getMessage() + (helps ? "; it would open with " + shown(guess).asOptions() : "");
      return refusal(Question.LAYOUT, otherFormat().orElse(why), guess, List.of());
    }
  }

  private static boolean pointsAtCells(TableOptions options) {
    return ProblemPart.OF_EVERY_TABLE.stream()
        .flatMap(part -> options.of(part).stream())
        .anyMatch(text -> CellRange.parse(text).isPresent());
  }

  private boolean pointsAtCosts() {
    return !options.of(ProblemPart.COSTS).isEmpty();
  }

  private boolean works(TableOptions suggested) {
    return !trial && read(source, suggested, true).opens();
  }

  private List<Grid> otherFile(ProblemPart part, String name) {
    TableSource.Content other = source.otherFile(part.option(), name, options.encoding());
    noteEncoding(other, Excerpt.of(name));
    return Sheets.inView(other.joined().stream().map(sheet -> sheet.grid().inFile(name)).toList());
  }

  /** Names the layouts that open, each with the options that choose it. */
  private String choiceBetween(List<Layout> layouts) {
    List<Grid> homes = layouts.stream().map(Layout::grid).distinct().toList();
    if (homes.size() == layouts.size()
        && homes.stream()
            .limit(MOST_CHOICES_LISTED)
            .allMatch(sheet -> works(options.withSheet(Optional.of(sheet.name()))))) {
      return "it holds several tables; choose one of its sheets with --sheet: "
          + Sheets.listed(homes);
    }
    List<String> choices =
        layouts.stream()
            .limit(MOST_CHOICES_TRIED)
            .filter(layout -> works(options.withRanges(shown(layout.ranges()))))
            .limit(MOST_CHOICES_LISTED)
            .map(this::choice)
            .toList();
    if (choices.isEmpty()) {
      return "it can be read in "
          + layouts.size()
          + " ways, but none opens"
          + faultOf(layouts.get(0));
    }
    return "it can be read in %s ways%s; choose one with its options\n%s"
        .formatted(
            layouts.size() > MOST_CHOICES_TRIED ? "many" : layouts.size(),
            choices.size() < layouts.size() ? ", such as these" : "",
            String.join("\n", choices));
  }

  private String choice(Layout layout) {
    Optional<String> caption =
        layout.captions().texts().stream().filter(text -> !text.isEmpty()).findFirst();
    return shown(layout.ranges()).asOptions()
        + caption.map(text -> " (under " + Excerpt.quoted(text) + ")").orElse("");
  }

  /** Says why pointing at a layout does not open the file, as the end of a message. */
  private String faultOf(Layout layout) {
    if (trial) {
      return "";
    }
    InterpretedTable pointed = read(source, options.withRanges(shown(layout.ranges())), true);
    return pointed
        .refusal()
        .or(() -> pointed.orRefuse().parsed().messages(1).stream().findFirst())
        .map(cause -> "; with the costs in " + layout.costRange() + ", " + cause)
        .orElse("");
  }

  /** Parts of a model in another language may pass for a table, unless the user points at them. */
  private Optional<String> otherFormat() {
    return pointsAtCosts() ? Optional.empty() : OtherFormat.refusal(content.head());
  }

  private InterpretedTable refusal(
      Question question, String why, Ranges guess, List<Layout> alternatives) {
    questions.add(question);
    return result(guess, alternatives, Optional.empty(), Optional.of(why));
  }

  private InterpretedTable problem(Layout found, LayoutSearch search) {
    int sheet = sheets.indexOf(found.grid());
    Layout layout = sheet < 0 ? found : found.withRemarks(joined.get(sheet).remarks());
    ObjectiveChoice objective =
        ObjectiveChoice.of(layout, options.objective(), search.solverMaximises(layout));
    Imported imported = new LayoutReader(layout).read(objective, options);
    boolean plain = !layout.context().inferred() && imported.parsed().problem().isPresent();
    Optional<String> otherFormat = plain ? Optional.empty() : otherFormat();
    if (otherFormat.isPresent()) {
      throw new FileException(otherFormat.get());
    }
    // A workbook's messages name the sheet. A document with one table has no need to.
    if (!layout.grid().name().isEmpty()
        && (sheets.size() > 1 || (content.encoding().isEmpty() && source.file().isPresent()))) {
      imported = imported.within("sheet " + Excerpt.quoted(layout.grid().name()));
    }
    objective.doubt().ifPresent(doubt -> questions.add(Question.OBJECTIVE));
    imported.parsed().doubts().forEach(doubt -> questions.add(Question.of(doubt.question())));
    return result(
        layout.ranges(), List.of(), Optional.of(imported.warning(warnings)), Optional.empty());
  }

  private InterpretedTable result(
      Ranges ranges,
      List<Layout> alternatives,
      Optional<Imported> imported,
      Optional<String> refusal) {
    return new InterpretedTable(
        content.sheets(),
        Optional.of(ranges.on(sheets)),
        alternatives.stream().map(layout -> layout.ranges().on(sheets)).toList(),
        imported,
        refusal,
        Set.copyOf(questions),
        content.encoding().map(Encoding::charset));
  }

  /** Returns ranges as the user would type them, which is without the name of an only sheet. */
  private Ranges shown(Ranges ranges) {
    return Sheets.inView(sheets).size() == 1 && options.sheet().isEmpty()
        ? ranges.on(sheets).withoutSheets()
        : ranges.on(sheets);
  }

  private void noteEncoding(TableSource.Content read, String what) {
    if (read.encoding().filter(Encoding::guessed).isPresent()) {
      questions.add(Question.ENCODING);
      Optional<String> sample =
          read.sheets().stream()
              .flatMap(Grid::cells)
              .filter(Cell::isText)
              .map(Cell::text)
              .filter(text -> text.chars().anyMatch(c -> c > '~'))
              .findFirst();
      read.encoding().get().doubt(what, sample.orElse("")).ifPresent(warnings::add);
    }
  }
}
