package org.trapeze.ui.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.fuzzy.Curve;
import org.trapeze.io.report.ReportOptions;
import org.trapeze.io.report.ReportedResult;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;

/** A partial or final result, with the options that were asked for. */
public record SolvedProblem(Result result, SweepOptions options) {
  public Problem problem() {
    return result.problem();
  }

  /** Returns what was asked, which all partial results of one sweep share. */
  public SweepRequest request() {
    return SweepRequest.of(problem(), options);
  }

  public boolean isRunning() {
    return result.status() == Result.Status.RUNNING;
  }

  public Optional<Level> level(Curve curve, double alpha) {
    return result.levels(curve).stream().filter(level -> level.alpha() == alpha).findFirst();
  }

  /** Returns the result as the tables of reports take it. */
  public ReportedResult reported() {
    return ReportedResult.onScreen(result, options);
  }

  /** Returns the level of the sweep that is nearest to any level. */
  public double nearestLevel(double alpha) {
    return Collections.min(
        options.alphas(), Comparator.comparingDouble(level -> Math.abs(level - alpha)));
  }

  /**
   * Returns the options of an export that answers the budget, and gives the routes' use at the
   * level.
   */
  public ReportOptions reportOptions(OptionalDouble budget, double alpha) {
    Map<Curve, Level> chosen = new EnumMap<>(Curve.class);
    if (flows().hasExact() && problem().objective().hasFlows()) {
      problem()
          .curves()
          .forEach(
              curve ->
                  level(curve, nearestLevel(alpha)).ifPresent(level -> chosen.put(curve, level)));
    }

    return new ReportOptions(
        budget,
        chosen,
        false,
        reported().cutShort(),
        result.trace(Curve.MEMBERSHIP).isPresent(),
        Optional.of(definedFlows()));
  }

  /** Returns the envelopes that were asked for. */
  public Flows flows() {
    return options.flows();
  }

  /** Returns those of the envelopes that were asked for which are defined for this problem. */
  public Flows definedFlows() {
    return flows().definedFor(problem());
  }

  /** Says why a result has no flows, in place of its routes. */
  public String whyNoFlows() {
    return (flows() == Flows.NONE
            ? "The routes were not asked for."
            : "The outer envelope is defined for plain tables only, and the exact one is slow to find on a network this large.")
        + " Choose Exact under Solve, Flows.";
  }
}
