package org.trapeze.figure.drawing;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trapeze.decision.drivers.Input;

/**
 * What the window points out on a figure. Exported figures leave it out.
 *
 * @param end the chosen end, whose level is drawn across every plot
 * @param budget a value of the objective to mark
 * @param input the chosen bar of a tornado chart
 */
public record Highlight(Optional<Pick.OfEnd> end, OptionalDouble budget, Optional<Input> input) {
  /** Points out nothing. */
  public static final Highlight NONE = new Highlight(Optional.empty(), OptionalDouble.empty());

  /** Points out no bar. */
  public Highlight(Optional<Pick.OfEnd> end, OptionalDouble budget) {
    this(end, budget, Optional.empty());
  }

  /** Points out one bar, or nothing. */
  public static Highlight of(Optional<Input> input) {
    return new Highlight(Optional.empty(), OptionalDouble.empty(), input);
  }
}
