package org.trapeze.io.table.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trapeze.io.table.grid.CellKind;

/** The first lines of a text, which show whether spaces part its columns despite a separator. */
final class SpacedSample {
  private static final int LINES = 20;
  private static final int LINE_LENGTH = 200;
  private static final Pattern SPACED_DIGITS = Pattern.compile("\\d +\\d");
  private static final Pattern TABS_BETWEEN_NUMBERS = Pattern.compile("\\t\\d[^\\t]*+\\t\\t++\\S");

  private final List<String> lines;

  /** The lines that end in two numbers with a space or a tab between them. */
  private final List<String> rows;

  SpacedSample(String head) {
    lines =
        head.lines()
            .filter(line -> !line.isBlank())
            .limit(LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LINE_LENGTH)))
            .toList();
    rows = lines.stream().filter(SpacedSample::endsInNumbers).toList();
  }

  private static boolean endsInNumbers(String line) {
    List<Token> tokens = Token.split(line);
    return tokens.size() > 1
        && tokens.stream()
            .skip(tokens.size() - 2L)
            .allMatch(token -> token.kind() == CellKind.NUMBER);
  }

  /** Returns whether the character, which most lines have, is not what parts the columns. */
  boolean overrules(char separator) {
    return rows.size() > 1
        && switch (separator) {
          case '\t' -> mixesTabsWithSpaces() || padsNamesWithTabs();
          case '|' -> rows.stream().allMatch(SpacedSample::rulesOffMargins);
          default -> staysInsideNumbersAndSentences(separator);
        };
  }

  private boolean mixesTabsWithSpaces() {
    return rows.stream().anyMatch(row -> row.indexOf('\t') < 0)
        && lines.stream()
            .noneMatch(line -> line.indexOf('\t') >= 0 && SPACED_DIGITS.matcher(line).find());
  }

  /** Short names get more tabs than long ones, so that the numbers line up on a screen. */
  private boolean padsNamesWithTabs() {
    Set<Integer> starts = new HashSet<>();
    Set<Integer> fields = new HashSet<>();
    for (String row : rows) {
      List<String> cells = List.of(row.split("\t", -1));
      Token.split(row).stream()
          .filter(Token::isValue)
          .findFirst()
          .ifPresent(first -> starts.add(first.start()));
      IntStream.range(0, cells.size())
          .filter(k -> CellKind.of(cells.get(k).strip()).isValue())
          .findFirst()
          .ifPresent(fields::add);
    }
    boolean allNamed =
        lines.stream().skip(1).allMatch(line -> rows.contains(line) && !line.startsWith("\t"));
    return allNamed
        && starts.size() == 1
        && fields.size() > 1
        && rows.stream().noneMatch(row -> TABS_BETWEEN_NUMBERS.matcher(row).find());
  }

  private static boolean rulesOffMargins(String row) {
    return row.chars().filter(c -> c == '|').count() <= 2
        && (row.contains(" |") || row.indexOf('|') < 0)
        && SPACED_DIGITS.matcher(row).find();
  }

  private boolean staysInsideNumbersAndSentences(char separator) {
    // Rows such as 8 10 14,12 are triangles between commas, unless names or padding say otherwise.
    boolean spaced =
        rows.stream()
            .anyMatch(
                row ->
                    Character.isLetter(row.strip().charAt(0))
                        || row.contains("  ")
                        || row.indexOf(separator) < 0);
    return spaced
        && rows.stream()
            .flatMap(row -> Token.split(row).stream())
            .noneMatch(token -> isParted(token, separator));
  }

  private static boolean isParted(Token token, char separator) {
    String text = token.text();
    return text.indexOf(separator) >= 0
        && (token.kind() != CellKind.NUMBER
            || text.charAt(0) == separator
            || text.charAt(text.length() - 1) == separator
            || (separator == ';' && Character.isDigit(text.charAt(0))));
  }
}
