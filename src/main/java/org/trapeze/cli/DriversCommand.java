package org.trapeze.cli;

import java.io.IOException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.report.DriversReport;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks the uncertain inputs of a problem. */
@Command(
    name = "drivers",
    description = "Ranks the uncertain inputs by how much knowing each would narrow the range.",
    footer = {
      "  trapeze drivers samples/flour-mills.json",
      "  trapeze drivers samples/example-3.json --at 0.5 -o drivers.csv"
    })
final class DriversCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();
  @Mixin private final ReportOutput output = new ReportOutput();

  @Option(
      names = "--at",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "The level of µ whose range is narrowed (default 0).")
  private double alpha;

  @Mixin private final BalanceOption balance = new BalanceOption();
  @Mixin private final TimeLimitOption time = new TimeLimitOption();

  @Override
  void run(Terminal terminal) throws IOException {
    output.check(input);
    Imported imported = input.open(terminal);
    SweepOptions options =
        SweepOptions.defaults()
            .withBalance(balance.rule(imported.options()))
            .withTimeLimit(time.limit());
    output.write(
        new DriversReport(terminal.rankDrivers(imported.problem(), options, alpha)), terminal);
  }
}
