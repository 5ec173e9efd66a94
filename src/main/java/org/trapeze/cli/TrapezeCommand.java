package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.draft.StoredOptions;
import org.trapeze.io.files.Samples;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ResultReport;
import org.trapeze.io.table.TableOptions;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** With no command, opens the window; where there can be none, solves in the terminal. */
@Command(
    name = "trapeze",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = TrapezeCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = {
      "Solves transportation problems with fuzzy and intuitionistic fuzzy data.",
      "With no command, it opens the window."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  trapeze problem.xlsx",
      "  trapeze solve samples/example-3.json",
      "  trapeze plan samples/two-plants.csv",
      "  trapeze report samples/flour-mills.json -o report.html",
      "  trapeze drivers samples/flour-mills.json",
      "  trapeze plot samples/example-3.json -o cost.png",
      "  trapeze compare samples/example-3.json",
      "  trapeze simulate samples/example-3.json --samples 5000",
      "  trapeze convert samples/example-3.json example-3.xlsx",
      "",
      "Exit status: 0 for a result, 2 for bad input or usage, 1 for anything else."
    },
    subcommands = {
      SolveCommand.class,
      PlanCommand.class,
      ReportCommand.class,
      DriversCommand.class,
      PlotCommand.class,
      CompareCommand.class,
      SimulateCommand.class,
      ModelCommand.class,
      ConvertCommand.class
    })
final class TrapezeCommand implements Callable<Integer> {
  /** Where the window opens. */
  interface WindowOpener {
    /** Returns when the window closes, or at once with a line that says what it lacks. */
    Optional<String> open(Optional<Path> file, TableOptions options);
  }

  private final Terminal terminal;
  private final WindowOpener window;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "The problem to open.")
  private Optional<Path> file = Optional.empty();

  @Mixin private final InputOptions tables = new InputOptions();

  TrapezeCommand(Terminal terminal, WindowOpener window) {
    this.terminal = terminal;
    this.window = window;
  }

  Terminal terminal() {
    return terminal;
  }

  @Override
  public Integer call() throws IOException {
    Optional<String> lack = window.open(file, tables.options());
    if (lack.isPresent()) {
      Optional<Imported> imported = file.map(path -> tables.open(path, terminal));
      Problem problem = imported.map(Imported::problem).orElseGet(Samples.opening()::problem);
      SweepOptions options =
          imported
              .map(Imported::options)
              .orElse(StoredOptions.DEFAULT)
              .applyTo(SweepOptions.defaults())
              .withFlows(SolveCommand.usualFlows(problem, ReportFormat.TABLE));
      Result result = SolveCommand.withReadOuts(terminal, problem, options, OptionalDouble.empty());
      terminal.print(new ResultReport(result), ReportFormat.TABLE);
      terminal.warn(lack.get());
    }
    return ExitCode.OK;
  }

  /** Supplies the answer to --version. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Main.version()};
    }
  }
}
