package org.trapeze.cli;

import java.io.IOException;
import java.util.Optional;
import org.trapeze.decision.plan.PlanComparison;
import org.trapeze.decision.plan.PlanKind;
import org.trapeze.engine.Deadline;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.report.PlansReport;
import org.trapeze.problem.Plan;
import org.trapeze.problem.Problem;
import org.trapeze.wording.PlanWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Recommends plans, and checks the user's own. */
@Command(
    name = "plan",
    description = "Says what to ship: the plausible and the safest plan. Checks your own.",
    footer = {
      "  trapeze plan samples/flour-mills.json",
      "  trapeze plan samples/example-3.json --caution 0.2 -o plans.xlsx",
      "  trapeze plan samples/example-3.json --check mine.csv"
    })
final class PlanCommand extends Subcommand {

  @Mixin private final ProblemInput input = new ProblemInput();
  @Mixin private final ReportOutput output = new ReportOutput();

  @Option(
      names = "--caution",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "The level at which the cautious plan is safe (default 0.5). Lower is safer.")
  private Optional<Double> caution = Optional.empty();

  @Option(
      names = "--all",
      description = "Also shows the expected and cautious plans on the page, as --caution does.")
  private boolean all;

  @Mixin private final GivenPlanOptions check = new GivenPlanOptions();
  @Mixin private final BalanceOption balance = new BalanceOption();

  /**
   * Accepted so that a script can give it to every command. No step of this one can be cut short.
   */
  @SuppressWarnings("UnusedVariable")
  @Mixin
  private final TimeLimitOption time = new TimeLimitOption();

  @Override
  void run(Terminal terminal) throws IOException {
    check.check(input);
    output.check(input);
    Imported imported = input.open(terminal);
    Problem problem = imported.problem();
    Optional<Plan> given = check.read(problem, input);
    PlanComparison plans =
        PlanComparison.of(
            problem,
            balance.rule(imported.options()),
            caution.orElse(PlanComparison.DEFAULT_CAUTION),
            Deadline.none());
    plans
        .unavailable()
        .forEach(
            (kind, cause) -> {
              // Many problems have no safest plan. That is no fault, and the page says so.
              if (kind != PlanKind.SAFEST) {
                terminal.warn(PlanWords.unavailable(kind, cause));
              }
            });
    output.write(
        new PlansReport(
            given.map(plan -> plans.withGiven(plan, Deadline.none())).orElse(plans),
            all || caution.isPresent()),
        terminal);
  }
}
