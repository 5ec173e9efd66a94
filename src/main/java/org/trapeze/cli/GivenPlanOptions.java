package org.trapeze.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.trapeze.io.files.PlanReader;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import picocli.CommandLine.Option;

/** The options that name the user's own plan. */
final class GivenPlanOptions {

  @Option(
      names = "--check",
      paramLabel = "PLAN",
      description = "Your plan: a matrix of amounts, or a list with From, To and Amount.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--check-sheet",
      paramLabel = "NAME",
      description = "The sheet that holds your plan, if PLAN is a workbook.")
  private Optional<String> sheet = Optional.empty();

  /** Refuses a sheet without a file, and keeps any output from replacing the plan. */
  void check(ProblemInput input) {
    if (sheet.isPresent() && file.isEmpty()) {
      throw new UsageException("--check-sheet needs --check PLAN");
    }
    file.ifPresent(input::alsoReads);
  }

  /** Reads the plan, if there is one, as the problem's tables are read. */
  Optional<Plan> read(Problem problem, ProblemInput input) {
    return file.map(path -> PlanReader.read(problem, path, input.tableOptions().withSheet(sheet)));
  }
}
