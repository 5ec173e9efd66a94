package org.trapeze.io.report;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.trapeze.fuzzy.Curve;
import org.trapeze.result.Level;
import org.trapeze.sweep.Flows;

/**
 * What a user asks of a result beyond its curves.
 *
 * @param budget the cost to stay within, or the profit to reach
 * @param chosen each curve's level at which the use of the routes is asked for; empty if none is
 * @param witnesses whether the scenarios behind the ends are wanted in full
 * @param cutShort the curves that lack a level that was asked for, from which nothing is read
 * @param formulas whether the traced curves are wanted
 * @param flows the envelopes that the user named, if any
 */
public record ReportOptions(
    OptionalDouble budget,
    Map<Curve, Level> chosen,
    boolean witnesses,
    Set<Curve> cutShort,
    boolean formulas,
    Optional<Flows> flows) {
  /** Nothing beyond the curves. */
  static final ReportOptions NONE =
      new ReportOptions(OptionalDouble.empty(), Map.of(), false, Set.of(), false, Optional.empty());

  /** Copies the levels into the order of their curves. */
  public ReportOptions {
    chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    cutShort = Set.copyOf(cutShort);
  }
}
