package org.trapeze.methods;

import java.util.Comparator;
import java.util.List;
import org.trapeze.problem.Problem;

/**
 * The methods' outcomes on one problem, in the order of {@link Method}. While a comparison runs,
 * those that have not finished are missing.
 */
public record Comparison(Problem problem, List<Outcome> outcomes) {
  /** Copies the outcomes into their order. */
  public Comparison {
    outcomes = outcomes.stream().sorted(Comparator.comparing(Outcome::method)).toList();
  }

  /** Returns the outcomes that are answers. */
  public List<Outcome.Answer> answers() {
    return outcomes.stream()
        .filter(Outcome.Answer.class::isInstance)
        .map(Outcome.Answer.class::cast)
        .toList();
  }
}
