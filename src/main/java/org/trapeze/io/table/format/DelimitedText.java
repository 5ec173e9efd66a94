package org.trapeze.io.table.format;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.fuzzy.notation.Dialect;
import org.trapeze.fuzzy.notation.PlainCharacters;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.TextSource;
import org.trapeze.io.table.grid.Brackets;
import org.trapeze.io.table.grid.CellBudget;
import org.trapeze.io.table.grid.Grid;
import org.trapeze.io.table.grid.SheetInfo;

/**
 * Splits and writes CSV and TSV, and keeps a spreadsheet from running a name in them as a formula.
 */
public final class DelimitedText {
  /** In "Supply: 35, 50", no separator parts the label from the first number. */
  private static final Pattern INLINE_LABEL =
      Pattern.compile("(?im)^(suppl(?:y|ies)|capacit(?:y|ies)|demands?) ?[:=] *+(?=[\\d(])");

  /** From the least to the most likely to occur inside a cell. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*[\r\n]");
  private static final int ENOUGH_CHARACTERS = 1 << 15;
  private static final int ENOUGH_LINES = 10;

  private static final int LONGEST_FIELD = 1 << 20;

  /** What a spreadsheet would run, after any apostrophes of the name's own. */
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

  /** Quotes keep a cell whole, whichever separator its reader guesses. */
  private static final QuoteStrategy QUOTING =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.chars().anyMatch(c -> c == ';' || c == '|' || c == '\t')
              || Brackets.areOpen(value);
        }
      };

  private DelimitedText() {}

  /**
   * Splits a text that starts with this head. Rows are numbered as a spreadsheet shows them, which
   * is by record and without a sep= line.
   */
  static Grid read(TextSource text, String head, char separator) throws IOException {
    boolean declared = declaredSeparator(head).isPresent();
    boolean inlineLabels =
        !declared
            && (head.indexOf(':') >= 0 || head.indexOf('=') >= 0)
            && INLINE_LABEL.matcher(head).results().limit(2).count() == 2;
    Grid.Builder grid = new Grid.Builder(new CellBudget());
    int[] row = {declared ? -1 : 0};
    forEachRecord(
        text.open(),
        separator,
        line -> {
          List<String> cells = inlineLabels ? withLabelApart(line) : line;
          for (int column = 0; row[0] >= 0 && column < cells.size(); column++) {
            grid.add(row[0], column, unguarded(PlainCharacters.trim(cells.get(column))));
          }
          row[0]++;
        });
    Dialect dialect =
        separator == ',' ? Dialect.COMMAS : separator == ';' ? Dialect.SEMICOLONS : Dialect.NEUTRAL;
    return grid.build(SheetInfo.of(dialect));
  }

  /** Writes rows of {@link Entry entries}, and leaves the writer open. */
  public static void write(Stream<List<Entry>> rows, char separator, Writer out)
      throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTING)
            .build(out);
    rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(DelimitedText::written).toList()));
    csv.flush();
  }

  private static String written(Entry entry) {
    return entry.kind() == Entry.Kind.TEXT ? guarded(entry.text()) : entry.text();
  }

  /** Returns the text with an apostrophe before it, if it needs one. */
  public static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #guarded}. */
  public static String unguarded(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
  }

  /** Passes on the cells of each record, an empty line too. */
  public static void forEachRecord(Reader text, char separator, Consumer<List<String>> action)
      throws IOException {
    Records records = new Records(separator);
    try (CsvReader<List<String>> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_FIELD)
            .build(records, text)) {
      reader.forEach(action);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof FileException refusal) {
        throw refusal;
      }
      throw new FileException(
          "line "
              + records.line()
              + ": a quotation mark is not closed or is out of place, or a cell is far too long",
          e);
    }
  }

  /** Returns the separator that a first line such as {@code sep=;} declares. */
  static Optional<Character> declaredSeparator(String head) {
    Matcher line = DECLARATION.matcher(head);
    return line.lookingAt() ? Optional.of(line.group(1).charAt(0)) : Optional.empty();
  }

  /** Returns the first separator that most lines have outside their quotes and brackets. */
  static Optional<Character> guessSeparator(String head) {
    int[] lines = new int[SEPARATORS.length()];
    BitSet inLine = new BitSet();
    boolean quoted = false;
    int depth = 0;
    char before = '\n';
    for (int at = 0; at <= head.length(); at++) {
      char c = at < head.length() ? head.charAt(at) : '\n';
      if (c == '"' && (quoted || "\r\n\" ".indexOf(before) >= 0 || isSeparator(before))) {
        quoted = !quoted;
      } else if (at == head.length() || (!quoted && (c == '\n' || c == '\r'))) {
        inLine.stream().forEach(k -> lines[k]++);
        inLine.clear();
        // Long lines are slow to scan, and a few that agree are enough.
        if (at > ENOUGH_CHARACTERS && Arrays.stream(lines).max().orElseThrow() >= ENOUGH_LINES) {
          break;
        }
        depth = 0;
      } else if (!quoted) {
        boolean sign = c == '<' && (head.startsWith("=", at + 1) || head.startsWith(",", at + 1));
        depth = Math.max(0, depth + (sign ? 0 : Brackets.depthChange(c)));
        if (isSeparator(c) && (depth == 0 || c == '\t')) {
          inLine.set(SEPARATORS.indexOf(c));
        }
      }
      before = c;
    }
    int most = Arrays.stream(lines).max().orElseThrow();
    for (int k = 0; k < lines.length; k++) {
      if (most > 0 && lines[k] >= Math.min(2, most) && 2 * lines[k] >= most) {
        return Optional.of(SEPARATORS.charAt(k));
      }
    }
    return Optional.empty();
  }

  private static boolean isSeparator(char c) {
    return SEPARATORS.indexOf(c) >= 0;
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

  /** Collects the cells of each record, and keeps a cell in brackets whole. */
  private static final class Records extends AbstractBaseCsvCallbackHandler<List<String>> {

    private final char separator;
    private final BitSet quoted = new BitSet();
    private List<String> pieces = new ArrayList<>();

    private Records(char separator) {
      this.separator = separator;
    }

    long line() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
      pieces = new ArrayList<>();
      quoted.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
      if (index >= Limits.COLUMNS) {
        throw Limits.exceeded(Limits.PLACES, "destinations");
      }
      pieces.add(length == 0 ? "" : new String(buffer, offset, length));
      quoted.set(index, inQuotes);
    }

    @Override
    protected List<String> buildRecord() {
      return separator == '\t' ? pieces : Brackets.rejoin(pieces, quoted, separator);
    }
  }
}
