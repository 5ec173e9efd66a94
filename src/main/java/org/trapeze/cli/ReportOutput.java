package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trapeze.io.FileFormat;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import picocli.CommandLine.Option;

/** Where a command's report goes, and in which format. */
final class ReportOutput {

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), json, csv, tsv, latex or xlsx.")
  private @Nullable ReportFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file. Without --format, its extension decides.")
  private @Nullable Path file;

  /** Refuses an output that cannot be written, before any work is done. */
  void check(ProblemInput input) throws IOException {
    if (format() == ReportFormat.XLSX && file == null) {
      throw new UsageException("a workbook needs a file: add -o OUT.xlsx");
    }
    if (file != null) {
      input.requireSeparate(file);
    }
  }

  void write(Report report, Terminal terminal) throws IOException {
    if (file == null) {
      terminal.print(report, format());
    } else {
      report.save(format(), file);
    }
  }

  ReportFormat format() {
    if (format != null || file == null) {
      return Objects.requireNonNullElse(format, ReportFormat.TABLE);
    }
    String advice =
        "-o " + file + " " + FileFormat.mustEndIn(ReportFormat.values()) + ", or add --format";
    return ReportFormat.of(file).orElseThrow(() -> new UsageException(advice));
  }
}
