package org.trapeze.cli;

import java.io.IOException;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.report.SimulationReport;
import org.trapeze.methods.MonteCarlo;
import org.trapeze.methods.Simulation;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws scenarios at random and solves each. */
@Command(
    name = "simulate",
    description = "Draws scenarios at random and solves each. JSON and CSV list every sample.",
    footer = {
      "  trapeze simulate samples/example-3.json",
      "  trapeze simulate samples/example-1.json --samples 5000 --seed 7 -o samples.csv"
    })
final class SimulateCommand extends Subcommand {

  @Mixin private final ReportOutput output = new ReportOutput();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many scenarios to draw (default 1000).")
  private int samples = 1000;

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "A whole number. The same seed draws the same scenarios (default 1).")
  private long seed = 1;

  @Mixin private final BalanceOption balance = new BalanceOption();

  @Mixin private final ProblemInput input = new ProblemInput();

  @Override
  void run(Terminal terminal) throws IOException {
    output.check(input);
    Imported imported = input.open(terminal);
    Problem problem = imported.problem();
    BalanceRule rule = balance.rule(imported.options());
    Simulation simulation = simulate(problem, rule);
    simulation.warnings().forEach(terminal::warn);
    output.write(new SimulationReport(problem, rule, seed, simulation.samples()), terminal);
  }

  /** How many samples fit depends on the problem, so only the run can refuse their number. */
  private Simulation simulate(Problem problem, BalanceRule rule) {
    try {
      return MonteCarlo.run(problem, rule, samples, seed, () -> false);
    } catch (InvalidProblemException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      String range = String.valueOf(e.getMessage()).replace("the number of samples", "--samples");
      throw new UsageException(range);
    }
  }
}
