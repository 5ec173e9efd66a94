package org.trapeze.methods;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.engine.Deadline;
import org.trapeze.fuzzy.Curve;
import org.trapeze.methods.SlicedCurve.Slice;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Parameter;
import org.trapeze.problem.Problem;
import org.trapeze.problem.Route;
import org.trapeze.result.Level;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.trace.Tracer;

/** The methods that are a sweep under some balance rule. */
final class SweptMethod {
  private SweptMethod() {}

  /**
   * @throws CancellationException if the sweep was stopped before the corners were known
   */
  static Outcome run(Method method, Problem problem, SweepOptions given, Deadline deadline) {
    Set<String> notes = new LinkedHashSet<>();
    Map<Curve, Double> heights = new EnumMap<>(Curve.class);
    for (Curve curve : problem.curves()) {
      try {
        heights.put(curve, Tracer.height(problem, curve, given.balance(), deadline).orElse(0));
      } catch (InvalidProblemException tooManyDigits) {
        heights.put(curve, problem.height(curve));
        notes.add("a curve may end above the height given, since the numbers have too many digits");
      }
    }
    deadline.throwIfCancelled();
    SweepOptions options =
        withOneEnvelope(given).withAlphas(withEnds(given.alphas(), heights.values()));

    Result result = Sweep.run(problem, options, progress -> {}, deadline::isCancelled);
    if (!problem.curves().stream()
        .allMatch(c -> hasCorners(result.levels(c), heights.getOrDefault(c, 0.0), options))) {
      throw new CancellationException();
    }
    if (result.levels(Curve.MEMBERSHIP).get(0) instanceof Level.Infeasible lowest) {
      return new Outcome.NoAnswer(method, "no level is feasible: " + lowest.cause());
    }
    notes.addAll(result.warnings());

    if (result.status() == Result.Status.STOPPED) {
      notes.add("the sweep was cut short");
    }
    if (method == Method.LIU_KAO && problem.has(Parameter.PENALTY)) {
      notes.add(
          "under penalties the balance rule plays no part, so this is the extension principle");
    }
    double unmet = mostUnmetDemand(result);
    if (unmet > 0) {
      notes.add(
          "its best or worst cases leave up to " + Methods.shown(unmet) + " of the demand unmet");
    }
    boolean hasFlows =
        problem.curves().stream()
            .flatMap(curve -> result.feasibleLevels(curve).stream())
            .allMatch(level -> level.outerFlows().isPresent() || level.exactFlows().isPresent());
    return new Outcome.Answer(
        method,
        estimate(result, level -> slice(level.alpha(), level.objective())),
        hasFlows
            ? Optional.of(
                new RouteEstimates(problem, route -> estimate(result, level -> flow(level, route))))
            : Optional.empty(),
        List.copyOf(notes),
        unmet,
        Optional.of(result));
  }

  /** Returns the answer with its sweep traced between the levels. */
  static Outcome traced(Outcome.Answer answer, SweepOptions options, BooleanSupplier cancelled) {
    return new Outcome.Answer(
        answer.method(),
        answer.objective(),
        answer.flows(),
        answer.notes(),
        answer.unmetDemand(),
        answer
            .sweep()
            .map(
                result ->
                    Tracer.trace(result, withOneEnvelope(options), progress -> {}, cancelled)));
  }

  /** An answer has one estimate for each route, so of both envelopes it takes the outer. */
  private static SweepOptions withOneEnvelope(SweepOptions options) {
    return options.flows() == Flows.BOTH ? options.withFlows(Flows.OUTER) : options;
  }

  private static double mostUnmetDemand(Result result) {
    return result.problem().curves().stream()
        .flatMap(curve -> result.feasibleLevels(curve).stream())
        .flatMap(level -> Stream.of(level.objective().min(), level.objective().max()))
        .mapToDouble(end -> end.witness().totalUnmetDemand())
        .max()
        .orElse(0);
  }

  /**
   * Adds level 0 and each curve's highest feasible level, where the corners lie. If that makes too
   * many levels, the last of the given ones are dropped.
   */
  private static List<Double> withEnds(List<Double> alphas, Collection<Double> heights) {
    Stream<Double> ends = Stream.concat(Stream.of(0.0), heights.stream());
    return Stream.concat(ends, alphas.stream()).distinct().limit(SweepOptions.MAX_LEVELS).toList();
  }

  private static boolean hasCorners(List<Level> levels, double height, SweepOptions options) {
    return levels.size() == options.alphas().size()
        || (levels.size() > 1
            && levels.get(0).alpha() == 0
            && levels.stream()
                .anyMatch(top -> top instanceof Level.Feasible && top.alpha() == height));
  }

  private static Estimate estimate(Result result, Function<Level.Feasible, Slice> slice) {
    Function<Curve, SlicedCurve> curves =
        curve -> new SlicedCurve(result.feasibleLevels(curve).stream().map(slice).toList());
    return Estimate.of(result.problem(), curves);
  }

  private static Slice flow(Level.Feasible level, Route route) {
    int i = route.source();
    int j = route.destination();
    return level
        .outerFlows()
        .map(f -> new Slice(level.alpha(), f.min().get(i, j), f.max().get(i, j), f.proven()))
        .orElseGet(() -> slice(level.alpha(), level.exactFlows().orElseThrow().range(i, j)));
  }

  private static Slice slice(double alpha, Range range) {
    return new Slice(alpha, range.min().value(), range.max().value(), range.proven());
  }
}
