package org.trapeze.io.table.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trapeze.io.Limits;

/** Writes an XLSX workbook, sheet by sheet. Each has a bold first row that stays in view. */
public final class WorkbookWriter {
  /** The most columns that a sheet has. */
  public static final int MOST_COLUMNS = Worksheet.MAX_COLS;

  static final String APPLICATION = "Trapeze";

  private final Workbook book;

  /** Starts a workbook on the stream, which is left open. */
  public WorkbookWriter(OutputStream out) {
    book = new Workbook(out, APPLICATION, "1.0");
  }

  /** Adds a sheet. Rows past a sheet's capacity go on to further sheets, under the same header. */
  public void sheet(String name, Stream<List<Entry>> rows) {
    SheetWriter sheet = new SheetWriter(book, name);
    rows.forEachOrdered(sheet::add);
    sheet.finish();
  }

  /** Adds a sheet to be read as a page. It must be finished before the next is added. */
  public PageSheetWriter page(String name) {
    return new PageSheetWriter(book.newWorksheet(name));
  }

  /** Completes the workbook. */
  public void finish() throws IOException {
    book.finish();
  }

  /** Writes one cell. Text such as =1+1 is also formatted as text, so it survives being edited. */
  static void write(Worksheet sheet, int row, int column, Entry entry) {
    String text = entry.text();
    if (entry.kind() == Entry.Kind.NUMBER) {
      sheet.value(row, column, new BigDecimal(text));
      return;
    }
    sheet.value(row, column, XmlText.escaped(text));
    if (!text.isEmpty() && !Character.isLetter(text.charAt(0))) {
      sheet.style(row, column).format("@").set();
    }
  }

  /** Streams rows into a sheet, whose columns fit its first rows. */
  private static final class SheetWriter {
    private static final int ROWS_IN_MEMORY = 200;
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;

    private final Workbook book;
    private final String name;
    private Worksheet sheet;
    private List<Entry> header = List.of();
    private int[] widths = {};
    private int parts = 1;
    private int next;

    SheetWriter(Workbook book, String name) {
      this.book = book;
      this.name = name;
      sheet = book.newWorksheet(name);
    }

    void add(List<Entry> row) {
      if (next == Worksheet.MAX_ROWS) {
        finish();
        parts++;
        sheet = book.newWorksheet(name + " " + parts);
        next = 0;
        add(header);
      }
      if (next == 0) {
        start(row);
      }
      for (int column = 0; column < row.size(); column++) {
        put(column, row.get(column));
      }
      next++;
      if (next % ROWS_IN_MEMORY == 0) {
        flush(/* last= */ false);
      }
    }

    void finish() {
      flush(/* last= */ true);
    }

    private void start(List<Entry> row) {
      if (row.size() > MOST_COLUMNS) {
        throw Limits.exceeded(MOST_COLUMNS, "columns").within("the workbook");
      }
      header = row;
      widths = new int[row.size()];
      sheet.freezePane(1, 1);
      sheet.range(0, 0, 0, row.size() - 1).style().bold().set();
    }

    private void put(int column, Entry entry) {
      if (entry.text().isEmpty()) {
        return;
      }
      write(sheet, next, column, entry);
      if (entry.kind() != Entry.Kind.NUMBER) {
        widths[column] = Math.max(widths[column], entry.text().length());
      }
    }

    private void flush(boolean last) {
      for (int column = 0; next <= ROWS_IN_MEMORY && column < widths.length; column++) {
        sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column] + 2)));
      }
      try {
        if (last) {
          sheet.finish();
        } else {
          sheet.flush();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
