package org.trapeze.io.report.format;

import static org.trapeze.wording.Numerals.PAGE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.io.table.format.DelimitedText;
import org.trapeze.io.table.format.Entry;
import org.trapeze.io.table.format.PageSheetWriter;
import org.trapeze.io.table.format.WorkbookWriter;
import org.trapeze.wording.Excerpt;
import org.trapeze.wording.Numerals;

/** Sets sheets as CSV, TSV or a workbook, row by row and with every digit. */
public final class Spreadsheet {
  /** Most amounts in a large table are 0. */
  private static final Entry ZERO = Entry.number(0);

  private Spreadsheet() {}

  /** Writes CSV or TSV, and leaves the writer open. */
  public static void writeText(Sheet sheet, char separator, Writer out) throws IOException {
    DelimitedText.write(rows(sheet), separator, out);
  }

  /** Writes a workbook, and leaves the stream open. */
  public static void writeWorkbook(List<Sheet> sheets, OutputStream out) throws IOException {
    finish(new WorkbookWriter(out), sheets);
  }

  /** Writes a workbook whose first sheet, of that name, is a page for people. */
  public static void writeWorkbook(String name, Page page, List<Sheet> sheets, OutputStream out)
      throws IOException {
    WorkbookWriter book = new WorkbookWriter(out);
    PageSheetWriter first = book.page(name);
    first.heading(Excerpt.oneLine(page.heading().get(0)));
    page.heading().stream().skip(1).forEach(first::paragraph);
    page.tables().forEach(table -> put(table, first));
    first.finish();
    finish(book, sheets);
  }

  private static void finish(WorkbookWriter book, List<Sheet> sheets) throws IOException {
    sheets.forEach(sheet -> book.sheet(sheet.name(), rows(sheet)));
    book.finish();
  }

  private static <R> void put(Table<R> table, PageSheetWriter sheet) {
    if (!table.title().isEmpty()) {
      sheet.heading(table.title());
    }
    List<Column<R>> columns = table.columnsWithText();
    List<Boolean> numeric = columns.stream().map(table::isNumeric).toList();
    if (!columns.isEmpty()) {
      sheet.row(
          Entry.texts(columns.stream().map(Column::heading).toList()),
          numeric,
          /* isHeader= */ true);
      for (R row : table.rows()) {
        sheet.row(
            columns.stream().map(column -> forPeople(column.datum().apply(row).value())).toList(),
            numeric,
            /* isHeader= */ false);
      }
    }
    table.notes().forEach(sheet::paragraph);
  }

  /** A proven number stays a number, rounded as the sentences round it. A name stays whole. */
  private static Entry forPeople(Value value) {
    String text = value.text(value instanceof Value.Name ? PAGE : Numerals.SCREEN);
    return value instanceof Value.Real real && real.isPlain()
        ? new Entry(Entry.Kind.NUMBER, Numerals.ungrouped(text).replace('−', '-'))
        : Entry.text(text);
  }

  private static Stream<List<Entry>> rows(Sheet sheet) {
    return Stream.concat(
        Stream.of(Entry.texts(sheet.keys())),
        sheet.tables().stream().flatMap(table -> rows(table, sheet.keys())));
  }

  private static <R> Stream<List<Entry>> rows(Table<R> table, List<String> keys) {
    Map<String, Function<R, Datum>> byKey =
        table.keyedColumns().stream().collect(Collectors.toMap(Column::key, Column::datum));
    List<Function<R, Datum>> data =
        keys.stream().map(key -> byKey.getOrDefault(key, row -> Datum.BLANK)).toList();
    return table.rows().stream()
        .map(row -> data.stream().map(datum -> entry(datum.apply(row).value())).toList());
  }

  private static Entry entry(Value value) {
    if (value instanceof Value.Real real) {
      return real.value() == 0 ? ZERO : Entry.number(real.value());
    } else if (value instanceof Value.Share share) {
      return Entry.number(share.value());
    } else if (value instanceof Value.Words words) {
      return Entry.text(Numerals.ungrouped(words.code()));
    } else if (value instanceof Value.Flag flag) {
      return Entry.text(String.valueOf(flag.holds()));
    } else if (value instanceof Value.Span) {
      throw new IllegalArgumentException("a spreadsheet needs a column for each end of a range");
    }
    return new Entry(value.isNumeric() ? Entry.Kind.NUMBER : Entry.Kind.TEXT, value.text(PAGE));
  }
}
