package org.trapeze.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.result.EngineUse;
import org.trapeze.result.Level;
import org.trapeze.result.Result;

/** Makes results by hand. */
public final class Results {
  private Results() {}

  /** Returns the result of a single engine, which gave no flows. */
  public static Result of(
      Problem problem,
      BalanceRule balance,
      String engine,
      Map<Curve, List<Level>> curves,
      List<String> warnings,
      Result.Status status) {
    EngineUse engines =
        new EngineUse(
            List.of(engine), Optional.empty(), EngineUse.Agreement.NOT_COMPARED, List.of());
    return new Result(
        problem, balance, engine, curves, warnings, status, engines, Map.of(), Map.of());
  }
}
