package org.trapeze.engine;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.trapeze.fuzzy.Decimals;
import org.trapeze.problem.InvalidProblemException;
import org.trapeze.problem.Parameter;

/** Says that two quantities of a box lie too far apart for one whole unit to hold both. */
public final class SpreadException extends InvalidProblemException {
  private static final long serialVersionUID = 1;

  private final transient Entry largest;
  private final transient Entry smallest;

  /** One number of a box, and its greatest value. */
  record Entry(Parameter parameter, int index, double value) {}

  SpreadException(Entry largest, Entry smallest) {
    super(message(largest, smallest, entry -> "a quantity"));
    this.largest = largest;
    this.smallest = smallest;
  }

  /** Returns the same refusal with the two numbers named, as in "the supply of Arad". */
  public InvalidProblemException named(BiFunction<Parameter, Integer, String> names) {
    return new InvalidProblemException(
        message(largest, smallest, entry -> names.apply(entry.parameter, entry.index)));
  }

  private static String message(Entry largest, Entry smallest, Function<Entry, String> name) {
    return name.apply(largest)
        + " ("
        + Decimals.exact(largest.value)
        + ") and "
        + name.apply(smallest)
        + " ("
        + Decimals.exact(smallest.value)
        + ") lie too far apart to be solved exactly; bring them nearer, and make a place that only passes goods on a depot";
  }
}
