package org.trapeze.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trapeze.Internal;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Depot;
import org.trapeze.problem.Place;
import org.trapeze.problem.Problem;
import org.trapeze.result.Level;
import org.trapeze.result.Result;

/** Keeps a result when only the names of its problem and places change. */
@Internal
public final class Renaming {
  private Renaming() {}

  /** Returns whether the problems have the same numbers and objective, whatever their names. */
  public static boolean onlyNamesDiffer(Problem one, Problem other) {
    return numbers(one).equals(numbers(other));
  }

  private static List<Object> numbers(Problem problem) {
    return List.of(
        problem.objective(),
        problem.sources().stream().map(Place::quantity).toList(),
        problem.depots().stream().map(Depot::capacity).toList(),
        problem.destinations().stream().map(Place::quantity).toList(),
        IntStream.range(0, problem.destinations().size()).mapToObj(problem::penalty).toList(),
        problem.costs(),
        problem.capacities(),
        problem.minimums(),
        problem.ratio());
  }

  /**
   * Returns the result for the renamed problem. Only the causes of infeasible levels have names.
   */
  public static Result apply(Result result, Problem renamed) {
    if (!onlyNamesDiffer(result.problem(), renamed)) {
      throw new IllegalArgumentException("the problems differ in more than their names");
    }
    Map<Curve, List<Level>> curves = new EnumMap<>(Curve.class);
    for (Curve curve : result.curves().keySet()) {
      curves.put(
          curve,
          result.levels(curve).stream()
              .map(
                  level ->
                      level instanceof Level.Feasible
                          ? level
                          : new Level.Infeasible(
                              level.alpha(),
                              InfeasibilityCause.of(
                                  renamed, curve, level.alpha(), result.balance())))
              .toList());
    }
    return new Result(
        renamed,
        result.balance(),
        result.engine(),
        curves,
        result.warnings(),
        result.status(),
        result.engines(),
        result.traces(),
        result.shortfalls());
  }
}
