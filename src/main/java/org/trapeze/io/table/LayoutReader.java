package org.trapeze.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftOrigin;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.Places;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.grid.Words;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Sentence;

/** Takes the problem from the cells of a layout, and says what is odd about those cells. */
final class LayoutReader {

  private static final Pattern PAIR = Pattern.compile("\\([^,;()]+[,;][^,;()]+\\)");
  private static final Pattern TWO_THINGS =
      Pattern.compile("\\(\\s*\\p{L}[^,;()]{0,30}[,;/]\\s*\\p{L}[^,;()]{0,30}\\)");

  /** What a pair may hold beside a cost. */
  private static final Set<String> SECOND_THINGS =
      Words.setOf(
          "time times hours days duration distance capacity fixed emissions risk quantity allocation");

  /** Words that show a pair to be the ends of an interval after all. */
  private static final Set<String> ENDS =
      Words.setOf("low lower min minimum high upper max maximum from left best l");

  private static final int MOST_SHARED = 1 << 14;

  private final Layout layout;

  /** A large table repeats its numbers, which then share their memory. */
  private final Map<String, String> texts = new HashMap<>();

  LayoutReader(Layout layout) {
    this.layout = layout;
  }

  Imported read(ObjectiveChoice objective, TableOptions options) {
    CellWarnings odd = new CellWarnings(this::elsewhere);
    layout.allCells().forEach(odd::take);
    layout.limits().forEach(odd::take);
    odd.refuseUncomputed();
    Places places =
        new Places(
            Draft.sourceNames(layout.sources()),
            layout.places().depots(),
            Draft.destinationNames(layout.destinations()));
    Draft draft =
        Draft.of(
            layout.context().title(),
            objective.objective(),
            places,
            layout.routes(),
            field -> text(field, Notation.FORBIDDEN));
    for (Field.Kind kind : Field.Kind.values()) {
      if (kind.isOptional() && (!kind.isOfRoute() || layout.has(kind))) {
        draft = draft.withColumn(kind, field -> text(field, ""));
      }
    }
    DraftOrigin origin =
        new DraftOrigin(
            odd.haveOneDialect() ? layout.grid().dialect() : Dialect.NEUTRAL,
            field -> odd.anyIsStored() && cell(field).filter(Cell::isStored).isPresent(),
            field -> cell(field).map(this::address).orElse(""));
    List<String> warnings = new ArrayList<>(layout.context().warnings());
    objective.doubt().ifPresent(warnings::add);
    odd.lines().forEach(warnings::add);
    Stream.of(pairs(), struckName(), freeRoutes()).flatMap(Optional::stream).forEach(warnings::add);
    return new Imported(draft, origin, options.cells())
        .stating(objective.stated())
        .warning(warnings)
        .summarised(summary(options));
  }

  /**
   * Says how the table was read, unless it has the standard layout or the user pointed at it all.
   */
  private String summary(TableOptions options) {
    Ranges ranges = layout.ranges();
    List<String> remarks = layout.context().remarks();
    boolean allGiven =
        layout.isTable() && options.parts().keySet().containsAll(ranges.parts().keySet());
    if (!layout.context().inferred() || (allGiven && remarks.isEmpty())) {
      return "";
    }
    List<String> counts =
        Stream.of(Places.Role.values())
            .filter(role -> !layout.places().names(role).isEmpty())
            .map(role -> Sentence.count(layout.places().names(role).size(), role.noun()))
            .toList();
    List<String> parts = new ArrayList<>();
    for (ProblemPart part : ProblemPart.values()) {
      if (ranges.has(part) && part != ProblemPart.LEGS) {
        List<CellRange> own = part == ProblemPart.COSTS ? ranges.legs() : ranges.of(part);
        String what = part == ProblemPart.PLACES ? "quantities of places" : part.noun();
        parts.add(
            "the "
                + what
                + " in "
                + listed(own.stream().map(range -> range.describe(layout.grid())).toList()));
      }
    }
    return "read "
        + listed(counts)
        + ", with "
        + listed(parts)
        + (remarks.isEmpty() ? "" : "; " + String.join("; ", remarks));
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  /** A merged cost holds for each route that it covers. */
  private Optional<Cell> cell(Field field) {
    return layout
        .cells()
        .apply(field)
        .map(cell -> field.kind() == Field.Kind.COST ? cell.orCovering() : cell);
  }

  private String text(Field field, String absent) {
    if (texts.size() == MOST_SHARED) {
      texts.clear();
    }
    return cell(field)
        .map(cell -> layout.context().negated().contains(cell) ? negated(cell.text()) : cell.text())
        .map(text -> texts.computeIfAbsent(text, first -> first))
        .orElse(absent);
  }

  /**
   * Returns a negative number without its sign. A shape is mirrored, so its corners change places.
   */
  private static String negated(String text) {
    if (text.matches("[-−][\\d.,' ]+([eE][-+]?\\d+)?")) {
      return text.substring(1);
    }
    return Notation.parse(text) instanceof Parsed.Value value
        ? Notation.print(FuzzyNumber.of(0).minus(value.number()))
        : text;
  }

  /** Programs write 0 where a matrix between all places has no route. */
  private Optional<String> freeRoutes() {
    if (layout.isTable() || layout.costRange().width() == 1 || layout.has(Field.Kind.CAPACITY)) {
      return Optional.empty();
    }
    List<Cell> zeros =
        layout
            .costs()
            .filter(cell -> cell.text().equals("0") && cell.range().overlaps(layout.costRange()))
            .toList();
    return zeros.size() > 1 && 4 * zeros.size() >= layout.routes().size()
        ? Optional.of(
            address(zeros.get(0))
                + " and "
                + (zeros.size() - 1)
                + " more are 0, and are read as routes that cost nothing; if there is no such route, write M")
        : Optional.empty();
  }

  private String address(Cell cell) {
    return cell.address() + elsewhere(cell.grid());
  }

  private String elsewhere(Grid sheet) {
    return !sheet.file().isEmpty()
        ? " of " + Excerpt.of(sheet.file())
        : sheet.name().equals(layout.grid().name())
            ? ""
            : " of sheet " + Excerpt.quoted(sheet.name());
  }

  /** Papers on two objectives write (cost, time) as this notation writes an interval. */
  private Optional<String> pairs() {
    Predicate<Cell> isPair = cell -> PAIR.matcher(cell.text()).matches();
    if (!layout.costs().filter(Cell::isNumber).allMatch(isPair)) {
      return Optional.empty();
    }
    Optional<String> hint =
        Stream.concat(layout.captions().texts().stream(), ObjectiveChoice.notes(layout))
            .filter(
                text ->
                    (Words.anyIn(text, SECOND_THINGS) && Label.margin(text, true).isEmpty())
                        || (TWO_THINGS.matcher(text).find() && !Words.anyIn(text, ENDS)))
            .findFirst();
    Optional<Cell> pair = hint.flatMap(any -> layout.costs().filter(isPair).findFirst());
    return pair.map(
        cell ->
            "%s, and each such pair is read as an interval despite %s; if a pair holds two different things, keep only the cost"
                .formatted(cell.describe(), Excerpt.quoted(hint.orElseThrow())));
  }

  private Optional<String> struckName() {
    return layout
        .names()
        .filter(SpreadsheetDamage::isStruckOut)
        .findFirst()
        .map(
            name ->
                Excerpt.quoted(name)
                    + " is struck out, but is read as a place; delete it if it is no part of the problem");
  }
}
