package org.trapeze.figure;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.fuzzy.FuzzyNumber;
import org.trapeze.problem.Problem;
import org.trapeze.result.End;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Range;
import org.trapeze.result.Result;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Sweep;
import org.trapeze.sweep.SweepOptions;
import org.trapeze.testing.Cases;
import org.trapeze.testing.Results;

/** Results for the tests of figures and result panes. */
public final class Solutions {
  public static final SweepOptions OPTIONS =
      SweepOptions.defaults().withEngine(EngineChoice.NETWORK).withFlows(Flows.BOTH);

  private static final Map<String, Result> SOLVED = new HashMap<>();

  private Solutions() {}

  public static synchronized Result of(String name) {
    return SOLVED.computeIfAbsent(name, key -> Sweep.run(Cases.problem(key), OPTIONS));
  }

  /** Two sources and two destinations. The plan ships 40, 10 and 40, for 680, and leaves 20. */
  public static Result crisp() {
    return Sweep.run(
        Problem.builder()
            .source("Niš", FuzzyNumber.of(70))
            .source("=Arad", FuzzyNumber.of(40))
            .destination("Graz", FuzzyNumber.of(40))
            .destination("Pécs", FuzzyNumber.of(50))
            .costRow(FuzzyNumber.of(8), FuzzyNumber.of(12))
            .costRow(null, FuzzyNumber.of(6))
            .build(),
        OPTIONS);
  }

  /** Returns a square problem with crisp quantities, which is quick at any size. */
  public static Result square(int size) {
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < size; k++) {
      int i = k;
      builder
          .source("S" + (k + 1), FuzzyNumber.of(10 + k))
          .destination("D" + (k + 1), FuzzyNumber.of(10 + k));
      builder.costRow(
          IntStream.range(0, size)
              .mapToObj(j -> FuzzyNumber.of(1 + (7 * i + 3 * j) % 11, 13 + (i + j) % 5))
              .toArray(FuzzyNumber[]::new));
    }
    return Sweep.run(builder.build(), OPTIONS.withLevels(2).withFlows(Flows.OUTER));
  }

  /** Returns the result as if every greatest objective had a bound this far beyond it. */
  public static Result withGap(Result result, double gap) {
    return changed(
        result,
        result.status(),
        level -> {
          End max = level.objective().max();
          Range open =
              new Range(
                  level.objective().min(), new End(max.value(), max.value() + gap, max.witness()));
          return Optional.of(
              new Level.Feasible(level.alpha(), open, level.outerFlows(), level.exactFlows()));
        });
  }

  /** Returns the result as it is early in a sweep: levels 0 and 1, with no flows. */
  public static Result begun(Result result) {
    return changed(
        result,
        Result.Status.RUNNING,
        level ->
            Optional.<Level>of(
                    new Level.Feasible(
                        level.alpha(), level.objective(), Optional.empty(), Optional.empty()))
                .filter(any -> level.alpha() == 0 || level.alpha() == 1));
  }

  private static Result changed(
      Result result, Result.Status status, Function<Level.Feasible, Optional<Level>> change) {
    Map<Curve, List<Level>> curves = new EnumMap<>(Curve.class);
    for (Curve curve : result.problem().curves()) {
      curves.put(
          curve,
          result.feasibleLevels(curve).stream().map(change).flatMap(Optional::stream).toList());
    }
    return Results.of(
        result.problem(), result.balance(), result.engine(), curves, List.of(), status);
  }

  /** Returns the result as if the levels above alpha had lost their flows for this cause. */
  public static Result withoutFlowsAbove(Result result, double alpha, Omission cause) {
    return changed(
        result,
        result.status(),
        level ->
            Optional.of(
                level.alpha() <= alpha
                    ? level
                    : new Level.Feasible(
                        level.alpha(),
                        level.objective(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(cause),
                        Optional.of(cause))));
  }
}
