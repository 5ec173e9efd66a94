package org.trapeze.io.table;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.fuzzy.notation.SpreadsheetDamage;
import org.trapeze.io.draft.Draft;
import org.trapeze.io.draft.DraftOrigin;
import org.trapeze.io.draft.Field;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.grid.Cell;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Label;
import org.trapeze.io.table.search.Layout;
import org.trapeze.wording.Excerpt;

/** Takes the problem from the cells of a layout, and says what is odd about those cells. */
final class LayoutReader {

  private static final Pattern PAIR = Pattern.compile("\\([^,;()]+[,;][^,;()]+\\)");
  private static final Pattern TWO_THINGS =
      Pattern.compile("\\(\\s*\\p{L}[^,;()]{0,30}[,;/]\\s*\\p{L}[^,;()]{0,30}\\)");
  private static final Set<String> SECOND_THINGS =
      Set.of(
          "time",
          "times",
          "hours",
          "days",
          "duration",
          "distance",
          "capacity",
          "fixed",
          "emissions",
          "risk",
          "quantity",
          "allocation");
  private static final Set<String> ENDS =
      Set.of(
          "low", "lower", "min", "minimum", "high", "upper", "max", "maximum", "from", "left",
          "best", "l");

  private final Layout layout;
  private final Map<Grid, String> otherFiles;

  /**
   * Takes the layout.
   *
   * @param otherFiles the names of the files of those sheets that are not the table's own
   */
  LayoutReader(Layout layout, Map<Grid, String> otherFiles) {
    this.layout = layout;
    this.otherFiles = otherFiles;
  }

  Imported read(ObjectiveReading objective, NotationChoices choices) {
    CellWarnings odd = new CellWarnings(this::elsewhere);
    layout.allCells().forEach(odd::take);
    odd.refuseUncomputed();
    Draft draft =
        Draft.of(
            layout.context().title(),
            objective.objective(),
            Draft.sourceNames(layout.sources()),
            Draft.destinationNames(layout.destinations()),
            field ->
                layout
                    .cells()
                    .apply(field)
                    .map(cell -> field.kind() == Field.Kind.COST ? cell.orCovering() : cell)
                    .map(Cell::text)
                    .orElse(Notation.FORBIDDEN));
    DraftOrigin origin =
        new DraftOrigin(
            odd.haveOneDialect() ? layout.grid().dialect() : Dialect.NEUTRAL,
            field ->
                odd.anyIsStored() && layout.cells().apply(field).filter(Cell::isStored).isPresent(),
            field -> layout.cells().apply(field).map(this::address).orElse(""));
    Stream<String> warnings =
        Stream.of(objective.doubt().stream(), odd.lines(), pairs().stream(), struckName().stream())
            .flatMap(lines -> lines);
    return new Imported(draft, origin, choices)
        .stating(objective.stated())
        .warning(Stream.concat(layout.context().warnings().stream(), warnings).toList());
  }

  private String address(Cell cell) {
    return cell.address() + elsewhere(cell.grid());
  }

  private String elsewhere(Grid sheet) {
    String file = otherFiles.get(sheet);
    return file != null
        ? " of " + Excerpt.of(file)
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
        Stream.concat(layout.context().captions().stream(), ObjectiveReading.notes(layout))
            .filter(
                text ->
                    (Label.hasAnyWord(text, SECOND_THINGS) && Label.margin(text, true).isEmpty())
                        || (TWO_THINGS.matcher(text).find() && !Label.hasAnyWord(text, ENDS)))
            .findFirst();
    return hint.flatMap(
        text ->
            layout
                .costs()
                .filter(isPair)
                .findFirst()
                .map(
                    cell ->
                        cell.describe()
                            + ", and each such pair is read as an interval despite "
                            + Excerpt.quoted(text)
                            + "; if a pair holds two different things, keep only the cost"));
  }

  private Optional<String> struckName() {
    return Stream.concat(layout.sources().stream(), layout.destinations().stream())
        .filter(SpreadsheetDamage::isStruckOut)
        .findFirst()
        .map(
            name ->
                Excerpt.quoted(name)
                    + " is struck out, but is read as a place; delete it if it is no part of the problem");
  }
}
