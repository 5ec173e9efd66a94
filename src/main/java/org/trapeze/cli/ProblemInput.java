package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileException;
import org.trapeze.problem.Problem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file from which a command reads its problem. */
final class ProblemInput {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The problem, as JSON, CSV, TSV or XLSX.")
  private Path file = Path.of("");

  @Mixin private final SheetOption sheet = new SheetOption();

  Problem read(Terminal terminal) {
    return sheet.read(file, terminal);
  }

  /**
   * Refuses, before any work is done, an output that cannot be written or is the problem itself.
   */
  void requireSeparate(Path output) throws IOException {
    AtomicFile.requireWritable(output);
    if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
      throw new FileException("cannot write " + output + ": it is the problem's own file");
    }
  }
}
