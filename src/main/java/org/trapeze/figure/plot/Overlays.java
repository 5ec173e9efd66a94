package org.trapeze.figure.plot;

import java.util.List;
import java.util.Optional;
import org.trapeze.methods.Sample;
import org.trapeze.result.Result;
import org.trapeze.wording.Excerpt;

/**
 * What is laid over a result's own curves.
 *
 * @param pinned an earlier result to compare with
 * @param pinnedName what the legend calls it; a blank name stands for {@link #PINNED}
 * @param samples Monte Carlo samples of the same problem
 * @param outer whether a route's outer envelope is drawn even where its exact one is known
 */
public record Overlays(
    Optional<Result> pinned, String pinnedName, List<Sample> samples, boolean outer) {
  /** What a pinned result is called unless the user names it. */
  private static final String PINNED = "Pinned";

  /** The result alone. */
  public static final Overlays NONE = new Overlays(Optional.empty(), PINNED, List.of());

  /** Makes the name fit for one line. */
  public Overlays {
    pinnedName = pinnedName.isBlank() ? PINNED : Excerpt.label(pinnedName);
  }

  /** Draws every envelope that the result has. */
  public Overlays(Optional<Result> pinned, String pinnedName, List<Sample> samples) {
    this(pinned, pinnedName, samples, true);
  }

  /** A cost cannot be set beside a profit, and a result beside itself would show nothing. */
  Optional<Result> pinnedBeside(Result result) {
    return pinned
        .filter(earlier -> earlier.problem().objective() == result.problem().objective())
        .filter(earlier -> !earlier.equals(result));
  }
}
