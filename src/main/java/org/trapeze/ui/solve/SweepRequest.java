package org.trapeze.ui.solve;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trapeze.problem.BalanceRule;
import org.trapeze.problem.Problem;
import org.trapeze.sweep.EngineChoice;
import org.trapeze.sweep.Flows;
import org.trapeze.sweep.Renaming;
import org.trapeze.sweep.SweepOptions;

/**
 * All that decides the numbers of a result. Names do not, so two requests are equal if only their
 * problems' names differ. Nor does the time limit, which decides only how much gets proven.
 */
public record SweepRequest(
    Problem problem, BalanceRule balance, List<Double> alphas, Flows flows, EngineChoice engine) {
  private static final int MOST_ROUTES_OF_SMALL = 400;

  static SweepRequest of(Problem problem, SweepOptions options) {
    return new SweepRequest(
        problem, options.balance(), options.alphas(), options.flows(), options.engine());
  }

  /** Returns the options that ask for this, within the time. */
  public SweepOptions options(Duration timeLimit) {
    return SweepOptions.defaults()
        .withBalance(balance)
        .withAlphas(alphas)
        .withFlows(flows)
        .withEngine(engine)
        .withTimeLimit(timeLimit);
  }

  /** Returns the request for the same scenarios, for work that needs no levels, flows or engine. */
  public SweepRequest scenariosOnly() {
    return of(problem, SweepOptions.defaults().withBalance(balance));
  }

  /** Returns whether it is large enough to wait for a pause in the edits, and to redraw slowly. */
  boolean isLarge() {
    return problem.network().routes() > MOST_ROUTES_OF_SMALL;
  }

  private List<Object> settings() {
    return List.of(balance, alphas, flows, engine);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SweepRequest request
        && settings().equals(request.settings())
        && Renaming.onlyNamesDiffer(problem, request.problem);
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }
}
