package org.trapeze.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an XLSX workbook, sheet by sheet. Each has a bold first row that stays in view. */
public final class WorkbookWriter {
  /** The most columns that a sheet has. */
  public static final int MOST_COLUMNS = Worksheet.MAX_COLS;

  private static final int ROWS_IN_MEMORY = 200;
  private static final int NARROWEST = 10;
  private static final int WIDEST = 60;

  private final Workbook book;

  /** Starts a workbook on the stream, which is left open. */
  public WorkbookWriter(OutputStream out) {
    book = new Workbook(out, "Trapeze", "1.0");
  }

  /** Adds a sheet. Rows past a sheet's capacity go on to further sheets, under the same header. */
  public void sheet(String name, Stream<List<Entry>> content) throws IOException {
    Iterator<List<Entry>> rows = content.iterator();
    List<Entry> header = rows.next();
    int part = 1;
    do {
      fill(book.newWorksheet(part == 1 ? name : name + " " + part), header, rows);
      part++;
    } while (rows.hasNext());
  }

  /** Completes the workbook. */
  public void finish() throws IOException {
    book.finish();
  }

  private static void fill(Worksheet sheet, List<Entry> header, Iterator<List<Entry>> rows)
      throws IOException {
    int[] widths = new int[header.size()];
    sheet.freezePane(1, 1);
    put(sheet, 0, header, widths);
    sheet.range(0, 0, 0, header.size() - 1).style().bold().set();
    boolean sized = false;
    for (int r = 1; r < Worksheet.MAX_ROWS && rows.hasNext(); r++) {
      put(sheet, r, rows.next(), widths);
      if (r % ROWS_IN_MEMORY == 0 || !rows.hasNext()) {
        for (int c = 0; !sized && c < widths.length; c++) {
          sheet.width(c, Math.max(NARROWEST, Math.min(WIDEST, widths[c] + 2)));
        }
        sized = true;
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static void put(Worksheet sheet, int r, List<Entry> row, int[] widths) {
    for (int c = 0; c < row.size(); c++) {
      Entry entry = row.get(c);
      if (entry.kind() == Entry.Kind.NUMBER) {
        sheet.value(r, c, new BigDecimal(entry.text()));
      } else if (!entry.text().isEmpty()) {
        sheet.value(r, c, WorkbookCell.escaped(entry.text()));
        // As text, a cell also survives being edited: (100,200,300) stays what it is.
        sheet.style(r, c).format("@").set();
        widths[c] = Math.max(widths[c], entry.text().length());
      }
    }
  }
}
