package org.trapeze.io.table.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.trapeze.io.table.grid.Brackets;

/** Writes CSV and TSV. */
public final class DelimitedText {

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
    rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(DelimitedText::guarded).toList()));
    csv.flush();
  }

  private static String guarded(Entry entry) {
    return entry.kind() == Entry.Kind.TEXT ? FormulaGuard.guarded(entry.text()) : entry.text();
  }
}
