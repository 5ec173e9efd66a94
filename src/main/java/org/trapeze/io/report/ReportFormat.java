package org.trapeze.io.report;

import java.nio.file.Path;
import java.util.Optional;
import org.trapeze.io.FileFormat;

/** The formats in which a report is written. */
public enum ReportFormat implements FileFormat {
  TABLE("txt", "Plain text"),
  JSON("json", "JSON"),
  CSV("csv", "Comma-separated values"),
  LATEX("tex", "LaTeX tables"),
  XLSX("xlsx", "Excel workbook"),
  TSV("tsv", "Tab-separated values");

  private final String extension;
  private final String description;

  ReportFormat(String extension, String description) {
    this.extension = extension;
    this.description = description;
  }

  /** Returns the format that the file's extension names. */
  public static Optional<ReportFormat> of(Path file) {
    return FileFormat.of(file, values());
  }

  /** Returns whether it is a page for people to read. */
  public boolean isPage() {
    return this == TABLE || this == LATEX;
  }

  /** Returns whether it is CSV or TSV. */
  public boolean isDelimited() {
    return this == CSV || this == TSV;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public String description() {
    return description;
  }
}
