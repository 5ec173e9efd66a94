package org.trapeze.ui.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.trapeze.io.lp.LpFile;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.comparison.ComparisonReport;
import org.trapeze.io.report.result.ResultReport;
import org.trapeze.methods.Comparison;
import org.trapeze.result.Result;
import org.trapeze.ui.dialog.Dialogs;
import org.trapeze.ui.dialog.FileType;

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

  /** Asks for a file, and writes the result to it. */
  public void save(Result result, ReportOptions questions) {
    save(
        "Export Results",
        result.problem().name() + " results",
        new ResultReport(result, questions));
  }

  /** Asks for a file, and writes the comparison to it. */
  public void save(Comparison comparison) {
    save(
        "Export Comparison",
        comparison.problem().name() + " comparison",
        new ComparisonReport(comparison));
  }

  /** Asks for a file, and writes any report to it. The name is what the file is called at first. */
  public void save(String title, String name, Report report) {
    new FileExport(dialogs, feedback)
        .start(
            title,
            FileNames.suggest(name, USUAL.extension()),
            USUAL,
            ReportFormat.values(),
            report::writeForExcel);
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
