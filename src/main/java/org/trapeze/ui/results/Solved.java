package org.trapeze.ui.results;

import java.util.Objects;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.SweepOptions;

/** A partial or final result, with the options that were asked for. */
record Solved(Result result, SweepOptions options) {
  Problem problem() {
    return result.problem();
  }

  boolean isRunning() {
    return result.status() == Result.Status.RUNNING;
  }

  /** Returns whether both come from the same question, however far each has got. */
  boolean asksTheSameAs(Solved other) {
    return isOf(other.problem())
        && options.balance() == other.options.balance()
        && options.flows() == other.options.flows()
        && options.alphas().equals(other.options.alphas());
  }

  boolean isOf(Problem other) {
    // The partial results of one sweep share their problem, which saves comparing every cell.
    return Objects.equals(problem(), other);
  }

  Optional<Level> level(Curve curve, double alpha) {
    return result.levels(curve).stream().filter(level -> level.alpha() == alpha).findFirst();
  }

  /** Says why something that was asked for is absent. */
  String whyMissing() {
    return isRunning() ? "Still being computed…" : "Not computed";
  }

  boolean hasOuterFlows() {
    return options.flows() == Flows.OUTER || options.flows() == Flows.BOTH;
  }

  boolean hasExactFlows() {
    return options.flows() == Flows.EXACT || options.flows() == Flows.BOTH;
  }
}
