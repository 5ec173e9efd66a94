package org.trapeze.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.TableDoubt;
import org.trapeze.io.table.grid.Grid;

/**
 * What came of reading a file or a paste under some options.
 *
 * @param sheets its grids as they are written, hidden ones too; none if it could not be split
 * @param ranges where the numbers were taken from, or on a refusal the best guess
 * @param alternatives the interpretations between which the user must choose, if several fit
 * @param imported the table that was read, whose cells may still be bad
 * @param refusal why none was read, one line a fault
 * @param questions the doubts that are open
 * @param encoding the one in which a text file was read
 */
public record InterpretedTable(
    List<Grid> sheets,
    Optional<Ranges> ranges,
    List<Ranges> alternatives,
    Optional<Imported> imported,
    Optional<String> refusal,
    Set<Question> questions,
    Optional<Charset> encoding) {

  /** Returns the one line that says how the table was read, which is empty for the standard way. */
  public String summary() {
    return imported.map(Imported::summary).orElse("");
  }

  /** Returns whether the user should be asked before the table is used. */
  public boolean inDoubt() {
    return imported.isEmpty() || !questions.isEmpty();
  }

  /** Returns whether the table makes a problem, at the latest once its doubts are settled. */
  boolean opens() {
    return imported
        .map(Imported::parsed)
        .filter(
            cells ->
                cells.problem().isPresent()
                    || cells.doubts().stream().mapToInt(TableDoubt::cells).sum()
                        == cells.badCells().size())
        .isPresent();
  }

  /**
   * Returns the table that was read.
   *
   * @throws FileException if there is none
   */
  public Imported orRefuse() {
    return imported.orElseThrow(() -> new FileException(refusal.orElseThrow()));
  }
}
