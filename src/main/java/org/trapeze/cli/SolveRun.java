package org.trapeze.cli;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.trapeze.io.files.Samples;
import org.trapeze.io.report.Report;
import org.trapeze.io.report.ReportFormat;
import org.trapeze.io.report.ResultReport;
import org.trapeze.problem.Problem;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;

/**
 * The work behind solve's report, within one time limit: the chosen level, the sweep, and then the
 * curves between its levels.
 */
final class SolveRun {
  /** Up to so many routes, the curves are traced for the read-outs alone. */
  private static final int MOST_TRACED_UNASKED = 100;

  private final Terminal terminal;
  private final Problem problem;
  private final SweepOptions options;
  private final long start = System.nanoTime();

  SolveRun(Terminal terminal, Problem problem, SweepOptions options) {
    this.terminal = terminal;
    this.problem = problem;
    this.options = options;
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

  /** Returns the report that solve gives with no options of its own. */
  Report plainReport() {
    return new ResultReport(withReadOuts(OptionalDouble.empty()));
  }

  Result sweep() {
    return terminal.sweep(problem, inTimeLeft());
  }

  /** Returns whether the sweep finds the exact envelope at this level anyway. */
  boolean covers(double alpha) {
    return options.flows().hasExact() && options.alphas().contains(alpha);
  }

  /** The exact envelope is expensive, so a sweep of its own finds it for this one level. */
  Result sweepOnly(double alpha, Flows atLeast) {
    SweepOptions half = options.withTimeLimit(options.timeLimit().dividedBy(2));
    SweepOptions oneLevel =
        half.withAlphas(List.of(alpha))
            .withFlows(options.flows().hasOuter() ? Flows.BOTH : atLeast);
    return terminal.sweep(problem, oneLevel, "for --at, which gets half the time: ");
  }

  /** Sweeps, and traces the objective and the envelopes that were asked for. */
  Result withFormulas(OptionalDouble budget) {
    return terminal.sweepAndTrace(problem, inTimeLeft(), budget);
  }

  /**
   * Sweeps, and then traces just the objective, if the problem is small and has curves to trace.
   */
  Result withReadOuts(OptionalDouble budget) {
    Result result = sweep();
    return problem.routes().size() > MOST_TRACED_UNASKED || problem.isCrisp()
        ? result
        : terminal.trace(result, inTimeLeft().withFlows(Flows.NONE), budget);
  }

  /** Counts in tenths of a second, since a warning may quote the limit. */
  private SweepOptions inTimeLeft() {
    long tenths = Duration.ofNanos(System.nanoTime() - start).toMillis() / 100;
    Duration left = options.timeLimit().minusMillis(100 * tenths);
    return options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }
}
