package org.trapeze.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trapeze.fuzzy.notation.Notation;
import org.trapeze.fuzzy.notation.NotationQuestion;
import org.trapeze.fuzzy.notation.Parsed;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.wording.Excerpt;

/** Splits pasted lines of bare numbers at their spaces, as a table copied from a PDF needs. */
final class SpacedCells {
  static final String CELLS = "Separate cells";
  static final String CORNERS = "One number a line";

  /** A word, with any spaces inside its brackets. */
  private static final Pattern CELL =
      Pattern.compile("(?:[^\\s\\h(\\[{<]|[(\\[{<][^)\\]}>\\n]*+[)\\]}>]?)++");

  private SpacedCells() {}

  /**
   * Returns the text with tabs between its cells, or nothing if the user cancels. It stays as it is
   * unless it is all numbers. If each line could also be one number, as 1 4 9 can, the user is
   * asked.
   */
  static Optional<String> withTabs(String text, Dialogs dialogs) {
    if (text.indexOf('\t') >= 0) {
      return Optional.of(text);
    }
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    List<List<String>> rows =
        lines.stream()
            .map(line -> CELL.matcher(line).results().map(MatchResult::group).toList())
            .toList();
    boolean numbers = rows.stream().flatMap(List::stream).allMatch(SpacedCells::couldBeNumber);
    boolean wholeLines = lines.stream().allMatch(SpacedCells::couldBeNumber);
    if (!numbers
        || rows.stream().allMatch(row -> row.size() == 1)
        || (wholeLines && lines.size() == 1)) {
      return Optional.of(text);
    }
    String split =
        rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
    if (!wholeLines) {
      return Optional.of(split);
    }
    return dialogs
        .ask(
            "Do the spaces part cells?",
            "A line such as " + Excerpt.quoted(lines.get(0).strip()) + " could also be one number.",
            List.of(CELLS, CORNERS))
        .map(answer -> answer.equals(CELLS) ? split : text);
  }

  /** A doubtful number counts, since the grid asks about it. A list's "1," does not. */
  private static boolean couldBeNumber(String text) {
    return !text.endsWith(",")
        && !text.endsWith(";")
        && !(Notation.parse(text) instanceof Parsed.Refused refused
            && refused.question().filter(question -> question != NotationQuestion.LISTS).isEmpty());
  }
}
