package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.ProblemFiles;
import org.trapeze.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a problem in another format. */
@Command(
    name = "convert",
    description = "Writes a problem in another format, changing no number.",
    footer = {
      "  trapeze convert samples/example-3.json example-3.xlsx",
      "  trapeze convert plan.xlsx plan.json --sheet June",
      "  trapeze convert model.xlsx model.json --costs B2:D4 --supplies G7:G9 --demands B12:D12"
    })
final class ConvertCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, ending in .json, .csv, .tsv, .xlsx or .min (DIMACS).")
  private Path output = Path.of("");

  @Override
  void run(Terminal terminal) throws IOException {
    input.requireSeparate(output);
    Imported imported = input.open(terminal);
    Problem problem = imported.problem();
    ProblemFiles.formatFor(problem, output)
        .losses(problem, imported.options())
        .forEach(terminal::warn);
    imported.parsed().losses().forEach(terminal::warn);
    ProblemFiles.write(problem, imported.options(), output);
  }
}
