package org.trapeze.io.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.report.format.Json;
import org.trapeze.io.report.format.Latex;
import org.trapeze.io.report.format.Page;
import org.trapeze.io.report.format.PlainText;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Spreadsheet;

/**
 * An answer to hand over, in every {@link ReportFormat}. It describes its tables once, and only
 * arranges them here: as a page for people, as rows for spreadsheets, and as JSON.
 */
public interface Report {
  /** Returns what plain text and LaTeX show. */
  Page page();

  /** Returns what CSV and TSV hold: one observation a row. */
  Sheet rows();

  /** Returns what a workbook holds. */
  default List<Sheet> sheets() {
    return List.of(rows());
  }

  /** Returns what JSON holds. */
  Json json();

  /** Writes the report, in UTF-8 if it is text, and leaves the stream open. */
  default void write(ReportFormat format, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (format) {
      case TABLE -> PlainText.write(page(), UnaryOperator.identity(), text);
      case LATEX -> Latex.write(page(), text);
      case CSV -> Spreadsheet.writeText(rows(), ',', text);
      case TSV -> Spreadsheet.writeText(rows(), '\t', text);
      case XLSX -> Spreadsheet.writeWorkbook(sheets(), out);
      case JSON -> json().write(out);
    }
    text.flush();
  }

  /** Writes the report to a file, atomically. */
  default void save(ReportFormat format, Path file) {
    AtomicFile.write(file, out -> write(format, out));
  }

  /**
   * Writes the report for a spreadsheet program to open. CSV and TSV start with a byte-order mark,
   * without which Excel takes UTF-8 for the system's code page.
   */
  default void writeForExcel(ReportFormat format, OutputStream out) throws IOException {
    if (format.isDelimited()) {
      out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    }
    write(format, out);
  }
}
