package org.trapeze.io.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.table.DelimitedText;
import org.trapeze.io.table.Entry;
import org.trapeze.io.table.WorkbookWriter;

/**
 * Something to hand over, in every {@link ReportFormat}. A report supplies three views of itself: a
 * page for people, tidy rows for spreadsheets, and JSON.
 */
public abstract sealed class Report permits ResultReport, ComparisonReport, SimulationReport {
  Report() {}

  abstract Page page();

  /** Returns a header and then one observation a row. */
  abstract Stream<List<Entry>> tidy();

  abstract void json(OutputStream out) throws IOException;

  void sheets(WorkbookWriter book) {
    book.sheet("Results", tidy());
  }

  /** Writes the report, in UTF-8 if it is text, and leaves the stream open. */
  public final void write(ReportFormat format, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case TABLE -> PlainText.write(page(), text);
      case LATEX -> Latex.write(page(), text);
      case CSV -> DelimitedText.write(tidy(), ',', text);
      case JSON -> json(out);
      case XLSX -> {
        WorkbookWriter book = new WorkbookWriter(out);
        sheets(book);
        book.finish();
      }
    }
    text.flush();
  }

  /** Writes the report to a file, atomically. */
  public final void save(ReportFormat format, Path file) {
    AtomicFile.write(file, out -> write(format, out));
  }
}
