package org.trapeze.trace;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Objective;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Piece;
import org.trapeze.result.Proof;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedEnd;
import org.trapeze.result.TracedFlows;
import org.trapeze.sweep.Flows;

/**
 * What has been traced of one curve, and which jobs come next. The objective gets formulas, unless
 * it is a ratio or they fail for precision; then it is refined as the flows are.
 *
 * <p>Its methods are for one thread, while none of its jobs runs.
 */
final class CurveTracer {
  private final Curve curve;
  private final Flows flows;
  private final OptionalDouble budget;
  private final CurveFormulas formulas;

  /** The objective's line where it has no formula. Its height is sought first. */
  private volatile @Nullable OptionalDouble sampledHeight;

  private volatile boolean heightImprecise;
  private @Nullable Refinement line;
  private @Nullable Refinement outer;
  private List<Piece> outerRestsOn = List.of();
  private @Nullable Refinement exact;

  CurveTracer(Problem problem, Curve curve, BalanceRule rule, Flows flows, OptionalDouble budget) {
    this.curve = curve;
    this.flows = flows;
    this.budget = budget;
    formulas = new CurveFormulas(problem, curve, rule);
  }

  private boolean hasFormulas(Result result) {
    return result.problem().objective() != Objective.RATIO && !formulas.isImprecise();
  }

  List<Consumer<Deadline>> objectiveJobs(Result result) {
    List<Consumer<Deadline>> jobs =
        hasFormulas(result) ? formulas.nextJobs(result.levels(curve)) : List.of();
    if (hasFormulas(result)) {
      return jobs;
    }

    OptionalDouble height = sampledHeight;
    if (height == null) {
      return List.of(
          deadline -> {
            try {
              OptionalDouble found =
                  Tracer.height(result.problem(), curve, result.balance(), deadline);
              sampledHeight = found.isEmpty() && deadline.hasPassed() ? null : found;
            } catch (InvalidProblemException tooManyDigits) {
              heightImprecise = true;
              sampledHeight = OptionalDouble.empty();
            }
          });
    }
    if (line == null && height.isPresent()) {
      line = refinement(new ObjectiveSampler(result, curve, budget), result, height.getAsDouble());
    }
    return line == null ? List.of() : line.nextJobs();
  }

  /** The outer flows rest on the worst end, so they wait for it, and start again if it changes. */
  List<Consumer<Deadline>> outerFlowJobs(Result result) {
    if (flows.hasOuter() && objectiveJobs(result).isEmpty()) {
      Optional<Trace> found = hasFormulas(result) ? formulas.found() : Optional.empty();
      boolean profit = result.problem().objective().isMaximised();
      TracedEnd worst = found.map(trace -> profit ? trace.min() : trace.max()).orElse(null);
      if (worst == null) {
        outer = null;
      } else if (outer == null || !worst.pieces().equals(outerRestsOn)) {
        outer =
            refinement(
                new OuterFlowSampler(result, curve, worst), result, found.orElseThrow().height());
        outerRestsOn = worst.pieces();
      }
      return outer == null ? List.of() : outer.nextJobs();
    }
    outer = null;
    return List.of();
  }

  List<Consumer<Deadline>> exactFlowJobs(Result result) {
    if (exact == null && flows.hasExact()) {
      objective(result, Deadline.none())
          .ifPresent(
              found ->
                  exact = refinement(new ExactFlowSampler(result, curve), result, found.height()));
    }
    return exact == null ? List.of() : exact.nextJobs();
  }

  private Refinement refinement(Sampler sampler, Result result, double height) {
    List<Double> levels = result.feasibleLevels(curve).stream().map(Level::alpha).toList();
    List<Double> kinks = result.problem().kinks(curve);
    return new Refinement(sampler, height, levels, kinks.subList(1, kinks.size() - 1));
  }

  /** Returns whether more time would add something. */
  boolean hasWorkLeft(Result result) {
    List<Consumer<Deadline>> outerJobs = outerFlowJobs(result);
    return !(objectiveJobs(result).isEmpty()
        && outerJobs.isEmpty()
        && exactFlowJobs(result).isEmpty());
  }

  /** Returns whether something is left out or unproven although there was time for it. */
  boolean isImprecise(Result result) {
    return formulas.isImprecise()
        || heightImprecise
        || Stream.of(line, outer, exact).anyMatch(lines -> lines != null && lines.isImprecise())
        || (objectiveJobs(result).isEmpty()
            && formulas
                .found()
                .filter(found -> found.min().proof().and(found.max().proof()) == Proof.UNPROVEN)
                .isPresent());
  }

  /** Returns the objective alone, once it covers all feasible levels. */
  private Optional<Trace> objective(Result result, Deadline deadline) {
    if (hasFormulas(result) || line == null) {
      return formulas.found();
    }
    return line.outlines(/* simplified= */ false, deadline)
        .map(
            lines ->
                new Trace(
                    Objects.requireNonNull(sampledHeight).orElseThrow(),
                    new TracedEnd(List.of(), lines.get(0), Proof.CONFIRMED),
                    new TracedEnd(List.of(), lines.get(1), Proof.CONFIRMED)));
  }

  /** Returns the trace so far, in which any work that is left is pending. */
  Optional<Trace> trace(Result result, Deadline deadline) {
    Optional<Omission> unfinished =
        hasWorkLeft(result)
            ? Optional.of(Omission.PENDING)
            : Optional.of(Omission.PRECISION).filter(cause -> isImprecise(result));
    return objective(result, deadline)
        .map(
            found ->
                new Trace(
                    found.height(),
                    found.min(),
                    found.max(),
                    flows(outer, result, found.min().proof().and(found.max().proof()), deadline),
                    flows(exact, result, Proof.PROVEN, deadline),
                    unfinished));
  }

  private static Optional<TracedFlows> flows(
      @Nullable Refinement lines, Result result, Proof proof, Deadline deadline) {

    return lines == null
        ? Optional.empty()
        : lines
            .outlines(/* simplified= */ true, deadline)
            .map(
                outlines ->
                    new TracedFlows(
                        result.problem().network(), outlines, lines.isRefined(), proof));
  }
}
