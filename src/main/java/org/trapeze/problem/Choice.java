package org.trapeze.problem;

import org.trapeze.Internal;
import org.trapeze.fuzzy.FuzzyNumber;

/** Gives something for one number of a problem. */
@Internal
@FunctionalInterface
public interface Choice<T> {
  /** Takes the kind of the number, which one of that kind it is, and the number. */
  T of(Parameter parameter, int index, FuzzyNumber number);
}
