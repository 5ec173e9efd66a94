package org.trapeze.io.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trapeze.io.FileFormat;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.json.ProblemJsonWriter;
import org.trapeze.io.table.format.DelimitedText;
import org.trapeze.io.table.format.WorkbookWriter;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;

/** The formats in which a problem is written. */
public enum ProblemFormat implements FileFormat {
  JSON("Trapeze problem"),
  CSV("Comma-separated table"),
  TSV("Tab-separated table"),
  XLSX("Excel workbook"),
  MIN("DIMACS minimum-cost flow");

  private final String description;

  ProblemFormat(String description) {
    this.description = description;
  }

  /** Returns the format that the file's extension names. */
  public static Optional<ProblemFormat> of(Path file) {
    return FileFormat.of(file, values());
  }

  @Override
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return description;
  }

  /** Returns why the problem cannot be written in this format at all. */
  public Optional<String> refusal(Problem problem) {
    if (this == JSON || this == MIN) {
      return this == MIN ? DimacsWriter.refusal(problem) : Optional.empty();
    }
    if (problem.objective() == Objective.RATIO) {
      return Optional.of("a table has no place for a ratio's denominators; use .json");
    }
    int most = WorkbookWriter.MOST_COLUMNS - 2;
    return this == XLSX && !problem.network().isListed() && problem.destinations().size() > most
        ? Optional.of("a workbook holds at most " + most + " destinations; use .json or .csv")
        : ProblemTable.refusal(problem);
  }

  /** Returns what this format would change or drop, one line each. It never changes a number. */
  public List<String> losses(Problem problem, StoredOptions options) {
    List<String> losses =
        new ArrayList<>(ProblemTable.losses(problem, /* trimsNames= */ this != JSON));
    if (this == MIN) {
      losses.addAll(new DimacsWriter(problem).losses());
    }
    if (this != JSON && !options.isDefault()) {
      losses.add(
          (this == MIN ? "DIMACS" : "a table")
              + " has no place for "
              + options.describe()
              + ", so it will open with the defaults; use .json to keep them");
    }
    return losses;
  }

  void write(Problem problem, StoredOptions options, OutputStream out) throws IOException {
    switch (this) {
      case JSON -> ProblemJsonWriter.write(problem, options, out);
      case MIN -> new DimacsWriter(problem).write(out);
      case CSV, TSV -> {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the mark, Excel takes UTF-8 for the local code page and garbles such names.
        if (ProblemTable.names(problem).flatMapToInt(String::chars).anyMatch(c -> c > '~')) {
          text.write('\uFEFF');
        }
        DelimitedText.write(new ProblemTable(problem).rows(), this == CSV ? ',' : '\t', text);
      }
      case XLSX -> {
        WorkbookWriter book = new WorkbookWriter(out);
        new ProblemTable(problem).sheets().forEach(book::sheet);
        book.finish();
      }
    }
  }
}
