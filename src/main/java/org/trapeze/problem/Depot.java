package org.trapeze.problem;

import java.util.Optional;
import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/**
 * A place at which what comes in goes out.
 *
 * @param name what people call it
 * @param capacity the most that may pass through it, if there is a limit; never negative
 */
public record Depot(String name, Optional<FuzzyNumber> capacity) {
  /** Pairs them. {@link Problem.Builder#depot} adds one to a problem. */
  @Internal
  public Depot {}
}
