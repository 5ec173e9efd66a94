package org.trapeze.ui.editor.model;

import java.util.Optional;
import org.trapeze.io.Limits;
import org.trapeze.io.draft.Draft;
import org.trapeze.wording.Numerals;
import org.trapeze.wording.Sentence;

/** How large a table the editor can hold. */
public final class GridLimits {
  /** Every change reads all the cells again, which bounds how many can be edited. */
  static final int MOST_ROUTES = 250_000;

  private GridLimits() {}

  /** Says why a table of this size cannot be shown, if it cannot. */
  public static Optional<String> refusal(long sources, long destinations) {
    return refusal(
        Math.max(sources, destinations),
        sources * destinations,
        "A table of " + grouped(sources) + " by " + grouped(destinations));
  }

  /** Says the same of a draft. */
  public static Optional<String> refusal(Draft draft) {
    return refusal(draft, 0, 0);
  }

  /** Says the same of a draft once it has so many more sources and destinations. */
  public static Optional<String> refusal(Draft draft, long sources, long destinations) {
    long m = draft.sources().size() + sources;
    long n = draft.destinations().size() + destinations;
    int routes = draft.routes().size();
    return draft.isTable()
        ? refusal(m, n)
        : refusal(
            Math.max(m, n),
            routes,
            "A network of "
                + Sentence.count(routes, "route")
                + " between "
                + Sentence.count(m + n + draft.places().depots().size(), "place"));
  }

  private static Optional<String> refusal(long places, long routes, String what) {
    return routes <= MOST_ROUTES && places <= Limits.PLACES
        ? Optional.empty()
        : Optional.of(
            "%s is too large for the grid, which holds up to %s routes, and %s places of each kind. The command line takes more routes."
                .formatted(what, grouped(MOST_ROUTES), grouped(Limits.PLACES)));
  }

  private static String grouped(long count) {
    return Numerals.SCREEN.unrounded((double) count);
  }
}
