package org.trapeze.io.table.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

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
}
