package org.trapeze.io.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.problem.Objective;

/**
 * What the user has said about how a table is to be read. The search settles the rest.
 *
 * @param sheet the sheet of the costs, and of each range that names none
 * @param parts for each part that was pointed at, ranges as Excel writes them, or files
 * @param positive whether the positive numbers of a signed column are supplies or demands
 * @param objective cost or profit, whatever the file says
 * @param cells what doubtful commas, dashes, lists and blank costs mean
 * @param encoding that of a text file
 */
public record TableOptions(
    Optional<String> sheet,
    Map<ProblemPart, List<String>> parts,
    Optional<ProblemPart> positive,
    Optional<Objective> objective,
    NotationChoices cells,
    Optional<Charset> encoding) {
  /** Nothing has been said. */
  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          NotationChoices.NONE,
          Optional.empty());

  /** Copies the parts. */
  public TableOptions {
    parts = Map.copyOf(parts);
  }

  /** Returns the ranges or files that were given for a part. */
  public List<String> of(ProblemPart part) {
    return parts.getOrDefault(part, List.of());
  }

  /** Returns a copy with these ranges or files for a part. With none, it is searched for. */
  public TableOptions with(ProblemPart part, List<String> places) {
    Map<ProblemPart, List<String>> changed = new HashMap<>(parts);
    changed.compute(part, (key, old) -> places.isEmpty() ? null : List.copyOf(places));
    return new TableOptions(sheet, changed, positive, objective, cells, encoding);
  }

  /** Returns a copy that points at a table's ranges, and keeps what it has where they have none. */
  public TableOptions withRanges(Ranges ranges) {
    TableOptions pointed = this;
    for (ProblemPart part : ProblemPart.OF_EVERY_TABLE) {
      if (ranges.has(part)) {
        pointed = pointed.with(part, List.of(ranges.of(part).get(0).toString()));
      }
    }
    return pointed;
  }

  /** Returns a copy with this sheet, or with none. */
  public TableOptions withSheet(Optional<String> name) {
    return new TableOptions(name, parts, positive, objective, cells, encoding);
  }

  /** Returns a copy with this meaning of a signed column's positive numbers, or with none. */
  public TableOptions withPositive(Optional<ProblemPart> meaning) {
    return new TableOptions(sheet, parts, meaning, objective, cells, encoding);
  }

  /** Returns a copy with this objective, or with the file's own. */
  public TableOptions withObjective(Optional<Objective> chosen) {
    return new TableOptions(sheet, parts, positive, chosen, cells, encoding);
  }

  /** Returns a copy with these answers about the notation. */
  public TableOptions withCells(NotationChoices choices) {
    return new TableOptions(sheet, parts, positive, objective, choices, encoding);
  }

  /** Returns a copy with this encoding, or with the one that the file seems to have. */
  public TableOptions withEncoding(Optional<Charset> charset) {
    return new TableOptions(sheet, parts, positive, objective, cells, charset);
  }
}
