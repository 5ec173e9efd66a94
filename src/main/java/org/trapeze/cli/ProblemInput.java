package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.FileException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.table.TableOptions;
import org.trapeze.io.table.TableSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file from which a command reads its problem. */
final class ProblemInput {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The problem, as JSON or as a table: CSV, TSV, XLSX, text, Markdown or LaTeX.")
  private Path file = Path.of("");

  @Mixin private final InputOptions tables = new InputOptions();

  private final List<Path> otherInputs = new ArrayList<>();

  /** Notes one more file that the command reads, and that no output may replace. */
  void alsoReads(Path other) {
    otherInputs.add(other);
  }

  /** Reads the problem with the options that its file stores, and prints what was doubtful. */
  Imported open(Terminal terminal) {
    return tables.open(file, terminal);
  }

  /** Returns how the user wants tables to be read. */
  TableOptions tableOptions() {
    return tables.options();
  }

  /**
   * Refuses, before any work is done, an output that cannot be written or is the problem itself.
   */
  void requireSeparate(Path output) throws IOException {
    AtomicFile.requireWritable(output);
    TableOptions options = tables.options();
    List<Path> inputs = new ArrayList<>(otherInputs);
    inputs.add(file);
    options.parts().values().stream()
        .flatMap(List::stream)
        .forEach(name -> TableSource.findFile(name, Optional.of(file)).ifPresent(inputs::add));
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        String which =
            input.equals(file) ? "the problem's own file" : "one of the files being read";
        throw new FileException("cannot write " + output + ": it is " + which);
      }
    }
  }
}
