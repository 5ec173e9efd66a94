package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.SheetInfo;

/**
 * Reads the tables of a Markdown document, and those drawn with rules of dashes or box characters.
 * Each table is a grid, whose caption is the text just above it. The other lines make one more.
 */
final class MarkdownTables {
  private static final String BARS = "|│┃║";
  private static final String RULES = " \t:-=+|─━═│┃║┌┬┐├┼┤└┴┘╔╦╗╠╬╣╚╩╝╒╤╕╞╪╡╘╧╛";

  private static final int LONGEST_CAPTION = 300;
  private static final Pattern EMPHASIS =
      Pattern.compile("\\*\\*|__|`|^[*_](?=\\S.*[*_]$)|(?<=\\S)\\*$|^#+ ");
  private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|&nbsp;");
  private static final Pattern MATH = Pattern.compile("\\$.+\\$|\\\\\\(.+\\\\\\)");

  private final CellBudget budget = new CellBudget();
  private final List<Grid> tables = new ArrayList<>();
  private final SpacedText prose = new SpacedText(budget);
  private Grid.Builder table = new Grid.Builder(budget);
  private String caption = "";
  private int rows;

  private MarkdownTables() {}

  /** Returns whether some line is a rule next to a line with bars. */
  static boolean occurIn(String head) {
    if (BARS.chars().noneMatch(bar -> head.indexOf(bar) >= 0)) {
      return false;
    }
    List<String> lines = head.lines().toList();
    return IntStream.range(1, lines.size())
        .anyMatch(
            k -> isRule(lines.get(k)) && hasBar(lines.get(k - 1)) && !isRule(lines.get(k - 1)));
  }

  private static boolean hasBar(String line) {
    return line.chars().anyMatch(c -> BARS.indexOf(c) >= 0);
  }

  private static boolean isRule(String line) {
    return line.chars().allMatch(c -> RULES.indexOf(c) >= 0)
        && line.chars().filter(c -> "-=─━═".indexOf(c) >= 0).count() > 1
        && (line.contains("-") || !line.contains("|") || line.contains("==="));
  }

  static List<Grid> read(TextSource text) throws IOException {
    MarkdownTables reader = new MarkdownTables();
    text.forEachLine(reader::take);
    reader.endTable();
    List<Grid> grids = new ArrayList<>(reader.tables);
    Grid rest = reader.prose.build(SheetInfo.of("Text", ""));
    if (rest.size() > 0 || grids.isEmpty()) {
      grids.add(rest);
    }
    return grids;
  }

  private void take(String line) {
    // Further down, a row of single dashes is a source whose routes are all closed.
    if (isRule(line) && (rows <= 1 || !line.contains("|") || line.contains("--"))) {
      return;
    }
    if (hasBar(line)) {
      addRow(line.strip());
      return;
    }
    endTable();
    String text = plain(line);
    prose.addLine(line.startsWith("#") || line.contains("**") ? text : line);
    if (!text.isEmpty()) {
      caption = text.substring(0, Math.min(text.length(), LONGEST_CAPTION));
    }
  }

  private void addRow(String line) {
    int column = 0;
    int start = BARS.indexOf(line.charAt(0)) >= 0 ? 1 : 0;
    for (int at = start; at <= line.length(); at++) {
      if (at == line.length()
          || (BARS.indexOf(line.charAt(at)) >= 0 && line.charAt(at - 1) != '\\')) {
        table.add(rows, column++, plain(line.substring(start, at)));
        start = at + 1;
      }
    }
    rows++;
  }

  private void endTable() {
    if (rows > 0) {
      if (tables.size() == Limits.TABLES) {
        throw Limits.exceeded(Limits.TABLES, "tables");
      }
      tables.add(table.build(SheetInfo.of("Table " + (tables.size() + 1), caption)));
      table = new Grid.Builder(budget);
      caption = "";
      rows = 0;
    }
  }

  private static String plain(String cell) {
    String text = cell.strip();
    if (text.length() > LONGEST_CAPTION
        || text.chars().noneMatch(c -> "*_`#<&$\\".indexOf(c) >= 0)) {
      return text;
    }
    boolean underlined = text.length() > 2 && text.matches("_[^_].*_");
    text = EMPHASIS.matcher(BREAK.matcher(text).replaceAll(" ")).replaceAll("");
    text = underlined ? text.substring(0, text.length() - 1) : text;
    return MATH.matcher(text).find() && !text.matches("\\$\\d[^$]*[ ,]\\$\\d.*")
        ? LatexCell.plain(text)
        : text.replaceAll("\\\\(\\p{Punct})", "$1").strip();
  }
}
