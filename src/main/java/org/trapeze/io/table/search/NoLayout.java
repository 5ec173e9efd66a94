package org.trapeze.io.table.search;

import org.trapeze.io.FileException;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.Row;
import org.trapeze.wording.Excerpt;

/** Words the refusal of a file that no layout fits. */
final class NoLayout {
  private static final String REMEDY =
      "to say where the numbers are, use --costs, --supplies and --demands";

  private NoLayout() {}

  /**
   * Says what was found, and what the user can do.
   *
   * @param sheet the largest one
   * @param fault why that is no standard table
   */
  static FileException refusal(Grid sheet, FileException fault, TableCandidates candidates) {
    String asStandard =
        (sheet.name().isEmpty() ? fault : fault.within("sheet " + Excerpt.quoted(sheet.name())))
            .getMessage();
    if (fault.isBeyondLimit() || sheet.rows().stream().noneMatch(Row::hasNumber)) {
      return new FileException(asStandard, fault);
    }
    Ranges guess = candidates.guess();
    if (guess.costs().isEmpty()) {
      return new FileException(asStandard + "\n" + REMEDY, fault);
    }
    // The standard layout's complaint helps with one table, and misleads with several.
    boolean oneTable =
        candidates.matrices().stream()
            .allMatch(some -> some.matrix().range().overlaps(guess.costs().get()));
    Ranges shown = candidates.hasOneSheet() ? guess.withoutSheets() : guess;
    return new FileException(
        (oneTable ? asStandard : whatLacks(shown))
            + "\n"
            + REMEDY
            + "; the likeliest are "
            + shown.asOptions(),
        fault);
  }

  private static String whatLacks(Ranges guess) {
    if (guess.supplies().isPresent() && guess.demands().isPresent()) {
      return "no costs, supplies and demands were found that fit together in size and names";
    }
    String lacking =
        guess.supplies().isPresent()
            ? "demands"
            : guess.demands().isPresent() ? "supplies" : "supplies or demands";
    return "no " + lacking + " were found to go with the numbers in " + guess.costs().orElseThrow();
  }
}
