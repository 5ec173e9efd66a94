package org.trapeze.io.table.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.FileException;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.SheetInfo;

/** Recognises the format of a text, and splits it into grids: one for each table of a document. */
public final class TextReader {
  private static final int HEAD = 1 << 18;

  /** In "Supply: 35, 50", no separator parts the label from the first number. */
  private static final Pattern INLINE_LABEL =
      Pattern.compile("(?im)^(suppl(?:y|ies)|capacit(?:y|ies)|demands?) ?[:=] *+(?=[\\d(])");

  private TextReader() {}

  /** Returns the text's grids, of which there is at least one. */
  public static List<Grid> read(TextSource text) throws IOException {
    String head = text.head(HEAD);
    if (head.startsWith("%PDF-")) {
      throw new FileException("it is a PDF, which is not read; copy its table into a text file");
    }
    if (head.indexOf('\0') >= 0) {
      throw new FileException("it is not text; use JSON, CSV, TSV or XLSX");
    }
    Optional<Character> declared = Separator.declared(head);
    if (declared.isPresent()) {
      return List.of(delimited(text, declared.get(), 1, false));
    }
    if (LatexTables.occurIn(head)) {
      return LatexTables.read(text, head);
    }
    SpacedSample sample = new SpacedSample(head);
    if (MarkdownTables.occurIn(head) && !sample.overrules('|')) {
      return MarkdownTables.read(text);
    }
    Optional<Character> separator = Separator.guess(head).filter(c -> !sample.overrules(c));
    if (separator.isEmpty()) {
      return List.of(SpacedText.read(text));
    }
    boolean inlineLabels =
        (head.indexOf(':') >= 0 || head.indexOf('=') >= 0)
            && INLINE_LABEL.matcher(head).results().limit(2).count() == 2;
    return List.of(delimited(text, separator.get(), 0, inlineLabels));
  }

  /** Rows are numbered as a spreadsheet shows them, which is by record and without a sep= line. */
  private static Grid delimited(TextSource text, char separator, int skipped, boolean inlineLabels)
      throws IOException {
    Grid.Builder grid = new Grid.Builder(new CellBudget());
    int[] row = {-skipped};
    DelimitedText.forEachRecord(
        text.open(),
        separator,
        line -> {
          List<String> cells = inlineLabels ? withLabelApart(line) : line;
          for (int column = 0; row[0] >= 0 && column < cells.size(); column++) {
            grid.add(
                row[0], column, DelimitedText.unguarded(PlainCharacters.trim(cells.get(column))));
          }
          row[0]++;
        });
    return grid.build(SheetInfo.of(dialect(separator)));
  }

  private static List<String> withLabelApart(List<String> cells) {
    Matcher label = INLINE_LABEL.matcher(cells.isEmpty() ? "" : cells.get(0));
    return label.lookingAt()
        ? Stream.concat(
                Stream.of(label.group(1), cells.get(0).substring(label.end())),
                cells.stream().skip(1))
            .toList()
        : cells;
  }

  private static Dialect dialect(char separator) {
    return switch (separator) {
      case ',' -> Dialect.COMMAS;
      case ';' -> Dialect.SEMICOLONS;
      default -> Dialect.NEUTRAL;
    };
  }
}
