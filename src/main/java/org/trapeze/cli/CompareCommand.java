package org.trapeze.cli;

import java.io.IOException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.report.ComparisonReport;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Sets the published methods' answers side by side. */
@Command(
    name = "compare",
    description = "Sets the extension principle beside six published methods.",
    footer = {
      "  trapeze compare samples/example-3.json",
      "  trapeze compare samples/example-2.json --flows none -o table.tex"
    })
final class CompareCommand extends Subcommand {

  @Mixin private final ReportOutput output = new ReportOutput();
  @Mixin private final SweepArguments sweep = new SweepArguments();

  @Mixin private final ProblemInput input = new ProblemInput();

  @Override
  void run(Terminal terminal) throws IOException {
    output.check(input);
    Imported imported = input.open(terminal);
    SweepOptions options = sweep.options(imported.options());
    output.write(new ComparisonReport(terminal.compare(imported.problem(), options)), terminal);
  }
}
