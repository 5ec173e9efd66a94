package org.trapeze.io.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.trapeze.fuzzy.notation.NotationChoices;
import org.trapeze.io.table.grid.CellRange;
import org.trapeze.io.table.search.Ranges;
import org.trapeze.problem.Objective;

/**
 * What the user has said about how a table is to be read. The search settles the rest.
 *
 * @param sheet the sheet of the costs, and of each range that names none
 * @param costs a range as Excel writes it
 * @param supplies a range, or a file that lists them by name
 * @param demands likewise
 * @param objective cost or profit, whatever the file says
 * @param cells what doubtful commas, dashes and lists mean
 * @param encoding that of a text file
 */
public record TableOptions(
    Optional<String> sheet,
    Optional<String> costs,
    Optional<String> supplies,
    Optional<String> demands,
    Optional<Objective> objective,
    NotationChoices cells,
    Optional<Charset> encoding) {

  /** Nothing has been said. */
  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          NotationChoices.NONE,
          Optional.empty());

  /** Returns a copy with this sheet, or with none. */
  public TableOptions withSheet(Optional<String> name) {
    return new TableOptions(name, costs, supplies, demands, objective, cells, encoding);
  }

  /** Returns a copy with this range of costs, or with none. */
  public TableOptions withCosts(Optional<String> range) {
    return new TableOptions(sheet, range, supplies, demands, objective, cells, encoding);
  }

  /** Returns a copy with this range or file of supplies, or with none. */
  public TableOptions withSupplies(Optional<String> where) {
    return new TableOptions(sheet, costs, where, demands, objective, cells, encoding);
  }

  /** Returns a copy with this range or file of demands, or with none. */
  public TableOptions withDemands(Optional<String> where) {
    return new TableOptions(sheet, costs, supplies, where, objective, cells, encoding);
  }

  /** Returns a copy that points at these ranges, and keeps what it has where they have none. */
  public TableOptions withRanges(Ranges ranges) {
    return withCosts(ranges.costs().map(CellRange::toString).or(() -> costs))
        .withSupplies(ranges.supplies().map(CellRange::toString).or(() -> supplies))
        .withDemands(ranges.demands().map(CellRange::toString).or(() -> demands));
  }

  /** Returns a copy with this objective, or with the file's own. */
  public TableOptions withObjective(Optional<Objective> chosen) {
    return new TableOptions(sheet, costs, supplies, demands, chosen, cells, encoding);
  }

  /** Returns a copy with these answers about the notation. */
  public TableOptions withCells(NotationChoices choices) {
    return new TableOptions(sheet, costs, supplies, demands, objective, choices, encoding);
  }

  /** Returns a copy with this encoding, or with the one that the file seems to have. */
  public TableOptions withEncoding(Optional<Charset> charset) {
    return new TableOptions(sheet, costs, supplies, demands, objective, cells, charset);
  }

  /** Returns whether any range or file has been pointed at. */
  public boolean points() {
    return costs.isPresent() || supplies.isPresent() || demands.isPresent();
  }
}
