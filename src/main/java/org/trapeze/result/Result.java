package org.trapeze.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;

/**
 * The curves of one problem. While a sweep runs, and after it was stopped, levels may be missing.
 *
 * @param problem the problem that was solved
 * @param balance the rule that said which scenarios count
 * @param engine the last engine that solved the objective at every level: {@code "milp"} or {@code
 *     "network"}. {@link #engines()} tells more.
 * @param curves each of the problem's curves, with its levels in rising α
 * @param warnings what the user should know, one line each
 * @param status how far the sweep got
 * @param engines which engines ran, which gave the flows, and whether they agreed
 * @param traces the curves that have been traced between the levels; a sweep alone traces none
 * @param shortfalls how much demand cannot be met on each curve, once the sweep has found that
 */
public record Result(
    Problem problem,
    BalanceRule balance,
    String engine,
    Map<Curve, List<Level>> curves,
    List<String> warnings,
    Status status,
    EngineUse engines,
    Map<Curve, Trace> traces,
    Map<Curve, Shortfall> shortfalls) {

  /** How far a sweep got. */
  public enum Status {
    /** It is still at work. */
    RUNNING,
    /** It ended by itself. The time limit may have left ends unproven, which a warning tells. */
    FINISHED,
    /** It was cancelled. */
    STOPPED
  }

  /** Copies the collections. */
  @Internal
  public Result {
    Map<Curve, List<Level>> copy = new EnumMap<>(Curve.class);
    curves.forEach((curve, levels) -> copy.put(curve, List.copyOf(levels)));
    curves = Collections.unmodifiableMap(copy);
    warnings = List.copyOf(warnings);
    Map<Curve, Trace> ordered = new EnumMap<>(Curve.class);
    ordered.putAll(traces);
    traces = Collections.unmodifiableMap(ordered);
    shortfalls = Map.copyOf(shortfalls);
  }

  /** {@return the curve at every level, if it has been traced and some level is feasible} */
  public Optional<Trace> trace(Curve curve) {
    return Optional.ofNullable(traces.get(curve));
  }

  /**
   * {@return how much demand cannot be met} It is absent only while a sweep has not yet come to it.
   */
  public Optional<Shortfall> shortfall(Curve curve) {
    return Optional.ofNullable(shortfalls.get(curve));
  }

  /** Returns each cause for which some level lacks flows that were asked for, in their order. */
  @Internal
  public List<Omission> flowOmissions() {
    return allFeasibleLevels().stream()
        .flatMap(level -> Stream.of(level.outerFlowsOmission(), level.exactFlowsOmission()))
        .flatMap(Optional::stream)
        .distinct()
        .sorted()
        .toList();
  }

  /** {@return the curve's levels in rising α; none if the problem lacks that curve} */
  public List<Level> levels(Curve curve) {
    return curves.getOrDefault(curve, List.of());
  }

  /** Returns the feasible levels of all curves. */
  @Internal
  public List<Level.Feasible> allFeasibleLevels() {
    return curves.keySet().stream().flatMap(curve -> feasibleLevels(curve).stream()).toList();
  }

  /** Returns the level below which the curve ends, if it ends below 1. */
  @Internal
  public Optional<Level.Infeasible> firstInfeasibleLevel(Curve curve) {
    return levels(curve).stream()
        .filter(Level.Infeasible.class::isInstance)
        .map(Level.Infeasible.class::cast)
        .findFirst();
  }

  /** Returns the curve's level at exactly this α, if it has one and that is feasible. */
  @Internal
  public Optional<Level.Feasible> feasibleLevel(Curve curve, double alpha) {
    return levels(curve).stream()
        .filter(level -> level.alpha() == alpha && level instanceof Level.Feasible)
        .map(Level.Feasible.class::cast)
        .findFirst();
  }

  /** {@return the curve's feasible levels in rising α} */
  public List<Level.Feasible> feasibleLevels(Curve curve) {
    return levels(curve).stream()
        .filter(Level.Feasible.class::isInstance)
        .map(Level.Feasible.class::cast)
        .toList();
  }
}
