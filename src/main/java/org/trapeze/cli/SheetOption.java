package org.trapeze.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.trapeze.io.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.problem.Problem;
import picocli.CommandLine.Option;

/** The option that chooses a workbook's sheet. */
final class SheetOption {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read, if several in a workbook hold a table.")
  private Optional<String> sheet = Optional.empty();

  Optional<String> name() {
    return sheet;
  }

  /** Reads a problem, and prints what was doubtful in its file. */
  Problem read(Path file, Terminal terminal) {
    Imported imported = ProblemFiles.open(file, sheet);
    Problem problem = imported.problem();
    imported.warnings().forEach(terminal::warn);
    return problem;
  }
}
