package org.trapeze.io.table.format;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.trapeze.io.FileException;
import org.trapeze.io.Limits;
import org.trapeze.io.table.grid.Brackets;

/** Splits delimited text into the cells of each line. */
public final class DelimitedRecords extends AbstractBaseCsvCallbackHandler<DelimitedRecords.Line> {

  private static final int LONGEST_FIELD = 1 << 20;

  /** The cells of one record. */
  record Line(List<String> cells) {}

  private final char separator;
  private final BitSet quoted = new BitSet();
  private List<String> pieces = new ArrayList<>();

  private DelimitedRecords(char separator) {
    this.separator = separator;
  }

  /** Passes on the cells of each record, an empty line too. */
  public static void forEach(Reader text, char separator, Consumer<List<String>> action)
      throws IOException {
    DelimitedRecords records = new DelimitedRecords(separator);
    try (CsvReader<Line> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .allowUnclosedQuote(false)
            .maxBufferSize(LONGEST_FIELD)
            .build(records, text)) {
      reader.forEach(line -> action.accept(line.cells()));
    } catch (CsvParseException e) {
      if (e.getCause() instanceof FileException refusal) {
        throw refusal;
      }
      throw new FileException(
          "line "
              + records.getStartingLineNumber()
              + ": a quotation mark is not closed or is out of place, or a cell is far too long",
          e);
    }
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
  protected Line buildRecord() {
    return new Line(separator == '\t' ? pieces : Brackets.rejoin(pieces, quoted, separator));
  }
}
