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
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Brackets;

/**
 * Splits and writes CSV and TSV, and keeps a spreadsheet from running a name in them as a formula.
 */
public final class DelimitedText {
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
