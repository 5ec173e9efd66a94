package org.trapeze.ui.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.trapeze.figure.export.HtmlReport;
import org.trapeze.io.lp.LpFile;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.SummaryWorkbook;
import org.trapeze.ui.controls.Dialogs;
import org.trapeze.ui.controls.FileType;

/**
 * Saves a report in the format that the chosen file name asks for. A CSV file starts with a
 * byte-order mark, without which Excel misreads µ and α.
 */
public final class ReportExport {
  private static final ReportFormat USUAL = ReportFormat.XLSX;

  private final Dialogs dialogs;
  private final Consumer<String> feedback;

  /** Takes where to ask, and where to tell that an export is under way or done. */
  public ReportExport(Dialogs dialogs, Consumer<String> feedback) {
    this.dialogs = dialogs;
    this.feedback = feedback;
  }

  /**
   * Asks for a file. A workbook gets every answer, and any other format the one report that it can
   * hold.
   *
   * @param name what the file is called at first
   * @param workbook called in the background, since it may take seconds
   */
  public void save(String name, Report report, Supplier<SummaryWorkbook> workbook) {
    new FileExport(dialogs, feedback)
        .start(
            "Export Results",
            FileNames.suggest(name, USUAL.extension()),
            USUAL,
            ReportFormat.values(),
            (format, out) -> {
              if (format == ReportFormat.XLSX) {
                workbook.get().write(out);
              } else {
                report.writeForExcel(format, out);
              }
            });
  }

  /**
   * Asks for a file, and writes the report to it as HTML. The summary is made in the background.
   */
  public void saveReport(String name, Supplier<Summary> summary) {
    dialogs
        .chooseFileToSave(
            "Save Report",
            FileNames.suggest(name, "html"),
            List.of(new FileType("Web page", List.of("html", "htm"))))
        .ifPresent(
            file ->
                new FileExport(dialogs, feedback)
                    .write(file, out -> HtmlReport.write(summary.get(), out)));
  }

  /** Asks for a file of that type, and writes the text to it in UTF-8. */
  public void saveText(String title, String name, FileType type, String text) {
    dialogs
        .chooseFileToSave(title, FileNames.suggest(name, type.extensions().get(0)), List.of(type))
        .ifPresent(
            file ->
                new FileExport(dialogs, feedback)
                    .write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
  }

  /** Asks for a file, and writes the model of one end to it. */
  public void saveModel(String name, Supplier<LpFile> model) {
    dialogs
        .chooseFileToSave(
            "Export LP File",
            FileNames.suggest(name, "lp"),
            List.of(new FileType("LP file for a solver", List.of("lp"))))
        .ifPresent(
            file -> new FileExport(dialogs, feedback).write(file, out -> model.get().writeTo(out)));
  }
}
