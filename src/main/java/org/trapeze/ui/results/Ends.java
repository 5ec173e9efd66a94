package org.trapeze.ui.results;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trapeze.figure.Wording;
import org.trapeze.problem.Objective;
import org.trapeze.result.End;
import org.trapeze.result.Range;
import org.trapeze.result.Side;
import org.trapeze.ui.support.Listing;

/** The words for the ends of a range, the same in every pane. */
final class Ends {
  private Ends() {}

  /** Names an end of the objective, or of a route's shipment. */
  static String name(Objective objective, boolean ofRoute, Side side) {
    if (ofRoute) {
      return side == Side.MIN ? "Least" : "Most";
    }
    return Wording.outcome(objective, side);
  }

  /** Writes a value. An unproven one says on which side the truth lies. */
  static String value(double value, boolean proven, Side side) {
    return (proven ? "" : side == Side.MIN ? "≤ " : "≥ ") + Wording.number(value);
  }

  static Listing.Entry entry(double value, boolean proven, Side side) {
    return Listing.Entry.figures(value(value, proven, side)).proven(proven);
  }

  static Listing.Entry entry(Range range, Side side) {
    return entry(range.end(side).value(), range.end(side).proven(), side);
  }

  static String proof(End end) {
    return end.proven()
        ? "proven"
        : "unproven: bound " + Wording.number(end.bound()) + ", gap " + Wording.gap(end);
  }

  /** Says "proven", or gives the bound and the gap of each end that is not. */
  static String proof(Range range, Objective objective, boolean ofRoute) {
    return range.proven()
        ? "proven"
        : Stream.of(Side.values())
            .filter(side -> !range.end(side).proven())
            .map(
                side ->
                    name(objective, ofRoute, side).toLowerCase(Locale.ROOT)
                        + " "
                        + proof(range.end(side)))
            .collect(Collectors.joining("; "));
  }
}
