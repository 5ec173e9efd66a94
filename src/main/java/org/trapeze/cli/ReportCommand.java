package org.trapeze.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.engine.Deadline;
import org.trapeze.figure.export.HtmlReport;
import org.trapeze.figure.view.JavaFxRuntime;
import org.trapeze.io.AtomicFile;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.Summary;
import org.trapeze.io.report.SummaryWorkbook;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the report that is handed on. */
@Command(
    name = "report",
    description = "Writes a page to hand on: the answer, the budget, the risks and what to ship.",
    footer = {
      "  trapeze report samples/flour-mills.json -o report.html",
      "  trapeze report samples/bottled-water.json --budget 20000 -o report.html",
      "  trapeze report problem.xlsx --check mine.csv -o report.xlsx"
    })
final class ReportCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "The file to write: .html, or .xlsx for a workbook that starts with the report.")
  private Path file = Path.of("");

  @Mixin private final BudgetOption budget = new BudgetOption();
  @Mixin private final GivenPlanOptions check = new GivenPlanOptions();
  @Mixin private final BalanceOption balance = new BalanceOption();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For all the work (default 10). The report says what it left out for time.")
  private Duration limit = Summary.USUAL_TIME.multipliedBy(2);

  @Override
  void run(Terminal terminal) throws IOException {
    Deadline all = Deadline.after(limit, () -> false);
    boolean workbook = isWorkbook();
    check.check(input);
    input.requireSeparate(file);
    Imported imported = input.open(terminal);
    Optional<Plan> given = check.read(imported.problem(), input);
    OptionalDouble amount = budget.amount(imported.options(), terminal);
    if (workbook) {
      Summary summary = summarise(imported, given, amount, all, terminal);
      ReportOptions asked =
          new ReportOptions(amount, Map.of(), false, Set.of(), false, Optional.of(Flows.NONE));
      AtomicFile.write(file, new SummaryWorkbook(summary, asked, List.of())::write);
      return;
    }
    CompletableFuture<Optional<String>> lack =
        CompletableFuture.supplyAsync(JavaFxRuntime::startWithoutDisplay);
    Summary summary = summarise(imported, given, amount, all, terminal);
    lack.join().ifPresent(terminal::warn);
    if (lack.join().isPresent()) {
      AtomicFile.write(file, out -> HtmlReport.writeWithoutFigures(summary, out));
    } else {
      AtomicFile.write(file, out -> HtmlReport.write(summary, out));
    }
  }

  /**
   * The curves get half of the time, and the plans and drivers what is left of it all. That may be
   * nothing, since a sweep gives every level a first answer however long that takes.
   */
  private Summary summarise(
      Imported imported,
      Optional<Plan> given,
      OptionalDouble amount,
      Deadline all,
      Terminal terminal) {
    Problem problem = imported.problem();
    SweepOptions options =
        imported
            .options()
            .applyTo(SweepOptions.defaults())
            .withBalance(balance.rule(imported.options()))
            .withFlows(Flows.NONE)
            .withEngine(EngineChoice.NETWORK)
            .withTimeLimit(limit.dividedBy(2));
    Result result = terminal.sweepAndTrace(problem, options, options.flows(), amount);
    return Summary.of(
        result,
        amount,
        deadline -> PlanComparison.leading(problem, options.balance(), deadline),
        given,
        all.remaining());
  }

  /** A name with no extension may be a pipe or a device, and gets HTML. */
  private boolean isWorkbook() {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!name.matches("[^.]*|.*\\.(html?|xlsx)")) {
      throw new UsageException("-o " + file + " must end in .html or .xlsx");
    }
    return name.endsWith(".xlsx");
  }
}
