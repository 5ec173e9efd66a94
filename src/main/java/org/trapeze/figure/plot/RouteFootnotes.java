package org.trapeze.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trapeze.fuzzy.Curve;
import org.trapeze.problem.Route;
import org.trapeze.result.End;
import org.trapeze.result.ExactFlows;
import org.trapeze.result.Level;
import org.trapeze.result.Omission;
import org.trapeze.result.Result;
import org.trapeze.result.Trace;
import org.trapeze.result.TracedFlows;
import org.trapeze.wording.Omissions;
import org.trapeze.wording.Terms;

/** The notes below a figure of shipments. */
final class RouteFootnotes {
  static final String OUTER_ENVELOPE =
      "The outer envelope is looser: its plans need not be optimal, and may exceed a supply or a demand.";

  private RouteFootnotes() {}

  /**
   * Notes unproven ends among the exact flows that are drawn, an unproven outer envelope, and
   * missing levels.
   */
  static List<String> onFlows(Result result, Function<ExactFlows, Stream<End>> drawn) {
    List<String> notes = new ArrayList<>();
    Footnotes.onEnds(
            result.allFeasibleLevels().stream()
                .flatMap(l -> l.exactFlows().stream())
                .flatMap(drawn),
            "exact ends")
        .ifPresent(notes::add);
    List<Level.Feasible> unproven =
        result.allFeasibleLevels().stream()
            .filter(level -> level.outerFlows().filter(flows -> !flows.proven()).isPresent())
            .toList();
    if (unproven.stream().anyMatch(level -> level.objective().proven())) {
      notes.add("The outer envelope is not proven at every level.");
    } else if (!unproven.isEmpty()) {
      notes.add(
          "Where the "
              + Terms.noun(result.problem().objective())
              + " is unproven, the true outer envelope may be wider.");
    }
    result.flowOmissions().stream()
        .filter(cause -> cause != Omission.PENDING)
        .forEach(
            cause -> notes.add("Some levels lack their envelope: " + Omissions.cause(cause) + "."));
    return notes;
  }

  /** Says up to which level optimal plans use a route, as far as that is known. */
  static Optional<String> onUse(Result result, Route route) {
    CurvePair exact = ResultCurves.exact(result, route);
    if (!exact.isEmpty() && exact.values().allMatch(amount -> amount == 0)) {
      return Optional.of("No optimal plan uses this route at any level shown.");
    }
    String ofCurve = result.problem().isIntuitionistic() ? " of µ" : "";
    return result
        .trace(Curve.MEMBERSHIP)
        .flatMap(Trace::exactFlows)
        .filter(TracedFlows::refined)
        .flatMap(flows -> Terms.usedUpTo(flows, route))
        .map(limit -> "Optimal plans use this route " + limit + ofCurve + ".");
  }
}
