package org.trapeze.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.draft.Imported;
import org.trapeze.io.files.Samples;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.ResultReport;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sweeps a problem and reports its curves. */
@Command(
    name = "solve",
    description =
        "Finds the most plausible cost and its plan, and the best and worst case at every level.",
    footer = {
      "  trapeze solve samples/example-3.json",
      "  trapeze solve samples/example-1.json --budget 3000 --at 0.5",
      "  trapeze solve samples/example-3.json --formulas -o formulas.tex",
      "  trapeze solve problem.xlsx --sheet June --flows both -o result.json"
    })
final class SolveCommand extends Subcommand {
  /** Up to so many routes, the curves are traced for the read-outs alone. */
  private static final int MOST_TRACED_UNASKED = 100;

  @Mixin private final ReportOutput output = new ReportOutput();

  @Option(
      names = "--formulas",
      description =
          "The best and worst case as formulas in α. JSON and CSV also get each shipment's envelope"
              + " between the levels.")
  private boolean formulas;

  @Option(
      names = "--witnesses",
      description =
          "Add the scenarios behind the exact flows to JSON, or those behind the best and worst"
              + " case to a table. With JSON, --flows then defaults to both.")
  private boolean witnesses;

  @Mixin private final BudgetOption budget = new BudgetOption();

  @Option(
      names = "--at",
      paramLabel = "ALPHA",
      converter = OptionValues.Alpha.class,
      description = "Whether each route is always, sometimes or never used at this level.")
  private @Nullable Double at;

  @Mixin private final SweepArguments sweep = new SweepArguments();

  @Mixin private final ProblemInput input = new ProblemInput();

  @Override
  void run(Terminal terminal) throws IOException {
    boolean flowWitnesses = witnesses && output.format() == ReportFormat.JSON;
    output.check(input);
    Imported imported = input.open(terminal);
    Problem problem = imported.problem();
    SweepOptions options =
        sweep.options(
            imported.options(), flowWitnesses ? Flows.BOTH : usualFlows(problem, output.format()));
    if (flowWitnesses && !options.flows().hasExact()) {
      terminal.warn("only exact flows have witnesses; use --flows exact or --flows both");
    }
    Map<Curve, Level> chosen = new EnumMap<>(Curve.class);
    boolean swept = at != null && options.flows().hasExact() && options.alphas().contains(at);
    if (at != null && !swept) {
      long start = System.nanoTime();
      choose(sweepOnly(terminal, problem, options, at), at, chosen);
      options = inTimeLeft(options, start);
    }
    OptionalDouble limit = budget.amount(imported.options(), terminal);
    // Without a budget, CSV and TSV hold no read-outs.
    boolean readOuts = limit.isPresent() || !output.format().isDelimited();
    Result result =
        formulas
            ? terminal.sweepAndTrace(problem, options, options.flows(), limit)
            : readOuts
                ? withReadOuts(terminal, problem, options, limit)
                : terminal.sweep(problem, options);
    if (at != null && swept) {
      choose(result, at, chosen);
    }
    ResultReport report =
        new ResultReport(
            result, new ReportOptions(limit, chosen, witnesses, Set.of(), formulas, sweep.flows()));
    if (!output.format().isPage()) {
      report.noteOnOuterFlows().ifPresent(terminal::warn);
    }
    output.write(report, terminal);
  }

  /**
   * Returns the envelopes for a user who named none. Programs get the outer one, as do the pages of
   * the paper's examples. Other pages say what optimal plans do, where that is quickly found.
   */
  static Flows usualFlows(Problem problem, ReportFormat format) {
    return format.isPage() && !Samples.isFromPaper(problem)
        ? Flows.exactIfFew(problem)
        : SweepOptions.defaults().flows();
  }

  /** Sweeps, and traces just the objective if the problem is small and has curves to trace. */
  static Result withReadOuts(
      Terminal terminal, Problem problem, SweepOptions options, OptionalDouble budget) {
    return problem.routes().size() > MOST_TRACED_UNASKED || problem.isCrisp()
        ? terminal.sweep(problem, options)
        : terminal.sweepAndTrace(problem, options, Flows.NONE, budget);
  }

  /** The exact envelope is expensive, so a sweep of its own finds it for this one level. */
  private Result sweepOnly(Terminal terminal, Problem problem, SweepOptions options, double alpha) {
    Flows flows =
        options.flows().hasOuter() || !output.format().isPage() ? Flows.BOTH : Flows.EXACT;
    SweepOptions oneLevel =
        options
            .withTimeLimit(options.timeLimit().dividedBy(2))
            .withAlphas(List.of(alpha))
            .withFlows(flows);
    return terminal.sweep(problem, oneLevel, "for --at, which gets half the time: ");
  }

  /** Counts in tenths of a second, since a warning may quote the limit. */
  private static SweepOptions inTimeLeft(SweepOptions options, long startNanos) {
    long tenths = Duration.ofNanos(System.nanoTime() - startNanos).toMillis() / 100;
    Duration left = options.timeLimit().minusMillis(100 * tenths);
    return options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }

  private static void choose(Result result, double alpha, Map<Curve, Level> chosen) {
    result
        .curves()
        .forEach(
            (curve, levels) ->
                levels.stream().filter(l -> l.alpha() == alpha).forEach(l -> chosen.put(curve, l)));
  }
}
